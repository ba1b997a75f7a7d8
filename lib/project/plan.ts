/** plan.txt, which orders the menus of a flat site. */
import type { Report } from "../diagnostic.ts";
import { remember } from "../text/memo.ts";
import { comparePaths, folderOf, foldersAbove, nameOf, resolvePath } from "../text/paths.ts";
import { didYouMean } from "../text/suggest.ts";

export interface PlanLine {
  readonly kind: "file" | "folder" | "link";
  /** Without a closing slash. A link's ends in its label. */
  readonly path: string;
  readonly url?: string;
}

export const PLAN = "plan.txt";

/**
 * The plan in force: the typed lines that have something to show, and a line for each page that they lack.
 *
 * @param pages The paths of the pages in input/.
 * @param others The paths of its other files, whose folders a plan may name without fault.
 */
export function settlePlan(
  text: string,
  pages: readonly string[],
  others: readonly string[],
  report: Report,
): PlanLine[] {
  const spellings = (paths: readonly string[]): Map<string, string> =>
    new Map(paths.map((path) => [path.toLowerCase(), path]));
  const foldersOf = (paths: readonly string[]): string[] =>
    [...new Set(paths.flatMap((path) => [...foldersAbove(path)]))].filter(Boolean);
  const known = { file: spellings(pages), folder: spellings(foldersOf(pages)) };
  const harmless = spellings([...others, ...foldersOf(others)]);
  const typed = text.normalize().split("\n").map((line) => parseLine(line.trim()));
  for (
    const folder of foldersOf(typed.flatMap((line) => line?.kind === "link" && resolvePath(line.path) || []))
  ) {
    remember(known.folder, folder.toLowerCase(), () => folder);
  }

  const lines = new Map<string, PlanLine>();
  typed.forEach((line, index) => {
    if (!line) return;
    const warn = (message: string, hint?: string): void =>
      report({ severity: "warning", file: PLAN, line: index + 1, message, hint });
    const path = resolvePath(line.path), key = path?.toLowerCase() ?? "";
    if (line.kind === "link") {
      if (!path || !line.url) {
        return warn(
          "a link needs a label within the site, and an address",
          "as in `Tides -> https://example.org/`",
        );
      }
      const folder = known.folder.get(folderOf(key));
      lines.set(`${index}`, { ...line, path: folder ? `${folder}/${nameOf(path)}` : path });
      return;
    }
    const kind = line.kind === "file" && known.file.has(key) ? "file" : "folder",
      found = known[kind].get(key);
    if (found) remember(lines, `/${found}`, () => ({ kind, path: found }));
    else if (!harmless.has(key)) {
      warn(
        `there is no ${line.kind} "${line.path}" in input/`,
        didYouMean(line.path, known[line.kind].values()),
      );
    }
  });
  const missing = [
    ...pages.map((path): PlanLine => ({ kind: "file", path })),
    ...[...known.folder.values()].map((path): PlanLine => ({ kind: "folder", path })),
  ].filter(({ path }) => !lines.has(`/${path}`));
  return insert([...lines.values()], missing);
}

function parseLine(line: string): PlanLine | undefined {
  if (!line) return undefined;
  const arrow = line.indexOf("->"),
    path = (arrow < 0 ? line : line.slice(0, arrow)).trim().replaceAll("\\", "/");
  if (arrow >= 0) return { kind: "link", path, url: line.slice(arrow + 2).trim() };
  return { kind: path.endsWith("/") ? "folder" : "file", path: path.replace(/\/$/, "") };
}

/** A new line goes after the last of those lines of its folder that come before it in the alphabet. */
function insert(planned: readonly PlanLine[], missing: readonly PlanLine[]): PlanLine[] {
  const depthOf = ({ path }: PlanLine): number => path.split("/").length;
  const alphabetical = [...planned, ...missing].sort((a, b) =>
    depthOf(a) - depthOf(b) || comparePaths(folderOf(a.path), folderOf(b.path)) ||
    comparePaths(a.path, b.path)
  );
  const places = new Map(planned.map((line, index) => [line, index])), added: PlanLine[] = [];
  let folder = "", latest = -1;
  for (const line of alphabetical) {
    if (!places.has(line)) {
      places.set(line, latest);
      added.push(line);
    }
    latest = folderOf(line.path) === folder ? Math.max(latest, places.get(line)!) : places.get(line)!;
    folder = folderOf(line.path);
  }
  return [...planned, ...added].sort((a, b) => places.get(a)! - places.get(b)!);
}

export function formatPlan(plan: readonly PlanLine[]): string {
  return plan.map(({ kind, path, url }) =>
    `${path}${kind === "folder" ? "/" : kind === "link" ? ` -> ${url}` : ""}\n`
  ).join("");
}
