/** API references from OpenAPI files. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { OpenAPI } from "./reference.tsx";

export default { name: "openapi", shortcodes: { openapi: OpenAPI } } satisfies InternalPlugin;
