/** Reports the links that lead to no file or heading of the output. */
import { type Diagnostic, formatPlace } from "../../diagnostic.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import type { Site } from "../../site/site.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths } from "../../text/paths.ts";
import { hintForAnchor, hintForLink } from "./hints.ts";
import { linkTracer, type TracedLink } from "./origins.ts";

/** Finding a near match costs a pass over the site, so a flood of broken links gets none past this many. */
const MOST_HINTS = 200;
/** The fragments that a browser knows without an element: the top, and a search for text. */
const BROWSERS_OWN = /^(top$|:~:)/i;

export default { name: "link_check", checkOutput: brokenLinks } satisfies InternalPlugin;

function brokenLinks(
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
