/** What the build records of a whole site have to say, whether their jobs were done in this build or an earlier one. */
import { arrange, type Diagnostic, formatDiagnostic, formatPlace } from "../../diagnostic.ts";
import type { Conventions } from "../../project/conventions.ts";
import { isSourceName } from "../../project/sources.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import type { Site } from "../../site/site.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import { countOf } from "../../text/words.ts";
import { browserHint } from "../bundling/package_failures.ts";
import { hintForAnchor, hintForLink } from "./link_hints.ts";
import { linkTracer, type TracedLink } from "./link_origins.ts";

/** Finding a near match costs a pass over the site, so a flood of broken links gets none past this many. */
const MOST_HINTS = 200;
/** A full disk refuses every file, and naming them all would tell nothing more. */
const MOST_REFUSALS = 5;
/** The fragments that a browser knows without an element: the top, and a search for text. */
const BROWSERS_OWN = /^(top$|:~:)/i;

/** What the jobs reported, with one line for each exception however many pages met it. */
export function jobDiagnostics(records: Iterable<BuildRecord>, conventions: Conventions): Diagnostic[] {
  const all = [...records];
  const failures = all.flatMap(({ failure }) => failure ?? []);
  const groups = Map.groupBy(failures, (each) => formatPlace(each) + each.message);
  return [
    ...mergeRepeats(all.flatMap(({ diagnostics }) => diagnostics ?? []), conventions),
    ...firstRefusals(all),
    ...templateFaults(all),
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

/** One warning for each cause, which names the first call that met it. */
function templateFaults(records: readonly BuildRecord[]): Diagnostic[] {
  const all = records.flatMap(({ faults }) => faults ?? []);
  return [...Map.groupBy(all, (each) => `${formatPlace(each)} ${each.name} ${each.message}`).values()].map(
    (group) => {
      const [first, ...others] = arrange(
        group.map(({ call }) => ({ ...call, severity: "warning", message: "" })),
      );
      const { file, line, name, message } = group[0];
      const also = others.length ? ` and ${countOf(others.length, "other call")}` : "";
      if (!file) {
        return { ...first, message: `the shortcode "${name}" warns${also && ` here${also}`}: ${message}` };
      }
      return {
        severity: "warning",
        file,
        line,
        message: `the shortcode "${name}" failed, at ${formatPlace(first)}${also}: ${message}`,
        hint: "the next shortcode of that name was used, or else the call's inner text",
      };
    },
  );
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

/** @param mayExist Whether the output may have a file that has no build record. */
export function brokenLinks(
  records: ReadonlyMap<string, BuildRecord>,
  site: Site,
  mayExist: (path: string) => boolean,
): Diagnostic[] {
  const anchors = new Map<BuildRecord, Set<string>>();
  const idsOf = (target: BuildRecord): Set<string> =>
    remember(anchors, target, () => new Set(target.anchors));
  // By place and address, since a page's text is rendered for each format and list that shows it.
  const broken = new Map<string, { link: TracedLink; target?: BuildRecord }>();
  const trace = linkTracer(site.project);
  for (const { links = [] } of records.values()) {
    for (const used of links) {
      const { path, fragment } = used;
      const paths = path === undefined ? [] : [path, `${path}/index.html`];
      const target = paths.map((each) => records.get(each)).find(Boolean);

      const isSound = target
        ? !fragment || !target.anchors || idsOf(target).has(fragment) || BROWSERS_OWN.test(fragment)
        : paths.some(mayExist);
      if (isSound) continue;
      const link = trace(used);
      // A layout's "#main" has another target in every page.
      const place = link.spellings && !link.line ? "" : formatPlace(link);
      const key = [place, link.kind, link.typed, link.typed[0] === "#" || target?.job.path].join(
        " ",
      );
      const other = broken.get(key)?.link;
      const order = other &&
        (comparePaths(path ?? "", other.path ?? "") || comparePaths(link.file ?? "", other.file ?? ""));
      if (!other || order! < 0) broken.set(key, { link, target });
    }
  }
  return [...broken].sort(([a], [b]) => comparePaths(a, b)).map(([, { link, target }], index) => {
    const hasHint = index < MOST_HINTS;
    if (!target) return { ...missingFile(link), hint: hasHint ? hintForLink(link, site) : undefined };
    const guess = hasHint ? hintForAnchor(link.fragment, idsOf(target)) : undefined;
    return { ...missingAnchor(link, target, site), hint: guess ?? blameUnknown(target) };
  });
}

function missingFile({ severity, file, line, kind, typed, key }: TracedLink): Diagnostic {
  if (key) {
    return { severity, file, line, message: `"${key}" names "${typed}", which the site does not have` };
  }
  const message = kind === "image"
    ? `the image "${typed}" is missing`
    : `the link "${typed}" leads nowhere in the site`;
  return { severity, file, line, message };
}

function missingAnchor({ file, line, fragment }: TracedLink, { job }: BuildRecord, site: Site): Diagnostic {
  const claim = site.claims.get(job.path);
  const name = (claim?.type === "page" && claim.page.source?.path) || job.path;
  return { severity: "warning", file, line, message: `no heading "#${fragment}" in ${name}` };
}

function blameUnknown({ unknown }: BuildRecord): string | undefined {
  return unknown && `the unknown shortcode "${unknown[0].name}" in that page may be what makes it`;
}
