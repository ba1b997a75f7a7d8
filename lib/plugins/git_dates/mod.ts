/** `enableGitInfo`, which dates pages by their last commit. */
import type { Report } from "../../diagnostic.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { runGit } from "../../project/content/git.ts";
import { joinPath } from "../../text/paths.ts";

/** Each commit is \x01, its date, its parents and its files, parted by NUL so that no name is quoted. */
const LOG = "log -z --relative --name-only --no-merges --no-show-signature --format=%x01%aI%x00%P -- .".split(
  " ",
);

export default { name: "git_dates", commitDates: readCommitDates } satisfies InternalPlugin;

function readCommitDates(
  root: string,
  folders: readonly string[],
  report: Report,
): Record<string, string> {
  const dates = new Map<string, string>();
  for (const folder of new Set(folders)) {
    const git = (args: readonly string[]): string => runGit(["-C", folder || ".", ...args], root, report);
    for (const commit of git(LOG).split("\x01").slice(1)) {
      const [date, parents, ...names] = commit.split(/\0\n?/);
      const files = names.filter(Boolean).map((name) => joinPath(folder, name)).filter((file) =>
        !dates.has(file)
      );
      // The oldest commit of a shallow clone seems to add every file, however old that is.
      if (!parents && files.length && git(["rev-parse", "--is-shallow-repository"]).startsWith("true")) {
        report({
          severity: "note",
          message: "enableGitInfo has no dates for the files that are older than this shallow clone",
          hint: "run `git fetch --unshallow` first, or set fetch-depth: 0 in GitHub's checkout action",
        });
        continue;
      }
      // On macOS git composes the accents that a name has apart on disk.
      for (const file of files) dates.set(file, date).set(file.normalize("NFD"), date);
    }
  }
  return Object.fromEntries(dates);
}
