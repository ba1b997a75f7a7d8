/** All the types that a site's code may rely on. mod.ts exports every one. */
export type * from "./chess.ts";
export type * from "./components.ts";
export type * from "./elements.ts";
export type * from "./hook.ts";
export type * from "./jsx.ts";
export type * from "./modules.ts";
export type * from "./navigation.ts";
export type * from "./page_props.ts";
export type * from "./pictures.ts";
export type * from "./plugins.ts";
export type * from "./prose_props.ts";
export type * from "./theme.ts";
export type * from "./views.ts";
