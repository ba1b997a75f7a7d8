/** Reports the paths of the output that would not be the same on every system. */
import { fileOfClaim } from "../../site/addresses/taken_paths.ts";
import type { Claim, ModelReport } from "../../site/site.ts";
import { folderOf } from "../../text/paths.ts";
import { obstacleOnWindows } from "../../text/windows_names.ts";
import { countOf } from "../../text/words.ts";

export function checkPortability(
  claims: ReadonlyMap<string, Claim>,
  ignoresCase: boolean,
  report: ModelReport,
): void {
  const paths = [...claims].filter(([, claim]) => claim.type !== "copy" || !claim.onDemand).map(([path]) =>
    path
  );
  const fileAt = (path: string): string | undefined => fileOfClaim(claims.get(path)!);
  const [first, ...others] = paths.filter(obstacleOnWindows);
  if (first) {
    const also = others.length ? ` and ${countOf(others.length, "other file")}` : "";
    const message = `${first}${also} cannot be written on every system: ${obstacleOnWindows(first)}`;
    report({ severity: "note", file: fileAt(first), message });
  }
  for (const [folder, other, path] of ignoresCase ? twinFolders(paths) : []) {
    report({
      severity: "warning",
      file: fileAt(path),
      message: `${folder}/ and ${other}/ are one folder on this disk, which ignores letter case`,
      hint: "give both one spelling, or a host that tells them apart will not find the files of one",
    });
  }
}

/** Each folder whose name differs from an earlier one's by case alone, with that one and a path below itself. */
function* twinFolders(paths: readonly string[]): Generator<[string, string, string]> {
  const seen = new Set<string>();
  const spellings = new Map<string, string>();
  for (const path of paths) {
    for (let folder = folderOf(path); folder && !seen.has(folder); folder = folderOf(folder)) {
      seen.add(folder);
      const other = spellings.get(folder.toLowerCase());
      if (other === undefined) spellings.set(folder.toLowerCase(), folder);
      else if (folderOf(other) === folderOf(folder)) yield [folder, other, path];
    }
  }
}
