/** `_content.ts`, which makes pages from data. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { runAdapters } from "./run.ts";

export default { name: "adapters", runModules: runAdapters } satisfies InternalPlugin;
