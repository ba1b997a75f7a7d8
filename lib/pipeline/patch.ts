import { hasErrors } from "../diagnostic.ts";
import { readSource } from "../project/sources.ts";
import { compiledPath } from "../render/assets/names.ts";
import type { Prepared } from "./prepare.ts";

/**
 * Takes edits of pages' text, stylesheets and scripts into a site that is already in memory, which spares a
 * preview all the rest.
 *
 * @returns False, having changed nothing, if any of the files is none of these, or its edit may change the model.
 */
export function patch(
  { project, code, renderer, diagnostics }: Prepared,
  edited: readonly string[],
): boolean {
  // A step towards the whole site must not run its code again, which may ask an API and get another answer.
  if (!edited.length) return true;
  // The site's code may have read these very files.
  if (code.readsFiles || edited.some((file) => code.inputs.includes(file))) return false;
  const files = new Set(edited);
  for (const { path, file } of project.assets) {
    if (files.has(file) && compiledPath(path) && renderer.disk!.kindOf(file) === "file") files.delete(file);
  }
  // An edit may change the order of pages.
  if (files.size && project.lengths) return false;
  const sources = project.sources.filter(({ file }) => files.has(file));
  if (hasErrors(diagnostics) || new Set(sources.map(({ file }) => file)).size < files.size) return false;
  // A page with the same text may be the same file, through a link, and a watcher names only one of the two.
  const texts = new Set(sources.map(({ outline }) => outline.hash));
  if (project.sources.some(({ file, outline }) => texts.has(outline.hash) && !files.has(file))) return false;

  const notation = { dialect: project.languages[0].settings.dialect, grammar: renderer.plugins.grammar };
  const edits = sources.map((source) => ({
    source,
    now: readSource(source, undefined, renderer.disk!, notation, renderer.plugins.active, () => {}),
  }));
  const isTextAlone = edits.every(({ source: { outline }, now }) =>
    now?.outline.head === outline.head && now.outline.legacyLine === outline.legacyLine
  );
  if (!isTextAlone) return false;
  for (const { source, now } of edits) Object.assign(source, now);
  renderer.refresh(edited);
  return true;
}
