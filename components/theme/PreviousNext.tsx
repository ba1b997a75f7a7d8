/** @jsxImportSource npm:preact@11.3.0 */
import { type PageView, useGossamer, type VNode } from "../kit.ts";

/** The pages before and after this one: in the sidebar's order. */
export function PreviousNext(): VNode | null {
  const { page, site } = useGossamer();
  if (page.flag("disableNextPrev")) return null;
  const { previous, next } = neighboursOf(page);
  if (!previous && !next) return null;
  return (
    <nav class="g-turn" aria-label={`${site.t("previous")} / ${site.t("next")}`}>
      {previous && (
        <a href={previous.url} rel="prev">
          <small>{site.t("previous")}</small> {previous.linkTitle}
        </a>
      )}
      {next && (
        <a href={next.url} rel="next">
          <small>{site.t("next")}</small> {next.linkTitle}
        </a>
      )}
    </nav>
  );
}

/** A blog is not read from its home page on, and its lists have a previous and a next part of their own. */
function neighboursOf(page: PageView): PageView["reading"] {
  if (!page.sidebar.length) return isPost(page) ? { previous: page.previous, next: page.next } : {};
  const { reading } = page;
  const listsPosts = page.kind === "home"
    ? page.site.posts.length > 0
    : page.kind === "section" && reading.next !== undefined && isPost(reading.next);
  return listsPosts ? {} : reading;
}

function isPost({ kind, date, weight }: PageView): boolean {
  return kind === "page" && date !== undefined && !weight;
}
