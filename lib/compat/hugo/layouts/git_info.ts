/** A page's `.GitInfo`. */
import { runGit } from "../../../project/content/git.ts";
import { defineQueries, ofBuild } from "../../../render/jobs/query.ts";
import type { Page, Site } from "../../../site/site.ts";
import { toFlag } from "../../../text/fields.ts";
import { memoize, remember } from "../../../text/memo.ts";
import { joinPath } from "../../../text/paths.ts";
import { callFunction } from "../go/template/execute.ts";
import type { Value } from "../go/template/values.ts";
import { struct } from "../objects/structs.ts";
import { ask, running } from "../run.ts";

/** Git's letters for each field. */
const FIELDS = {
  Hash: "H",
  AbbreviatedHash: "h",
  AuthorName: "aN",
  AuthorEmail: "aE",
  AuthorDate: "aI",
  CommitDate: "cI",
  Subject: "s",
  Body: "b",
};
const FORMAT = `--format=%x01${Object.values(FIELDS).map((letters) => `%${letters}`).join("%x00")}`;
const LOG = [
  "log",
  "-z",
  "--relative",
  "--name-only",
  "--no-merges",
  "--no-show-signature",
  FORMAT,
  "--",
  ".",
];

type Commit = Readonly<Record<keyof typeof FIELDS, string>>;

export const gitQueries = defineQueries({
  /** The latest first. */
  commits: ofBuild(({ site }, file: string) => commitsOf(site).get(file.normalize()) ?? []),
});

/** What keeps git from running has been reported with the pages' dates. */
const commitsOf = memoize(({ project: { root, contentFolders } }: Site) => {
  const byFile = new Map<string, Commit[]>(), names = Object.keys(FIELDS);
  for (const folder of new Set(contentFolders)) {
    for (const record of runGit(["-C", folder || ".", ...LOG], root, () => {}).split("\x01").slice(1)) {
      const parts = record.split(/\0\n?/);
      const commit = Object.fromEntries(names.map((name, index) => [name, parts[index]?.trim()])) as Commit;
      for (const name of parts.slice(names.length).filter(Boolean)) {
        remember(byFile, joinPath(folder, name).normalize(), () => []).push(commit);
      }
    }
  }
  return byFile;
});

export function gitInfoOf({ source, language }: Page): Value {
  if (!source || !toFlag(language.settings.go.typed.enablegitinfo)) return undefined;
  return infoOf(ask(gitQueries.commits, source.file));
}

function infoOf([commit, ...earlier]: readonly Commit[]): Value {
  const timeOf = (text: string): Value => callFunction("time.AsTime", [text], running());
  return commit && struct("*gitmap.GitInfo", {
    ...commit,
    AuthorDate: timeOf(commit.AuthorDate),
    CommitDate: timeOf(commit.CommitDate),
    get Parent(): Value {
      return infoOf(earlier);
    },
    get Ancestors(): Value {
      return earlier.map((_, index) => infoOf(earlier.slice(index)));
    },
  });
}
