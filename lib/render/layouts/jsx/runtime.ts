/** What a site's JSX is compiled to: Preact's, but for the elements that Preact would not write as they were typed. */
import type { Place } from "../../../diagnostic.ts";
import { Fragment, jsx as plainJSX, type VNode } from "../../../preact.ts";
import { checkDirectives } from "./directives.ts";
import { checkComponent, findLostChild, warningOf } from "./lost_values.ts";
import { needsCare, type Props, typedElement, typeInPackage } from "./typed_element.ts";

export { Fragment };

interface Source {
  readonly fileName: string;
  readonly lineNumber: number;
  readonly columnNumber: number;
}

/** The form for development, which is the one that tells where each element stands. */
export function jsxDEV(
  type: VNode["type"],
  props: Props,
  key?: string,
  _isStatic?: boolean,
  source?: Source,
): VNode {
  const isTag = typeof type === "string";
  // The text of a script or a style may be any value.
  const showsChildren = isTag ? type !== "script" && type !== "style" : type === Fragment;
  const lost = showsChildren && findLostChild(props.children);
  if (isTag && !lost && !needsCare(type, props)) return plainJSX(type, props, key);
  const place: Place = { file: source?.fileName, line: source?.lineNumber, column: source?.columnNumber };
  if (!isTag) checkComponent(type, place);
  checkDirectives(type, props, place);
  if (lost) props = { ...props, children: [props.children, warningOf(lost, place)] };
  return Object.assign(plainJSX(isTag ? typedElement(type, place) : type, props, key), { place });
}

/** For a package's elements, which come compiled. Their addresses get the base path too. */
export function jsx(type: VNode["type"], props: Props, key?: string): VNode {
  return plainJSX(typeInPackage(type, props), props, key);
}

export { jsx as jsxs };

/** What an element becomes whose `key` follows a spread. */
export function createElement(type: VNode["type"], all: Props, ...children: unknown[]): VNode {
  const { key, __source, __self, ...props } = all;
  if (children.length) props.children = children.length > 1 ? children : children[0];
  return jsxDEV(type, props, key as string, false, __source as Source);
}
