/** The objects, functions and templates that layouts, hooks and shortcodes have where layouts are run. */
import type { Runtime } from "../run.ts";
import { FOR_SHORTCODES } from "../run_template.ts";
import { LAYOUT_PAGE } from "./page.ts";

export const RUNTIME: Runtime = {
  ...FOR_SHORTCODES,
  types: { ...FOR_SHORTCODES.types, page: LAYOUT_PAGE },
};
