/** A file in layouts/ that nothing imports is there to be found by its name, so a mistake in that is worth a word. */
import { BUILT_IN } from "../../../components/all.ts";
import type { Diagnostic } from "../../diagnostic.ts";
import type { SiteCode } from "../../pipeline/code/hooks.ts";
import type { Project } from "../../project/project.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import { isEntry, LAYOUT_NAMES } from "../../render/layouts/lookup.ts";
import { isTable } from "../../text/fields.ts";
import { nameOf } from "../../text/paths.ts";
import { didYouMean, nearest } from "../../text/suggest.ts";

type Problem = Pick<Diagnostic, "message" | "hint">;

export function checkNames({ project, imported }: SiteCode): Diagnostic[] {
  const files = project.layouts.filter(({ path, file }) =>
    (isEntry(path) || ISLAND.test(path)) && imported && !imported.includes(file)
  );
  const componentNames = Object.keys(BUILT_IN);
  let asked: Set<string> | undefined;
  const isLayout = (name: string): boolean =>
    LAYOUT_NAMES.includes(name) || (asked ??= layoutsAskedFor(project)).has(name);

  const problemIn = (path: string): Problem | undefined => {
    const [name] = nameOf(path).split(".");
    if (/^shortcodes\//i.test(path) || !/x$/i.test(path)) return undefined;
    if (/^components\//i.test(path)) {
      if (path.split("/").length > 2 || findName(name, componentNames)) return undefined;
      const message = `no built-in component is called ${name}, and nothing imports this`;
      return { message, hint: didYouMean(name, componentNames) };
    }
    if (isLayout(name.toLowerCase())) return undefined;
    if (/^(_default\/)?index\./i.test(path)) {
      return { message: "index is not the name of the home page's layout", hint: "call it home.tsx" };
    }
    const message = `no page asks for a layout called ${name}, and nothing imports this`;
    return { message, hint: hintFor(path, name, componentNames) };
  };

  return files.flatMap(({ path, file, theme }) => {
    // A theme offers more than one site uses.
    const problem = theme ? undefined : problemIn(path);
    // Without a likely meaning it may as well be a file that is not in use yet.
    return problem ? [{ severity: problem.hint ? "warning" : "note", file, ...problem }] : [];
  });
}

function hintFor(path: string, name: string, componentNames: readonly string[]): string | undefined {
  const meantFolder = path.includes("/") && nearest(path.split("/")[0], ["components", "shortcodes"]);
  const folder = meantFolder || (findName(name, componentNames) && "components");
  return folder ? `move it to layouts/${folder}/` : didYouMean(name, LAYOUT_NAMES);
}

function findName(name: string, names: readonly string[]): string | undefined {
  return names.find((each) => each.toLowerCase() === name.toLowerCase());
}

/** What `layout` says in any front matter or cascade: the file's name alone, in lower case. */
function layoutsAskedFor({ sources, languages }: Project): Set<string> {
  const names = new Set<string>();
  const visit = (value: unknown): void => {
    if (Array.isArray(value)) return value.forEach(visit);
    if (!isTable(value)) return;
    if (value.layout) names.add(nameOf(String(value.layout)).split(".")[0].toLowerCase());
    Object.values(value).forEach(visit);
  };
  for (const { outline } of sources) visit(outline.frontMatter);
  for (const { settings } of languages) visit(settings.cascades);
  return names;
}
