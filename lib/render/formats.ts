/** The layouts of the built-in output formats other than HTML. */
import { type ComponentChildren, Fragment, type FunctionComponent, h, renderToString } from "../preact.ts";
import type { Page } from "../site/site.ts";
import { urlOf } from "../site/urls.ts";
import { raw } from "../template/html.ts";
import { escapeXML, rewriteURLs } from "../text/html.ts";
import { isAbsoluteURL } from "../text/urls.ts";
import { PrintLayout } from "./print.ts";
import type { Scope } from "./rendering.ts";
import type { PageView } from "./view_types.ts";
import { element, XML_DECLARATION } from "./xml.ts";

function asLayout(write: (view: PageView, scope: Scope) => string): FunctionComponent<{ scope: Scope }> {
  return ({ scope }) => raw(write(scope.rendering.renderer.views.page(scope.page), scope));
}

export const BUILT_IN_LAYOUTS: Readonly<Record<string, FunctionComponent<{ scope: Scope }>>> = {
  print: PrintLayout,
  rss: asLayout(writeFeed),
  markdown: asLayout(writeMarkdown),
  json: asLayout(writeJSON),
  llms: asLayout(writeOverview),
};

function writeFeed(view: PageView, { rendering, page }: Scope): string {
  const { site } = view,
    pages = rendering.ask("feed", page.id),
    { route } = page.outputs.find(({ format }) => format.name === "rss")!;
  const title = page.kind === "home" ? site.title : `${view.title} · ${site.title}`;
  const itemOf = (each: Page): string => {
    const { title, permalink, date, summary, description } = rendering.renderer.views.page(each);
    const html = absolute(summary, permalink).trim() || escapeXML(description);
    const fields = [["title", title], ["link", permalink], ["guid", permalink], [
      "pubDate",
      date?.toUTCString(),
    ], ["description", html]];
    return `<item>${fields.map(([name, text]) => element(name!, text)).join("")}</item>`;
  };
  return [
    XML_DECLARATION,
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>',
    element("title", title),
    element("link", view.permalink),
    element("description", view.description || String(site.params.description || title)),
    element("language", site.language.locale),
    element("copyright", site.copyright),
    element("lastBuildDate", view.lastmod?.toUTCString()),
    `<atom:link href="${
      escapeXML(page.language.origin + urlOf(page.language, route))
    }" rel="self" type="application/rss+xml"/>`,
    ...pages.map(itemOf),
    "</channel></rss>\n",
  ].filter(Boolean).join("\n");
}

/** HTML for a reader that shows it elsewhere. */
function absolute(children: ComponentChildren, base: string): string {
  return rewriteURLs(
    renderToString(h(Fragment, null, children)),
    (url) => isAbsoluteURL(url) ? url : URL.parse(url, base)?.href ?? url,
  );
}

function writeMarkdown({ title, rawContent, blocks: [first] }: PageView): string {
  const hasTitle = first?.type === "heading" && first.level === 1;
  return `${hasTitle ? "" : `# ${asMarkdown(title)}\n\n`}${rawContent.replace(/^\n+/, "").trimEnd()}\n`;
}

function writeJSON(view: PageView): string {
  const briefOf = ({ kind, title, description, permalink, date, lastmod }: PageView): object => ({
    kind,
    title,
    description,
    url: permalink,
    date,
    lastmod,
  });
  const terms = Object.entries(Object.groupBy(view.terms(), ({ section }) => section)).map((
    [name, each],
  ) => [name, each!.map(({ title }) => title)]);
  const pages = view.kind === "page" ? undefined : view.children.filter(({ url }) => url).map(briefOf);
  return `${
    JSON.stringify({
      ...briefOf(view),
      language: view.site.language.code,
      terms: Object.fromEntries(terms),
      content: view.html,
      pages,
    })
  }\n`;
}

/** llms.txt: a title, a line about the site, and a list of links for each section. */
function writeOverview(view: PageView): string {
  const lineOf = (page: PageView): string => {
    const markdown = page.alternatives.find(({ name }) => name === "markdown")?.url;
    const url = markdown ? page.permalink.slice(0, -page.url.length) + markdown : page.permalink;
    return `- [${asMarkdown(page.title)}](${url.replace(/[()]/g, "\\$&")})${
      page.description && `: ${asMarkdown(page.description)}`
    }`;
  };
  const below = (
    page: PageView,
  ): PageView[] => [page, ...page.kind === "section" ? page.visibleChildren.flatMap(below) : []];
  const { sections = [], pages = [] } = Object.groupBy(
    view.visibleChildren,
    ({ kind }) => kind === "section" ? "sections" : "pages",
  );
  const about = view.description || view.site.params.description;
  const groups = [
    [view.site.t("pages"), pages] as const,
    ...sections.map((section) => [section.title, below(section)] as const),
  ];
  return [
    `# ${asMarkdown(view.kind === "home" ? view.site.title : view.title)}`,
    ...about ? [`> ${asMarkdown(String(about))}`] : [],
    ...groups.filter(([, each]) => each.length).map(([title, each]) =>
      `## ${asMarkdown(title)}\n\n${each.map(lineOf).join("\n")}`
    ),
  ].join("\n\n") + "\n";
}

function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<]/g, "\\$&").replace(/\s+/g, " ").trim();
}
