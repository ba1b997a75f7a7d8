/** What `"react"` means in the build. Only a site that imports that loads it. */
import { options } from "../../../preact.ts";
import compat from "npm:preact@11.3.0/compat";
import { createElement } from "./runtime.ts";

// @ts-expect-error Its types have `export =`, though the module does not.
export * from "npm:preact@11.3.0/compat";
export { createElement };
export default { ...compat, createElement };

// preact/compat rewrites the props of every element of the process for the DOM, which a string does not need. A page
// must be the same whether or not some other page's code has loaded it.
const normalize = options.vnode!;
options.vnode = (vnode): void => {
  const { props } = vnode;
  normalize(vnode);
  if (typeof vnode.type === "string") vnode.props = props;
};
