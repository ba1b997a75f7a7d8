/** The plugins of a site and its themes, and those that a program gives. */
import type { Plugin } from "../../contract/plugins.ts";
import { attempt, messageOf, type Report, SourceError } from "../../diagnostic.ts";
import { LoadedBundle } from "../../pipeline/bundling/load_bundle.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import type { Project } from "../../project/project.ts";
import { adoptPlugins } from "./adopt.ts";

/** @param onUse Told whenever a plugin has a say in a page, if its file reads things on its own or has CSS modules. */
export function sitePluginsOf(
  { modules, codeStamps }: Project,
  loaded: LoadedBundle | undefined,
  given: readonly Plugin[],
  report: Report,
  onUse?: (file: string, styles: readonly string[]) => void,
): InternalPlugin[] {
  const own = (loaded ? modules.plugins : []).flatMap(({ file }) => {
    const styles = loaded!.stylesOf(file);
    const notify = (isComponent: boolean): void => {
      if (file in codeStamps || (isComponent && styles.length)) onUse?.(file, isComponent ? styles : []);
    };
    return attempt(file, report, () => adoptPlugins(loaded!.exportsOf(file).default, file, notify)) ?? [];
  });
  return [...own, ...attempt(undefined, report, () => adoptPlugins(given)) ?? []];
}

/** Runs a step of a plugin that belongs to no job. What it throws is reported at its line. */
export async function attemptHook<T>(
  { file }: Pick<InternalPlugin, "file">,
  loaded: LoadedBundle | undefined,
  report: Report,
  step: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof SourceError) {
      return void report({ ...error.diagnostic, file: error.diagnostic.file ?? file });
    }
    report({
      severity: "error",
      ...await loaded?.placeOf(error) ?? { file },
      message: messageOf(error).split("\n")[0],
    });
  }
}
