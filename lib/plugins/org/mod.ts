/** Org mode as a content format. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { loadOrg } from "./syntax.ts";

const syntaxOf = await loadOrg();

export default {
  name: "org",
  parsers: { org: { syntax: (head) => syntaxOf(head?.format === "org" ? head.text : "") } },
} satisfies InternalPlugin;
