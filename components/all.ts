import * as components from "./index.ts";
import type { ComponentChildren } from "./kit.ts";

/** Every component that a site can replace, by name. A Header that `opensDocument` is the page's whole top half. */
export type Components =
  & {
    readonly [Name in keyof typeof components]: (
      ...props: Parameters<typeof components[Name]>
    ) => ComponentChildren;
  }
  & { readonly Header: { readonly opensDocument?: boolean } };

export const BUILT_IN: Components = { ...components };
