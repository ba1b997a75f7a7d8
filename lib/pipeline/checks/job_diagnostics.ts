/** What the build records of a whole site have to say, whether their jobs were done in this build or an earlier one. */
import { arrange, type Diagnostic, formatDiagnostic, formatPlace } from "../../diagnostic.ts";
import type { Conventions } from "../../project/conventions.ts";
import { isSourceName } from "../../project/sources.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import { comparePaths } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import { countOf } from "../../text/words.ts";
import { browserHint } from "../bundling/package_failures.ts";

/** A full disk refuses every file, and naming them all would tell nothing more. */
const MOST_REFUSALS = 5;

/** What the jobs reported, with one line for each exception however many pages met it. */
export function jobDiagnostics(records: Iterable<BuildRecord>, conventions: Conventions): Diagnostic[] {
  const all = [...records];
  const failures = all.flatMap(({ failure }) => failure ?? []);
  const groups = Map.groupBy(failures, (each) => formatPlace(each) + each.message);
  return [
    ...mergeRepeats(all.flatMap(({ diagnostics }) => diagnostics ?? []), conventions),
    ...firstRefusals(all),
    ...[...groups.values()].map((group): Diagnostic => {
      const [first, ...others] = [...new Set(group.map(({ page }) => page))].sort(comparePaths);
      const { file, line, column, message } = group[0];
      const also = others.length ? ` and ${countOf(others.length, "other page")}` : "";
      return {
        severity: "error",
        file,
        line,
        column,
        message: `${message}, while rendering ${first}${also}`,
        hint: browserHint(message),
      };
    }),
  ];
}

/** What a layout says of many pages alike, at no line of any, has one cause. */
function mergeRepeats(diagnostics: readonly Diagnostic[], conventions: Conventions): Diagnostic[] {
  const { ofLayouts = [], others = [] } = Object.groupBy(
    diagnostics,
    ({ file, line }) =>
      line === undefined && (!file || isSourceName(file, conventions)) ? "ofLayouts" : "others",
  );
  const groups = Map.groupBy(arrange(ofLayouts), (each) => formatDiagnostic({ ...each, file: undefined }));
  return others.concat([...groups.values()].map((group) => {
    const [first = group[0], ...rest] = group.filter(({ file }) => file);
    const also = rest.length ? `, here and in ${countOf(rest.length, "other page")}` : "";
    return { ...first, message: first.message + also };
  }));
}

function firstRefusals(records: readonly BuildRecord[]): Diagnostic[] {
  const all = arrange(records.flatMap(({ refusal }) => refusal ?? []));
  if (all.length <= MOST_REFUSALS) return all;
  const hint = `${countOf(all.length - MOST_REFUSALS, "more file")} could not be written`;
  return [...all.slice(0, MOST_REFUSALS - 1), { ...all[MOST_REFUSALS - 1], hint }];
}

/** One warning for each shortcode that nothing implements, at its first use. */
export function unknownShortcodes(records: Iterable<BuildRecord>, known: Iterable<string>): Diagnostic[] {
  // A page's text is rendered once for each format and list that shows it, and its uses count once.
  const places = new Map<string, NonNullable<BuildRecord["unknown"]>>();
  for (const { unknown, faults } of records) {
    if (!unknown) continue;
    // One whose template has failed has been reported as that.
    const lacking = unknown.filter((use) => !faults?.some(({ file, name }) => file && name === use.name));
    for (const [key, uses] of Map.groupBy(lacking, (use) => `${use.name} ${formatPlace(use)}`)) {
      if (uses.length < (places.get(key)?.length ?? Infinity)) places.set(key, uses);
    }
  }
  const names = [...known];
  return [...Map.groupBy([...places.values()].flat(), ({ name }) => name)].map(([name, uses]) => {
    const [{ file, line }] = arrange(uses.map((use) => ({ ...use, severity: "warning", message: "" })));
    const count = uses.length === 1 ? "once" : `${uses.length} times`;
    const message = `unknown shortcode "${name}", used ${count}; its inner text was kept`;
    const remedy = name.endsWith(".inline")
      ? "enableInlineShortcodes = true would run it"
      : `layouts/shortcodes/${name}.tsx would implement it`;
    const guess = didYouMean(name, names);
    return { severity: "warning", file, line, message, hint: guess ? `${guess} If not, ${remedy}` : remedy };
  });
}
