/** Go's `path`, which knows nothing of any disk. */
import { nameOf } from "../../../../text/paths.ts";
import type { Namespace } from "../template/context.ts";
import { toText } from "../template/convert.ts";
import { GoObject, type GoType, isList, type List } from "../template/values.ts";

const SPLIT_PATH: GoType<string> = {
  name: "paths.DirFile",
  methods: { Dir: startOf, File: nameOf, String: (path) => `${startOf(path)}|${nameOf(path)}` },
};

export const PATH: Namespace = {
  Base: (path) => baseOf(toText(path)),
  BaseName(typed) {
    const base = baseOf(toText(typed));
    return base.slice(0, base.length - suffixOf(toText(typed)).length);
  },
  Clean: (path) => cleanPath(toText(path)),
  Dir: (path) => cleanPath(startOf(toText(path))),
  Ext: (path) => suffixOf(toText(path)),
  Join(...parts) {
    const path = textsOf(parts).filter(Boolean).join("/");
    return path && cleanPath(path);
  },
  Split: (path) => GoObject.of(SPLIT_PATH, toText(path)),
};

/** Arguments, each of which may be a list of several. */
export function textsOf(parts: List): string[] {
  return parts.flatMap((part) => isList(part) ? part.map(toText) : toText(part));
}

export function cleanPath(path: string): string {
  const isRooted = path.startsWith("/"), names: string[] = [];
  for (const name of path.split("/")) {
    if (name === ".." && (isRooted || (names.length && names.at(-1) !== ".."))) names.pop();
    else if (name && name !== ".") names.push(name);
  }
  return (isRooted ? "/" : "") + names.join("/") || ".";
}

function startOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

function baseOf(path: string): string {
  return path.split("/").findLast(Boolean) ?? (path ? "/" : ".");
}

function suffixOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot) : "";
}
