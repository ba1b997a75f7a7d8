import type { Plugin } from "../../pipeline/plugin.ts";

export default { name: "org" } satisfies Plugin;
