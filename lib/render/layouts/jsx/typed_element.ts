/** The elements of a site's JSX that Preact would not write as they were typed. */
import type { Place } from "../../../diagnostic.ts";
import {
  Component,
  type ComponentChildren,
  type FunctionComponent,
  h,
  isValidElement,
  type VNode,
} from "../../../preact.ts";
import type { Host, MarkupContext } from "../../../template/host.ts";
import { raw, toHTML } from "../../../template/html.ts";
import { isDirective } from "./directives.ts";
import { holdsAddress, withAddresses } from "./element_addresses.ts";

export type Props = Record<string, unknown>;

const SPECIAL_TAG = /^(script|style|svg|foreignObject)$/;
/** Preact makes `stroke-width` of React's `strokeWidth` within an `<svg>`, but not on it. */
const PRESENTATION =
  /^(clip|color|dominant|fill|font|image|letter|paint|pointer|shape|stop|stroke|text|transform|vector|word|writing)[A-Z]/;
/** Preact drops every attribute that starts with "on", so it is given them under this prefix. */
const DISGUISE = "gossamer-";

export function needsCare(tag: string, props: Props): boolean {
  for (const name in props) {
    if (name.startsWith("on") || isDirective(name) || holdsAddress(tag, name, props[name])) return true;
  }
  return SPECIAL_TAG.test(tag);
}

/**
 * A component that takes the element's own props, so that a parent can still read and change them.
 *
 * @param place Unset for an element of a package, whose handlers a site can do nothing about.
 */
export function typedElement(tag: string, place?: Place): FunctionComponent<Props> {
  return (typed, context: MarkupContext) => {
    const { host, isInIsland, isInSVG } = context;
    const props: Props = {};
    let hasHandler = false;
    for (const [name, value] of Object.entries(typed)) {
      if (!name.startsWith("on")) {
        const spelt = tag === "svg" && PRESENTATION.test(name)
          ? name.replace(/[A-Z]/g, "-$&").toLowerCase()
          : name;
        props[spelt] = host ? withAddresses(value, tag, name, place, host) : value;
      } else if (!place) continue;
      else if (typeof value === "string" || value === true) {
        props[DISGUISE + name.toLowerCase()] = value;
        hasHandler = true;
      } else if (typeof value === "function" && !isInIsland) host?.report(deadHandler(name, place));
    }
    // The hook's `image()` names its source, for components.
    if (tag === "img") delete props.file;
    // Within SVG a browser decodes the text of these two, as it does any other.
    if ((tag === "script" || tag === "style") && !isInSVG) {
      const stated = props.dangerouslySetInnerHTML as { __html?: string } | undefined;
      const text = String(stated?.__html ?? textOf(props.children, context));
      props.dangerouslySetInnerHTML = { __html: tag === "script" ? inScript(text) : inStyle(text) };
      delete props.children;
    } else if (tag === "svg" || tag === "foreignObject") {
      props.children = h(Within, { isInSVG: tag === "svg" }, props.children as ComponentChildren);
    }
    return hasHandler ? raw(withHandlers(h(tag, props), context)) : h(tag, props);
  };
}

/** What an element of a package is rendered as. Preact takes a tag wherever it takes a component. */
export function typeInPackage(type: VNode["type"], props: Props): FunctionComponent<Props> {
  return (typeof type === "string" && needsCare(type, props)
    ? typedElement(type)
    : type) as FunctionComponent<Props>;
}

/** Adds its props to the context of its children. */
export class Within extends Component<MarkupContext & { children?: ComponentChildren }> {
  override getChildContext(): MarkupContext {
    const { children: _, ...context } = this.props;
    return context;
  }

  override render(): ComponentChildren {
    return this.props.children;
  }
}

function deadHandler(name: string, place: Place): Parameters<Host["report"]>[0] {
  return {
    severity: "warning",
    ...place,
    message: `${name} is a function, which reaches the browser only within an island`,
    hint: `move the component to a file NAME.island.tsx, or write ${name.toLowerCase()}="…"`,
  };
}

function withHandlers(element: ComponentChildren, context: MarkupContext): string {
  // Preact spells some attributes otherwise within SVG.
  const html = context.isInSVG
    ? toHTML(h("svg", null, element), context).slice("<svg>".length, -"</svg>".length)
    : toHTML(element, context);
  return html.replace(
    /^(?:"[^"]*"|[^">])*/,
    (tag) => tag.replace(/"[^"]*"| gossamer-(?=on)/g, (part) => part[0] === '"' ? part : " "),
  );
}

function textOf(children: unknown, context: MarkupContext): string {
  if (Array.isArray(children)) return children.map((child) => textOf(child, context)).join("");
  if (isValidElement(children)) return toHTML(children, context);
  return children === undefined || children === null || typeof children === "boolean" ? "" : String(children);
}

/**
 * Spells one letter of each tag that could end the element as an escape, which means the same in JavaScript
 * and in JSON. After `<!--`, an opening tag would keep the element from ending.
 */
function inScript(text: string): string {
  const tags = text.includes("<!--") ? /(?<=<\/?|<\/no)s(?=cript)/gi : /(?<=<\/|<\/no)s(?=cript)/gi;
  return text.replace(tags, (letter) => letter === "s" ? "\\u0073" : "\\u0053");
}

function inStyle(text: string): string {
  return text.replace(/<\/(?=style|noscript)/gi, "<\\/");
}
