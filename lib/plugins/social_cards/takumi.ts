/** The package that lays out HTML and CSS and paints it. It is loaded when a card is first drawn. */
import type * as Core from "npm:@takumi-rs/core@2.18.2";
import type * as HTML from "npm:@takumi-rs/helpers@2.18.2/html";
import { once } from "../../text/memo.ts";

export type { Renderer } from "npm:@takumi-rs/core@2.18.2";

export const TAKUMI = "npm:@takumi-rs/core@2.18.2";
const HELPERS = "npm:@takumi-rs/helpers@2.18.2/html";

export const loadTakumi: () => Promise<typeof Core & typeof HTML> = once(async () => ({
  ...await import(TAKUMI),
  ...await import(HELPERS),
}));
