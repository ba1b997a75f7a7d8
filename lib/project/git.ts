import { messageOf, type Report } from "../diagnostic.ts";

/** When each file below `folders` was last committed, by its path from `root`. */
export function readCommitDates(
  root: string,
  folders: readonly string[],
  report: Report,
): Record<string, string> {
  const git = (...args: string[]): string => {
    const { success, stdout, stderr } = new Deno.Command("git", { args, cwd: root, stdin: "null" })
      .outputSync();
    if (!success) throw new Error(new TextDecoder().decode(stderr).split("\n")[0]);
    return new TextDecoder().decode(stdout);
  };
  const dates = new Map<string, string>();
  for (const folder of folders) {
    try {
      const log = git(
        "-C",
        folder || ".",
        "log",
        "-z",
        "--relative",
        "--name-only",
        "--no-merges",
        "--format=%x01%aI",
        "--",
        ".",
      );
      for (const commit of log.split("\x01").slice(1)) {
        const [date, ...names] = commit.split(/\0\n?/);
        for (const file of names.filter(Boolean).map((name) => folder ? `${folder}/${name}` : name)) {
          if (!dates.has(file)) dates.set(file, date);
        }
      }
    } catch (error) {
      report({ severity: "note", message: `enableGitInfo found no dates: ${messageOf(error)}` });
    }
  }
  return Object.fromEntries(dates);
}
