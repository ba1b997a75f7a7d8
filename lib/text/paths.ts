/** Paths inside the program, which use `/` on every system. */

/** An empty name, `.` or `..`. */
const UNRESOLVED = /(?:^|\/)\.{0,2}(?:\/|$)/;

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The first folder of a path; empty when it has none. */
export function topFolderOf(path: string): string {
  return path.slice(0, Math.max(0, path.indexOf("/")));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** In lower case and without its dot; empty when there is none. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") + 1 ? path.slice(dot + 1).toLowerCase() : "";
}

export function withoutExtension(path: string): string {
  const { length } = extensionOf(path);
  return length ? path.slice(0, -length - 1) : path;
}

/** Joins and resolves `.` and `..`, without a slash at either end. Undefined when it climbs above the top. */
export function resolvePath(...parts: readonly string[]): string | undefined {
  if (parts.length === 1 && !UNRESOLVED.test(parts[0])) return parts[0];
  const names: string[] = [];
  for (const name of parts.join("/").split("/")) {
    if (name === "..") {
      if (names.pop() === undefined) return undefined;
    } else if (name && name !== ".") names.push(name);
  }
  return names.join("/");
}

export function joinPath(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

export function isWithin(folder: string, path: string): boolean {
  return !folder || path === folder || path.startsWith(`${folder}/`);
}

/** The folders that hold a path, nearest first, down to `""`. */
export function* foldersAbove(path: string): Generator<string> {
  while (path) yield path = folderOf(path);
}

export function trimSlashes(path: string): string {
  return path.split("/").filter(Boolean).join("/");
}

export function isHidden(path: string): boolean {
  return /(^|\/)\.(?!\.?(\/|$))/.test(path);
}

/** JavaScript or TypeScript, with JSX or without. */
export function isScript(path: string): boolean {
  return /\.[jt]sx?$/i.test(path);
}

/** Orders by code unit, the same on every machine. */
export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/**
 * What a user typed as a path in the output, resolved. Undefined when it would lead elsewhere on some system:
 * above the top, to a drive or a host, through dots that Windows reads without their spaces, or into a
 * repository that the output is deployed from.
 */
export function outputPath(typed: string): string | undefined {
  if (/^[\w-]+(?:\/[\w-]+)*$/.test(typed)) return typed;
  const path = typed.replaceAll("\\", "/");
  if (/^[a-z][a-z\d+.-]*:|^\/\/|\p{Cc}|(^|\/)\.\. [. ]*(\/|$)/iu.test(path)) return undefined;
  const resolved = resolvePath(path);
  return /^\.git[. ]*(\/|$)/i.test(resolved ?? "") ? undefined : resolved;
}

/** Whether a path of the output is in a folder, such as `a/`, at the top of one of the site's hosts. */
export function isInHostFolder(folder: string, path: string): boolean {
  return path.startsWith(folder) || path.startsWith(folder, /^[\w-]+\//.exec(path)?.[0].length ?? 0);
}
