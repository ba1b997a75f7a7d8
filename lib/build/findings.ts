/** What the receipts of a whole site have to say, whether their jobs were done in this build or an earlier one. */
import { arrange, type Diagnostic, formatPlace } from "../diagnostic.ts";
import { statOf } from "../project/disk.ts";
import type { LinkUse, Receipt } from "../render/jobs.ts";
import type { Site } from "../site/site.ts";
import { remember } from "../text/memo.ts";
import { comparePaths, folderOf, nameOf, withoutExtension } from "../text/paths.ts";
import { didYouMean, nearest } from "../text/suggest.ts";
import { decodePath, relativeURL, splitURL } from "../text/urls.ts";
import { countOf } from "../text/words.ts";

/** Finding a near match costs a pass over the site, so a flood of broken links gets none past this many. */
const MOST_HINTS = 200;

/** What the jobs reported, with one line for each exception however many pages met it. */
export function jobDiagnostics(receipts: Iterable<Receipt>): Diagnostic[] {
  const all = [...receipts],
    failures = Map.groupBy(
      all.flatMap(({ failure }) => failure ?? []),
      (each) => formatPlace(each) + each.message,
    );
  return [
    ...all.flatMap(({ diagnostics }) => diagnostics ?? []),
    ...[...failures.values()].map((group): Diagnostic => {
      const [first, ...others] = [...new Set(group.map(({ page }) => page))].sort(comparePaths),
        { file, line, column, message } = group[0];
      const also = others.length ? ` and ${countOf(others.length, "other page")}` : "";
      return {
        severity: "error",
        file,
        line,
        column,
        message: `${message}, while rendering ${first}${also}`,
      };
    }),
  ];
}

/** One warning for each shortcode that nothing implements, at its first use. */
export function unknownShortcodes(receipts: Iterable<Receipt>, known: Iterable<string>): Diagnostic[] {
  // A page's text is rendered once for each format and list that shows it, and its uses count once.
  const places = new Map<string, NonNullable<Receipt["unknown"]>>();
  for (const { unknown } of receipts) {
    for (
      const [key, uses] of unknown ? Map.groupBy(unknown, (use) => `${use.name} ${formatPlace(use)}`) : []
    ) {
      if (!places.has(key) || uses.length < places.get(key)!.length) places.set(key, uses);
    }
  }
  return [...Map.groupBy([...places.values()].flat(), ({ name }) => name)].map(([name, uses]) => {
    const [{ file, line }] = arrange(uses.map((use) => ({ ...use, severity: "warning", message: "" })));
    const message = `unknown shortcode "${name}", used ${
      uses.length === 1 ? "once" : `${uses.length} times`
    }; its inner text was kept`;
    const hint = [didYouMean(name, known), `layouts/shortcodes/${name}.tsx would implement it`].filter(
      Boolean,
    ).join(" If not, ");
    return { severity: "warning", file, line, message, hint };
  });
}

/** @param isKeptByHand Whether the output has a file that no build wrote. */
export function brokenLinks(
  receipts: ReadonlyMap<string, Receipt>,
  site: Site,
  isKeptByHand: (path: string) => boolean,
): Diagnostic[] {
  const anchors = new Map<Receipt, Set<string>>(),
    broken = new Map<string, LinkUse>(),
    found: Diagnostic[] = [];
  for (const { links = [] } of receipts.values()) {
    for (const link of links) {
      const { path, fragment, file, line } = link,
        paths = path === undefined ? [] : [path, `${path}/index.html`];
      const target = paths.map((each) => receipts.get(each)).find(Boolean);
      if (!target) {
        if (!paths.some(isKeptByHand) && !path?.match(/(^|\/)pagefind\//)) {
          broken.set(`${formatPlace(link)} ${link.typed}`, link);
        }
        continue;
      }
      const ids = target.anchors && remember(anchors, target, () => new Set(target.anchors));
      if (!ids || !fragment || ids.has(fragment) || /^(top$|:~:)/i.test(fragment)) continue;
      const claim = site.claims.get(target.job.path),
        name = (claim?.type === "page" && claim.page.source?.path) || target.job.path;
      found.push({
        severity: "warning",
        file,
        line,
        message: `no heading "#${fragment}" in ${name}`,
        hint: didYouMean(fragment, ids, "#"),
      });
    }
  }
  const inOrder = [...broken].sort(([a], [b]) => comparePaths(a, b)).map(([, link]) => link);
  return [
    ...found,
    ...inOrder.map((link, index): Diagnostic => {
      const { severity, file, line, kind, typed } = link;
      const message = kind === "image"
        ? `the image "${typed}" is missing`
        : `the link "${typed}" leads nowhere in the site`;
      return { severity, file, line, message, hint: index < MOST_HINTS ? hintFor(link, site) : undefined };
    }),
  ];
}

function hintFor({ typed, file = "", path }: LinkUse, site: Site): string | undefined {
  const { sources, resources, root } = site.project,
    wanted = decodePath(splitURL(typed).path).replace(/\/$/, "");
  const stemOf = (each: string): string =>
    withoutExtension(nameOf(each.replace(/\/_?index\.\w+$/, ""))).toLowerCase();
  const held = [...site.held].find(([each, hold]) => hold !== "resource" && stemOf(each) === stemOf(wanted));
  if (held) return `${held[0]} is held back (${held[1]})`;
  if (/\.(md|markdown)$/.test(wanted) || path === undefined) {
    const near = nearest(
      wanted,
      [...sources, ...resources].map((each) => relativeURL(`/${file}`, `/${each.file}`)),
    );
    const namesake = near ??
      sources.filter((each) => stemOf(each.path) === stemOf(wanted)).map((each) => `/${each.path}`).at(0);
    if (namesake) return `did you mean "${namesake}"?`;
  }
  if (statOf(`${root}/${folderOf(file)}/${wanted}`)) return "that is on disk, but is not published";
  const addresses = [...site.claims.keys()].map((each) => each.replace(/(^|\/)index\.html$/, "$1"));
  const near = nearest(path?.replace(/(^|\/)index\.html$/, "$1") ?? wanted, addresses) ??
    addresses.find((each) => nameOf(each.replace(/\/$/, "")) === nameOf(wanted));
  return near ? `did you mean "${site.project.plan ? "" : "/"}${near}"?` : undefined;
}
