import { relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { STARTERS } from "../../templates/starters.ts";
import { writeNew } from "../output/files.ts";
import { ownURL, readOwnFile } from "../own_files.ts";
import { PREACT } from "../preact.ts";
import { contains } from "../project/disk.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Invocation, UsageError } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

export async function run({ operand, flags }: Invocation, terminal: Terminal): Promise<number> {
  const { starter = "docs", source = "." } = flags,
    names = Object.keys(STARTERS),
    root = resolve(source, operand ?? ".");
  if (!names.includes(starter)) {
    throw new UsageError(
      `unknown starter "${starter}"`,
      didYouMean(starter, names) ?? `the starters are ${names.join(", ")}`,
    );
  }
  const files = new Map([["deno.json", denoConfiguration(root)]]);
  // A classic site's output holds files that are kept by hand, so it belongs in version control.
  if (starter !== "classic") files.set(".gitignore", "/public/\n");
  for (const path of STARTERS[starter]) {
    files.set(path, await readOwnFile(ownURL(`templates/starters/${starter}/${path}`)));
  }
  for (const [path, text] of files) {
    if (!writeNew(`${root}/${path}`, text)) {
      terminal.report([{ severity: "note", file: path, message: "is there already, and was kept" }]);
    }
  }
  const way = relative(".", root);
  terminal.say(
    `Started a ${starter} site in ${way || "this folder"}. To preview it:\n\n  ${
      way && `cd ${/\s/.test(way) ? `"${way}"` : way} && `
    }deno task serve`,
  );
  return 0;
}

/** Tasks, and the mappings from which editors and `deno check` get the types. */
function denoConfiguration(root: string): string {
  const addressOf = (path: string): string => {
    const url = ownURL(path), file = url.protocol === "file:" ? fileURLToPath(url) : undefined;
    return file && contains(root, file) ? `./${relative(root, file).replaceAll(sep, "/")}` : url.href;
  };
  const task = (command: string): string => `deno run -A "${addressOf("cli.ts")}" ${command}`;
  const configuration = {
    tasks: { build: task("build"), serve: task("serve") },
    imports: { gossamer: addressOf("mod.ts"), preact: PREACT },
    // Deno checks Gossamer's own TSX under this too, and fails unless it is spelt as in those files.
    compilerOptions: { jsx: "react-jsx", jsxImportSource: PREACT },
    nodeModulesDir: "none",
    exclude: ["public", "output", ".gossamer"],
  };
  return `${JSON.stringify(configuration, null, 2)}\n`;
}
