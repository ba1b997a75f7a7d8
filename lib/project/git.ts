import { messageOf, type Report } from "../diagnostic.ts";
import { joinPath } from "../text/paths.ts";

/** Each commit is \x01, its date and its files, parted by NUL so that no name is quoted. */
const LOG = ["log", "-z", "--relative", "--name-only", "--no-merges", "--format=%x01%aI", "--", "."];

/** When each file below `folders` was last committed, by its path from `root`. */
export function readCommitDates(
  root: string,
  folders: readonly string[],
  report: Report,
): Record<string, string> {
  const dates = new Map<string, string>();
  for (const folder of folders) {
    for (const commit of readLog(root, folder, report).split("\x01").slice(1)) {
      const [date, ...names] = commit.split(/\0\n?/);
      for (const file of names.filter(Boolean).map((name) => joinPath(folder, name))) {
        // On macOS git composes the accents that a name has apart on disk.
        if (!dates.has(file)) dates.set(file, date).set(file.normalize("NFD"), date);
      }
    }
  }
  return Object.fromEntries(dates);
}

/** Empty where there is no git, no permission to run it or no repository. */
function readLog(root: string, folder: string, report: Report): string {
  try {
    const git = new Deno.Command("git", { args: ["-C", folder || ".", ...LOG], cwd: root, stdin: "null" });
    const { success, stdout, stderr } = git.outputSync();
    if (!success) throw new Error(new TextDecoder().decode(stderr).split("\n")[0]);
    return new TextDecoder().decode(stdout);
  } catch (error) {
    report({ severity: "note", message: `enableGitInfo found no dates: ${messageOf(error)}` });
    return "";
  }
}
