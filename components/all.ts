import type { ComponentChildren } from "../lib/preact.ts";
import * as components from "./index.ts";

/** Every component that a site can replace, by name. A Header that `opensDocument` is the page's whole top half. */
export type Components =
  & {
    readonly [Name in keyof typeof components]: (
      ...props: Parameters<typeof components[Name]>
    ) => ComponentChildren;
  }
  & { readonly Header: { readonly opensDocument?: boolean } };

export const BUILT_IN: Components = { ...components };
