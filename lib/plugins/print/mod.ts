/** A section and all below it as one page. */
import type { PageView } from "../../contract/views.ts";
import { opensWithTitle } from "../../markdown/opening.ts";
import type { Plugin } from "../../pipeline/plugin.ts";
import { type ComponentChildren, h } from "../../preact.ts";
import type { OnThread } from "../../render/jobs/rendering.ts";
import type { ScopeOf, Themed } from "../../render/jobs/roles.ts";
import { raw } from "../../template/html.ts";
import { type Attribute, rewriteAttributes } from "../../text/html.ts";
import { encodeURL, splitURL } from "../../text/urls.ts";

/** The attributes that hold the ids of other elements. */
const REFERENCES =
  /^(for|form|list|headers|popovertarget|aria-(labelledby|describedby|controls|owns|details))$/;
/** The elements whose `name` is an anchor, or makes a group of them. */
const NAMED = /^(a|details|map)$/;

/** The id of each printed page, by its address. */
type Ids = ReadonlyMap<string, string>;

export default { name: "print", outputFormats: { print: renderPrint } } satisfies Plugin;

function renderPrint({ rendering, page }: ScopeOf<Themed & OnThread>): ComponentChildren {
  const views = withAllBelow(rendering.renderer.views.page(page));
  const idAt = (index: number): string => `P${index + 1}`;
  const ids: Ids = new Map(views.map(({ url }, index) => [url, idAt(index)]));
  const pages = views.map((view, index) => {
    const id = idAt(index);
    return { page: view, id, hasTitle: opensWithTitle(view.blocks), content: h(Prefixed, { view, id, ids }) };
  });
  return h(rendering.components.Print, { pages });
}

function withAllBelow(view: PageView): PageView[] {
  if (view.kind !== "home" && view.kind !== "section") return [view];
  return [view, ...view.childrenBy().filter((child) => !child.flag("hidden")).flatMap(withAllBelow)];
}

/** A page's content with its own id before each of its ids, and its links to the printed pages kept within. */
function Prefixed({ view, id, ids }: { view: PageView; id: string; ids: Ids }): ComponentChildren {
  return raw(rewriteAttributes(view.html, (attribute) => prefixed(attribute, id, ids)));
}

function prefixed({ tag, name, value }: Attribute, id: string, ids: Ids): string | undefined {
  if (name === "id" || (name === "name" && NAMED.test(tag))) return `${id}-${value}`;
  if (REFERENCES.test(name)) return value.replace(/\S+/g, `${id}-$&`);
  if (name === "href" || name === "xlink:href" || name === "usemap") {
    const { path, query, fragment } = splitURL(value);
    const target = path ? ids.get(path) : id;
    return target && !query ? `#${target}${fragment && `-${encodeURL(fragment)}`}` : undefined;
  }
  // An inline SVG refers to its gradients, markers and masks in this way.
  return value.replace(/url\(["']?#/g, `$&${id}-`);
}
