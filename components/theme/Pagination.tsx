/** @jsxImportSource npm:preact@11.3.0 */
import { type Pager, useGossamer, type VNode } from "../kit.ts";

/** Links to the first, the last and the nearest parts of a long list. */
export function Pagination({ pager }: { readonly pager: Pager<unknown> }): VNode | null {
  const { site } = useGossamer();
  const { number, total, previous, next } = pager;
  if (total < 2) return null;
  const shown = [...new Set([1, number - 1, number, number + 1, total])].filter((each) =>
    each >= 1 && each <= total
  );
  return (
    <nav class="g-pagination" aria-label={site.t("pages")}>
      {previous && <a href={previous} rel="prev">{site.t("previous")}</a>}
      {shown.map((each, index) => [
        each - 1 > (shown[index - 1] ?? 0) && <span aria-hidden="true">…</span>,
        <a href={pager.urlOf(each)} aria-current={each === number ? "page" : undefined}>
          {site.formatNumber(each)}
        </a>,
      ])}
      {next && <a href={next} rel="next">{site.t("next")}</a>}
    </nav>
  );
}
