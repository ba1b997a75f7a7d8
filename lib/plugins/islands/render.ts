/** Renders an island for the page, with all that its script needs to take it over in the browser. */
import type { Diagnostic, Place } from "../../diagnostic.ts";
import {
  type ComponentChildren,
  type FunctionComponent,
  h,
  isValidElement,
  options,
  type VNode,
} from "../../preact.ts";
import { islandName } from "../../render/layouts/island_names.ts";
import { ISLANDS } from "../../render/layouts/jsx/directives.ts";
import { type Props, Within } from "../../render/layouts/jsx/typed_element.ts";
import type { MarkupContext } from "../../template/host.ts";
import { raw, toHTML } from "../../template/html.ts";
import { obstacleIn, splitDirectives } from "./props.ts";
import { renderAlone } from "./root.ts";

interface Island {
  readonly file: string;
  /** The name under which the file exports it. */
  readonly exported: string;
  readonly component: FunctionComponent<Props>;
}

/** A browser would part these from an element of ours around them. */
const PART = /^<(t[rdh]|tbody|thead|tfoot|caption|colgroup|option|optgroup)[ >]/;

const islands = new WeakMap<object, Island>();
let isHooked = false;

/** An island's file calls this with its own exports. From then on Preact makes each of them an island. */
export function registerIsland(file: string, exports: Readonly<Record<string, unknown>>): void {
  for (const [exported, component] of Object.entries(exports)) {
    if (typeof component !== "function") continue;
    islands.set(component, { file, exported, component } as Island);
    ISLANDS.add(component);
  }
  if (isHooked) return;
  isHooked = true;
  const previous = options.vnode;
  options.vnode = (vnode: VNode & { place?: Place }): void => {
    // React's `defaultProps` are the component's own, so the other hooks see it first.
    previous?.(vnode);
    const island = typeof vnode.type === "function" ? islands.get(vnode.type) : undefined;
    if (!island) return;
    vnode.type = (props, context) =>
      renderIsland(island, props, vnode.place ?? { file: island.file }, context);
  };
}

function renderIsland(island: Island, all: Props, place: Place, context: MarkupContext): ComponentChildren {
  const { file, exported, component } = island;
  const { host, isInIsland } = context;
  const { directives, props } = splitDirectives(all, place);
  const has = (directive: string): boolean => directives.includes(`client:${directive}`);
  const report = (severity: Diagnostic["severity"], message: string, hint: string): void =>
    host?.report({ severity, ...place, message, hint });
  // The type is set afterwards, or the element would be made an island again.
  const itself = (props: Props): VNode =>
    Object.assign(h(Within, props), { type: has("only") ? () => null : component }) as VNode;
  host?.useCode(file);
  if (isInIsland && directives.length) {
    const message = `${directives[0]} does not work within another island's own JSX`;
    report("warning", message, "put it on the outer island, or pass this one as a child of that");
  }
  if (isInIsland) return itself(props);
  if (!host?.isWebPage) return h(Within, { isInIsland: true }, itself(props));

  const { children, ...rest } = props;
  const hasMarkup = [children].flat(Infinity).some(isValidElement);
  const sent = hasMarkup ? rest : props;
  const obstacle = obstacleIn(sent);
  if (obstacle) {
    const message = `the prop ${obstacle}, which JSON cannot carry to the island ${file}`;
    report("error", message, "pass text, numbers, booleans, and lists and plain objects of these");
    return null;
  }

  // Markup from outside stays HTML.
  const markup = hasMarkup ? toHTML(children as ComponentChildren, context) : undefined;
  let isShown = false;
  const Slot = (): ComponentChildren => {
    isShown = true;
    return h("gossamer-slot", null, raw(markup!));
  };
  const id = `i${host.countIsland()}`;
  const element = itself(hasMarkup ? { ...rest, children: h(Slot, {}) } : props);
  const { html, readsContext } = renderAlone(element, id, context);
  if (context.isInSVG || PART.test(html)) {
    const message = `the island ${file} will not run, since it is a part of a <table>, <select> or <svg>`;
    report("warning", message, "make that whole element the island");
    return h(Within, { isInIsland: true }, itself(props));
  }
  if (readsContext) {
    const message =
      `the island ${file} reads a context whose provider is outside it, and so not in the browser`;
    report("warning", message, "pass the value as a prop, or move the provider into the island");
  }

  const when = ["visible", "idle"].find(has);
  const { base, version } = host.loadIsland(file, when !== undefined);
  const attributes = {
    "data-name": islandName(file),
    "data-export": exported === "default" ? undefined : exported,
    "data-props": JSON.stringify(sent),
    "data-base": base.replace(/^\/$/, "") || undefined,
    "data-version": version,
    "data-id": id,
    "data-when": when,
  };
  // What the island does not show at first is kept for later.
  const spare = hasMarkup && !isShown && h("template", { "data-slot": true }, raw(markup!));
  return h("gossamer-island", attributes, raw(html), spare);
}
