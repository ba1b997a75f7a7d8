/** @jsxImportSource npm:preact@11.3.0 */
import { type ComponentChildren, type SiteView, useGossamer, type VNode } from "../kit.ts";

/** What Article gets. */
export interface ArticleProps {
  /** The page's title, or the heading that its text starts with. */
  readonly title: ComponentChildren;
  /** That heading's anchor. */
  readonly id?: string;
  /** The rest of its text. */
  readonly children?: ComponentChildren;
}

/** The theme's layout for a page of any kind. */
export function Article({ title, id, children }: ArticleProps): VNode {
  const {
    page,
    site,
    markup,
    allowsHTML,
    components: { Breadcrumbs, Byline, Contents, PageList, PageTools, PreviousNext },
  } = useGossamer();
  const named = page.params.archetype ?? page.params.type ?? (page.flag("chapter") && "chapter");
  const design = named === "home" || named === "chapter" ? named : undefined;
  const isIndexed = (page.file || page.kind === "page") && !page.isHiddenFrom("Search");
  const decoration = (key: string): ComponentChildren => markup(String(page.params[key] ?? ""), allowsHTML);
  return (
    <article class={design ? `g-page g-${design}` : "g-page"}>
      <header class="g-title">
        <Breadcrumbs />
        {design === "chapter" && page.weight > 0 && !page.flag("chapter") && (
          <p class="g-kicker">{site.t("Chapter", page.weight)}</p>
        )}
        <div class="g-headline" data-pagefind-body={isIndexed ? "" : undefined}>
          {decoration("headingPre")}
          <h1 id={id}>{title}</h1>
          {decoration("headingPost")}
        </div>
        {page.description && <p class="g-lead">{page.description}</p>}
        <Byline />
      </header>
      {design !== "home" && <Contents />}
      <div class="g-body">
        {page.isFallback && <p class="g-fallback" role="note">{site.t("untranslated")}</p>}
        <div
          class="g-prose"
          data-pagefind-body={isIndexed ? "" : undefined}
          {...page.isFallback && languageOf(site)}
        >
          {children}
        </div>
        {page.kind !== "page" && <PageList />}
        <PageTools />
        <PreviousNext />
      </div>
    </article>
  );
}

/** The attributes that mark text as being in the site's default language. */
function languageOf({ sites }: SiteView): { lang: string; dir: "ltr" | "rtl" } {
  const { locale, direction } = sites.find(({ language }) => language.isDefault)!.language;
  return { lang: locale, dir: direction };
}
