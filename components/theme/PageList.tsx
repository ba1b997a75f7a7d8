/** @jsxImportSource npm:preact@11.3.0 */
import { type PageView, useGossamer, type VNode } from "../kit.ts";

/** Past this many entries the sidebar shows only a part of a section, so its page must list them. */
const LONG = 40;

/** What a list's page lists: posts with their summaries, terms with their counts, or plain links. */
export function PageList(): VNode | null {
  const { page, site, components: { Pagination } } = useGossamer(), children = page.visibleChildren;
  if (page.kind === "taxonomy") {
    const terms = page.childrenBy("title").filter(({ url }) => url);
    return (
      <ul class="g-terms">
        {terms.map((term) => (
          <li>
            <a href={term.url}>
              {term.linkTitle} <small>{term.visibleChildren.length}</small>
            </a>
          </li>
        ))}
      </ul>
    );
  }
  const [first] = children, isBare = !page.blocks.some(({ type }) => type !== "heading");
  const isDated = page.kind === "section" && first?.kind === "page" && first.date !== undefined &&
    !first.weight;
  const isBlog = page.kind === "home" && (page.params.type ?? page.params.archetype) !== "home" &&
    site.posts.length > 0;
  const isPosts = isBlog || isDated || page.kind === "term";
  if (!first || !(isPosts || isBare || children.length > LONG)) return null;

  const pager = page.paginate(isBlog ? site.posts : children, isPosts ? undefined : 100);
  const post = ({ url, title, date, description, plainSummary }: PageView): VNode => (
    <li>
      <h2>
        <a href={url}>{title}</a>
      </h2>
      {date && <time datetime={date.toISOString()}>{site.formatDate(date)}</time>}
      {(description || plainSummary) && <p>{description || plainSummary}</p>}
    </li>
  );
  const card = ({ url, linkTitle, description }: PageView): VNode => (
    <li class="g-card">
      <a href={url}>{linkTitle}</a>
      {description && <p>{description}</p>}
    </li>
  );
  return (
    <>
      {isPosts
        ? <ol class="g-posts">{pager.items.map(post)}</ol>
        : <ul class="g-cards">{pager.items.map(card)}</ul>}
      <Pagination pager={pager} />
    </>
  );
}
