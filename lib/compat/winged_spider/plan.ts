/** plan.txt, which orders the menus of a flat site. */
import type { Report } from "../../diagnostic.ts";
import { remember } from "../../text/memo.ts";
import { comparePaths, folderOf, foldersAbove, joinPath, nameOf, resolvePath } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";

export interface PlanLine {
  readonly kind: "file" | "folder" | "link";
  /** Without a closing slash. A link's ends in its label. */
  readonly path: string;
  readonly url?: string;
}

export const PLAN = "plan.txt";

/** Paths that are found in any letter case, as they are on the systems that most plans are typed on. */
class Paths {
  readonly all = new Set<string>();
  readonly #byLowerCase = new Map<string, string>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) this.add(path);
  }

  add(path: string): string {
    this.all.add(path);
    remember(this.#byLowerCase, path.toLowerCase(), () => path);
    return path;
  }

  find(typed: string): string | undefined {
    return this.all.has(typed) ? typed : this.#byLowerCase.get(typed.toLowerCase());
  }
}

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
  const files = new Paths(pages);
  const folders = new Paths(foldersOf(pages));
  const harmless = new Paths([...others, ...foldersOf(others)]);
  // A link's folder is in the menu even when input/ has none of that name.
  const ensureFolder = (path: string): string =>
    path && (folders.find(path) ?? folders.add(joinPath(ensureFolder(folderOf(path)), nameOf(path))));
  const typed = text.normalize().split("\n").map((line) => parseLine(line.trim(), files));
  for (const line of typed) if (line?.kind === "link") ensureFolder(folderOf(resolvePath(line.path) ?? ""));

  const planned: PlanLine[] = [];
  const named = new Set<string>();
  for (const [index, line] of typed.entries()) {
    if (!line) continue;
    const warn = (message: string, hint?: string): void =>
      report({ severity: "warning", file: PLAN, line: index + 1, message, hint });
    const path = resolvePath(line.path) ?? "";
    if (line.kind === "link") {
      const example = "as in `Tides -> https://example.org/`";
      if (!path || !line.url) warn("a link needs a label within the site, and an address", example);
      else planned.push({ ...line, path: joinPath(ensureFolder(folderOf(path)), nameOf(path)) });
      continue;
    }
    const file = line.kind === "file" ? files.find(path) : undefined;
    const found = file ?? folders.find(path);
    if (found) {
      if (!named.has(found)) planned.push({ kind: file ? "file" : "folder", path: found });
      named.add(found);
    } else if (!harmless.find(path)) {
      const candidates = line.kind === "file" ? files.all : folders.all;
      warn(`there is no ${line.kind} "${line.path}" in input/`, didYouMean(line.path, candidates));
    }
  }
  const missing = (kind: PlanLine["kind"], { all }: Paths): PlanLine[] =>
    [...all.difference(named)].map((path) => ({ kind, path }));
  return insert(planned, [...missing("file", files), ...missing("folder", folders)]);
}

function foldersOf(paths: readonly string[]): string[] {
  return paths.flatMap((path) => [...foldersAbove(path)]).filter(Boolean);
}

/** A file's own name may hold an arrow. */
function parseLine(line: string, files: Paths): PlanLine | undefined {
  if (!line) return undefined;
  const arrow = files.find(line) ? -1 : line.indexOf("->");
  const path = (arrow < 0 ? line : line.slice(0, arrow)).trim().replaceAll("\\", "/");
  if (arrow >= 0) return { kind: "link", path, url: line.slice(arrow + 2).trim() };
  return path.endsWith("/") ? { kind: "folder", path: path.slice(0, -1) } : { kind: "file", path };
}

/** A new line goes after the last of those lines of its folder that come before it in the alphabet. */
function insert(planned: readonly PlanLine[], missing: readonly PlanLine[]): PlanLine[] {
  const depthOf = ({ path }: PlanLine): number => path.split("/").length;
  const alphabetical = [...planned, ...missing].sort((a, b) =>
    depthOf(a) - depthOf(b) || comparePaths(folderOf(a.path), folderOf(b.path)) ||
    comparePaths(a.path, b.path)
  );
  // A new line shares the place of the one that it follows, and the sort at the end keeps it behind.
  const places = new Map(planned.map((line, index) => [line, index]));
  const added: PlanLine[] = [];
  let folder = "";
  let latest = -1;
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
  const format = ({ kind, path, url }: PlanLine): string => {
    if (kind === "link") return `${path} -> ${url}\n`;
    return kind === "folder" ? `${path}/\n` : `${path}\n`;
  };
  return plan.map(format).join("");
}
