import type { Plugin } from "../../pipeline/plugin.ts";

export default { name: "chess" } satisfies Plugin;
