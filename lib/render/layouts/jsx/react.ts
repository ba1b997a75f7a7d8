/** What `"react"` means in the build. Only a site that imports that loads it. */
import { type ComponentChildren, h, options, type VNode } from "../../../preact.ts";
import compat from "npm:preact@11.3.0/compat";
import { type Props, typeInPackage } from "./typed_element.ts";

// @ts-expect-error Its types have `export =`, though the module does not.
export * from "npm:preact@11.3.0/compat";
export default { ...compat, createElement };

export function createElement(
  type: VNode["type"],
  props: Props | null,
  ...children: ComponentChildren[]
): VNode {
  return h(typeInPackage(type, props ?? {}), props, ...children) as VNode;
}

// preact/compat rewrites the props of every element of the process for the DOM, which a string does not need. A page
// must be the same whether or not some other page's code has loaded it.
const normalize = options.vnode!;
options.vnode = (vnode): void => {
  const { props } = vnode;
  normalize(vnode);
  if (typeof vnode.type === "string") vnode.props = props;
};
