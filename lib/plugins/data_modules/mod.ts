/** `data/NAME.ts`, whose default export is a value or gives one. */
import { type Report, SourceError } from "../../diagnostic.ts";
import type { LoadedBundle } from "../../pipeline/bundling/load_bundle.ts";
import { toPlainData } from "../../pipeline/code/plain_data.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { type Fields, mergeAll, nest } from "../../text/fields.ts";
import { withoutExtension } from "../../text/paths.ts";

const plugin: InternalPlugin = {
  name: "data_modules",
  runModules: async (project, loaded, report) => ({
    ...project,
    data: await dataOf(project, loaded, report),
  }),
};

export default plugin;

/** The site's data with what its modules give. They run side by side, since they mostly wait for the network. */
async function dataOf(
  { data, modules }: Project,
  loaded: LoadedBundle,
  report: Report,
): Promise<Fields> {
  const run = async ({ path, file }: SiteFile): Promise<Fields> => {
    const exports = loaded.exportsOf(file);
    if (!("default" in exports)) {
      // It may hold types alone, or serve the other modules.
      if (!Object.keys(exports).length || loaded.bundle.imported.includes(file)) return {};
      const hint = "as in `export default { … }`";
      report({ severity: "warning", file, message: "skipped: the file has no default export", hint });
      return {};
    }
    const value = await (typeof exports.default === "function" ? exports.default() : exports.default);
    if (value === undefined) {
      throw new SourceError("the default export gives nothing", { hint: "return the data" });
    }
    const keys = withoutExtension(path).split("/");
    return nest(keys, toPlainData(value, ["data", ...keys].join(".")));
  };
  const tables = await Promise.all(
    modules.data.map(async (module) => await loaded.attempt(module.file, report, () => run(module)) ?? {}),
  );
  const ofThemes = tables.filter((_, index) => modules.data[index].theme);
  return mergeAll([...ofThemes, data, ...tables.filter((table) => !ofThemes.includes(table))]);
}
