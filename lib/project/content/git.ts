import { messageOf, type Report } from "../../diagnostic.ts";

/** Empty where there is no git, no permission to run it or no repository. */
export function runGit(args: string[], cwd: string, report: Report): string {
  try {
    const { success, stdout, stderr } = new Deno.Command("git", { args, cwd, stdin: "null" }).outputSync();
    if (!success) throw new Error(new TextDecoder().decode(stderr).split("\n")[0]);
    return new TextDecoder().decode(stdout);
  } catch (error) {
    report({ severity: "note", message: `enableGitInfo found no dates: ${messageOf(error)}` });
    return "";
  }
}
