/** Renders an island for the page, with all that its script needs to take it over in the browser. */
import type { Place } from "../../../diagnostic.ts";
import {
  type ComponentChildren,
  type FunctionComponent,
  h,
  isValidElement,
  options,
  type VNode,
} from "../../../preact.ts";
import type { MarkupContext } from "../../../template/host.ts";
import { raw, toHTML } from "../../../template/html.ts";
import { islandName } from "../island_names.ts";
import { type Props, Within } from "./typed_element.ts";

interface Island {
  readonly file: string;
  /** The name under which the file exports it. */
  readonly exported: string;
  readonly component: FunctionComponent<Props>;
}

/** Neither element of ours has a box, so a layout's styles treat an island's markup as the parent's own. */
const NO_BOX = "display:contents";
const SLOT = "gossamer-slot";
/** A browser would part these from an element of ours around them. */
const PART = /^<(t[rdh]|tbody|thead|tfoot|caption|colgroup|option|optgroup)[ >]/;

const islands = new WeakMap<object, Island>();
let isHooked = false;

/** An island's file calls this with its own exports. From then on Preact makes each of them an island. */
export function registerIsland(file: string, exports: Readonly<Record<string, unknown>>): void {
  for (const [exported, component] of Object.entries(exports)) {
    if (typeof component === "function") islands.set(component, { file, exported, component } as Island);
  }
  if (isHooked) return;
  isHooked = true;
  const previous = options.vnode;
  options.vnode = (vnode: VNode & { place?: Place }): void => {
    const island = typeof vnode.type === "function" ? islands.get(vnode.type) : undefined;
    if (island) vnode.type = (props, context) => renderIsland(island, props, vnode.place, context);
    previous?.(vnode);
  };
}

function renderIsland(
  { file, exported, component }: Island,
  props: Props,
  place: Place | undefined,
  context: MarkupContext,
): ComponentChildren {
  const { host, isInIsland } = context;
  host?.useCode(file);
  // The type is set afterwards, or the element would be made an island again.
  const itself = (props: Props): VNode => Object.assign(h(Within, props), { type: component }) as VNode;
  if (isInIsland) return itself(props);
  const inside = (props: Props): VNode => h(Within, { isInIsland: true }, itself(props)) as VNode;
  if (!host?.isWebPage) return inside(props);

  const { children, ...rest } = props;
  const hasMarkup = [children].flat(Infinity).some(isValidElement);
  const sent = hasMarkup ? rest : props;
  const obstacle = obstacleIn(sent, "", []);
  if (obstacle) {
    host.report({
      severity: "error",
      ...place ?? { file },
      message: `the prop ${obstacle}, which JSON cannot carry to the island ${file}`,
      hint: "pass text, numbers, booleans, and lists and plain objects of these",
    });
    return null;
  }

  // Markup from outside stays HTML.
  const markup = hasMarkup ? toHTML(children as ComponentChildren, context) : undefined;
  let isShown = false;
  const Slot = (): ComponentChildren => {
    isShown = true;
    return h(SLOT, { style: NO_BOX }, raw(markup!));
  };
  const content = (): VNode => inside(hasMarkup ? { ...rest, children: h(Slot, {}) } : props);
  // This is only a trial. In the page's own tree `useId` gives each island other ids.
  if (context.isInSVG || PART.test(toHTML(content(), context))) {
    host.report({
      severity: "warning",
      ...place ?? { file },
      message: `the island ${file} will not run, since it is a part of a <table>, <select> or <svg>`,
      hint: "make that whole element the island",
    });
    return inside(props);
  }

  const attributes = {
    "data-name": islandName(file),
    "data-export": exported === "default" ? undefined : exported,
    "data-props": JSON.stringify(sent),
    "data-base": host.loadIsland(file).replace(/^\/$/, "") || undefined,
    style: NO_BOX,
  };
  // What the island does not show at first is kept for later.
  const spare = hasMarkup && !isShown && h("template", { "data-slot": true }, raw(markup!));
  return h("gossamer-island", attributes, content(), spare);
}

/** The first thing in a value that JSON would lose or change, as in "items[0].date is a Date". */
function obstacleIn(value: unknown, path: string, holders: readonly unknown[]): string | undefined {
  const is = (what: string): string => `${path} is ${what}`;
  if (typeof value === "number") return Number.isFinite(value) ? undefined : is(String(value));
  if (["function", "symbol", "bigint"].includes(typeof value)) return is(`a ${typeof value}`);
  if (typeof value !== "object" || value === null) return undefined;
  if (isValidElement(value)) return is("an element");
  if (holders.includes(value)) return is("an object that holds itself");
  const isList = Array.isArray(value);
  const prototype = Object.getPrototypeOf(value);
  if (!isList && prototype && prototype !== Object.prototype) {
    return is(
      value instanceof Date
        ? "a Date"
        : "permalink" in value
        ? "a page"
        : `of the class ${value.constructor.name}`,
    );
  }
  for (const [key, each] of Object.entries(value)) {
    const inner = isList ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    if (isList && each === undefined) return `${inner} is undefined`;
    const obstacle = obstacleIn(each, inner, [...holders, value]);
    if (obstacle) return obstacle;
  }
}
