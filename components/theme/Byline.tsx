/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** A page's date, author and terms. The site's author stands only under dated pages. */
export function Byline(): VNode | null {
  const { page, site } = useGossamer();
  const date = !page.flag("hideAuthorDate") && page.kind === "page" && page.date;
  const stated = page.params.LastModifierDisplayName ?? page.params.author ?? (date && site.params.author);
  const names = page.flag("hideAuthorName")
    ? []
    : [stated || []].flat().map((each) => each?.name ?? each).filter((name) => typeof name === "string");
  const email = !page.flag("hideAuthorEmail") && (page.params.LastModifierEmail ?? stated?.email);
  const terms = page.terms().filter(({ url }) => url);
  if (!date && !names.length && !terms.length) return null;
  return (
    <div class="g-byline">
      {date && (
        <time datetime={date.toISOString()}>
          {site.formatDate(date, dateStyle(page.param("dateFormat")))}
        </time>
      )}
      {names.length > 0 && (
        <span>{email ? <a href={`mailto:${email}`}>{names.join(", ")}</a> : names.join(", ")}</span>
      )}
      {terms.length > 0 && (
        <ul class="g-terms">
          {terms.map(({ url, linkTitle }) => (
            <li>
              <a href={url} rel="tag">{linkTitle}</a>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function dateStyle(stated: unknown): string | undefined {
  return typeof stated === "string" && stated ? stated : undefined;
}
