/** @jsxImportSource npm:preact@11.3.0 */
import { html, type LayoutProps, useGossamer, type VNode } from "../kit.ts";

/** Blocks the first paint, so that a reader who chose a scheme sees no flash of the other. */
const SCHEME = 'try{document.documentElement.dataset.scheme=localStorage["gossamer-scheme"]||""}catch{}';

/** The theme's whole document, around what a page's layout made. */
export function Base({ children }: LayoutProps): VNode {
  const gossamer = useGossamer();
  // Before `frame` has the page read, whose Go shortcodes render Markdown at once.
  gossamer.use("theme");
  const { site, frame, components: { Analytics, Footer, Head, Header, Meta, PageEnd, Sidebar } } = gossamer;
  const scheme = gossamer.publishText("scheme.js", SCHEME);
  return html`<!DOCTYPE html>\n${(
    <html lang={site.language.locale} dir={site.language.direction}>
      <head>
        <Meta />
        {scheme ? <script src={scheme} /> : <script dangerouslySetInnerHTML={{ __html: SCHEME }} />}
        <Analytics />
        <Head />
      </head>
      <body>
        <a class="g-skip" href="#G-main">{site.t("skip")}</a>
        <Header {...frame} />
        <div class="g-shell">
          <Sidebar />
          <main id="G-main">
            {children}
            <PageEnd />
          </main>
        </div>
        <Footer {...frame} />
      </body>
    </html>
  )}\n`;
}
