/** Runs the command line in this process, which is quicker than starting one. */
import { main } from "../../lib/cli/main.ts";

/** Gives the exit code and what was printed. With a `site`, the command runs on that. */
export async function command(args, site) {
  const { log, error } = console;
  const printed = { stdout: "", stderr: "" };
  console.log = (_format, text) => printed.stdout += `${text}\n`;
  console.error = (_format, text) => printed.stderr += `${text}\n`;
  try {
    const code = await main(site ? [...args, "--source", site.root] : args);
    return { code, ...printed };
  } finally {
    Object.assign(console, { log, error });
  }
}
