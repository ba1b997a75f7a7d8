/** The plugin that makes the files of Hugo's pipes, for shortcodes and layouts alike. */
import type { InternalPlugin } from "../../../pipeline/plugin.ts";
import { recall } from "./make.ts";
import { applyFilters } from "./pictures/filters.ts";
import { awaited, writePipe } from "./products.ts";
import { pipeQueries } from "./queries.ts";

export default {
  name: "go-pipes",
  queries: pipeQueries,
  recall,
  services: { filterPicture: applyFilters },
  writers: {
    pipe: writePipe,
    sharedTemplate: (rendering, subject) =>
      awaited("shared templates", () => import("./shared_template.ts"), rendering).write(rendering, subject),
  },
} satisfies InternalPlugin;
