/** The setting `ignoreFiles`. */
import { parseRegExp } from "../text/regexp.ts";
import type { Conventions } from "./conventions.ts";
import type { Disk } from "./disk.ts";
import type { FileTree } from "./mounts.ts";
import type { Configuration } from "./settings/configuration.ts";

/** `ignoreFiles` holds regular expressions, which Hugo tries on a file's whole path. */
export function readIgnored(
  configuration: Configuration,
  { neverIgnored }: Conventions,
  disk: Disk,
): (file: string, tree: FileTree) => boolean {
  const site = configuration.reader();
  const wholePathOf = (file: string): string => disk.locate(file).replaceAll("\\", "/");
  const tests = (site.texts("ignoreFiles") ?? []).filter(Boolean).flatMap((source) => {
    const pattern = parseRegExp(source);
    if (!pattern) site.complain("ignoreFiles", `has a malformed regular expression: ${source}`);
    // One that was typed on Windows must keep the same files out elsewhere.
    if (pattern && source.includes("\\\\")) {
      return (file: string) =>
        [file, wholePathOf(file), `/${file}`.replaceAll("/", "\\")].some((path) => pattern.test(path));
    }
    // The name of a folder above the site must not empty it.
    if (pattern?.test(wholePathOf(""))) {
      return (file: string) => pattern.test(file) || pattern.test(`/${file}`);
    }
    return pattern ? (file: string) => pattern.test(file) || pattern.test(wholePathOf(file)) : [];
  });
  return (file, tree) => tests.some((test) => test(file)) && !neverIgnored.includes(tree);
}
