/** Hugo's `os` and `data`. They reach what an `include` does: nothing hidden, and nothing outside the site. */
import { queries } from "../../../render/jobs/queries.ts";
import { joinPath, nameOf, resolvePath } from "../../../text/paths.ts";
import { isAbsoluteURL } from "../../../text/urls.ts";
import { textOfBytes } from "../go/functions/encoding.ts";
import { unmarshal } from "../go/functions/unmarshal.ts";
import type { Namespace } from "../go/template/context.ts";
import { toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { GoObject, type GoType, isDict, type Value } from "../go/template/values.ts";
import { asCall } from "../markup.ts";
import { fetchRemote } from "../pipes/get_remote.ts";
import { goQueries } from "../queries.ts";
import { ask, refuse, type Run, running, standIn } from "../run.ts";

const ALLOWED_VARIABLE = /^(HUGO_\w*|CI)$/;

const FILE_INFO: GoType<string> = {
  name: "fs.FileInfo",
  methods: {
    IsDir: (file) => ask(goQueries.kind, file) === "folder",
    ModTime: (file) => new Date(signaturePart(file, 2)),
    Name: (file) => nameOf(file),
    Size: (file) => signaturePart(file, 0),
  },
};

export const OS: Namespace<Run> = {
  FileExists: (path) => toText(path) !== "" && findFile(path) !== undefined,
  Getenv: (name) =>
    ALLOWED_VARIABLE.test(toText(name))
      ? ask(goQueries.variable, toText(name)) ?? ""
      : refuse("a template may read only CI and the variables that start with HUGO_"),
  ReadDir(path) {
    const folder = findFile(path);
    return folder === undefined
      ? []
      : ask(goQueries.folder, folder).map((name) => infoOf(joinPath(folder, name)));
  },
  ReadFile(path) {
    const file = findFile(path);
    return file === undefined ? "" : requireText(file);
  },
  Stat: (path) => infoOf(requireFile(path)),
};

/** Older sites read their files with these, which in Hugo also take a URL. */
export const DATA: Namespace<Run> = {
  GetCSV: (delimiter, ...parts) => unmarshal(textAt(parts), { format: "csv", delimiter }),
  GetJSON: (...parts) => unmarshal(textAt(parts), { format: "json" }),
};

/** A file that is no text keeps its bytes, for `base64Encode`. */
export function readText(file: string): string | undefined {
  const decoded = ask(queries.text, file);
  if (decoded?.legacyLine === undefined || !decoded.text.includes("\0")) return decoded?.text;
  return readBytes(file);
}

/** Untracked, for a file that the job already depends on in another way. */
export function readBytes(file: string): string {
  return textOfBytes(asCall(() => running().scope.rendering.renderer.disk!.bytes(file)));
}

/** From the site's root, else a theme's, else the content's. */
export function findFile(typed: Value): string | undefined {
  const { root, themes, contentFolders } = running().scope.rendering.renderer.site.project;
  const text = toText(typed).replaceAll("\\", "/");
  const path = resolvePath(`${text}/`.startsWith(`${root}/`) ? text.slice(root.length) : text);
  if (path === undefined) return refuse(`"${text}" is outside the site`);
  const found = ["", ...themes.map(({ folder }) => folder), ...contentFolders]
    .map((folder) => joinPath(folder, path)).find((file) => ask(goQueries.kind, file));
  return found ?? (/(^|\/)\./.test(path) ? standIn(undefined) : undefined);
}

function requireFile(path: Value): string {
  const file = findFile(path);
  if (file === undefined) throw new CallError(`there is no file "${toText(path)}"`);
  return file;
}

function requireText(file: string): string {
  return readText(file) ?? refuse(`${file || "the site's folder"} is a folder, or is too large`);
}

/** @param parts Those of a path or a URL. A map among them holds a request's headers. */
function textAt(parts: readonly Value[]): string {
  const path = parts.filter((part) => !isDict(part)).map((part) => toText(part)).join("");
  if (!isAbsoluteURL(path)) return requireText(requireFile(path));
  const response = fetchRemote(path, { headers: parts.find(isDict) });
  if (!response) throw new CallError(`there is nothing at ${path}`);
  return readBytes(response.file);
}

function infoOf(file: string): Value {
  return GoObject.of(FILE_INFO, file);
}

/** A signature is the size, the inode and two times. */
function signaturePart(file: string, index: number): number {
  return Number(ask(queries.file, file)?.split(":")[index]);
}
