/** API references from OpenAPI files. */
import type { Plugin } from "../../pipeline/plugin.ts";
import { OpenAPI } from "./reference.tsx";

export default { name: "openapi", shortcodes: { openapi: OpenAPI } } satisfies Plugin;
