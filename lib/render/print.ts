/** A section and all below it as one page. */
import { type ComponentChildren, Fragment, h, renderToString } from "../preact.ts";
import { raw } from "../template/html.ts";
import { rewriteAttributes } from "../text/html.ts";
import { encodeURL, splitURL } from "../text/urls.ts";
import type { Scope } from "./rendering.ts";
import type { PageView } from "./view_types.ts";

export function PrintLayout({ scope: { rendering, page } }: { scope: Scope }): ComponentChildren {
  const below = (view: PageView): PageView[] => [
    view,
    ...view.kind === "home" || view.kind === "section"
      ? view.childrenBy().filter((child) => !child.flag("hidden")).flatMap(below)
      : [],
  ];
  const views = below(rendering.renderer.views.page(page)),
    ids = new Map(views.map(({ url }, index) => [url, `P${index + 1}`]));
  ids.delete("");
  const pages = views.map((view, index) => ({
    page: view,
    id: `P${index + 1}`,
    content: h(Prefixed, { view, id: `P${index + 1}`, ids }),
  }));
  return h(rendering.components.Print, { pages });
}

/** A page's content with its own id before each of its ids, and its links to the printed pages kept within. */
function Prefixed(
  { view, id, ids }: { view: PageView; id: string; ids: ReadonlyMap<string, string> },
): ComponentChildren {
  const html = rewriteAttributes(renderToString(h(Fragment, null, view.content)), ({ tag, name, value }) => {
    if (name === "id" || (name === "name" && (tag === "a" || tag === "details"))) return `${id}-${value}`;
    if (/^(for|aria-(labelledby|describedby|controls))$/.test(name)) return value.replace(/\S+/g, `${id}-$&`);
    if (name !== "href") return undefined;
    const { path, query, fragment } = splitURL(value), target = path ? ids.get(path) : id;
    return target && !query ? `#${target}${fragment && `-${encodeURL(fragment)}`}` : undefined;
  });
  return raw(html);
}
