/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** The pages before and after this one in the sidebar's order. */
export function PreviousNext(): VNode | null {
  const { page, site } = useGossamer();
  if (page.flag("disableNextPrev")) return null;
  const { previous, next } = page.reading;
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
