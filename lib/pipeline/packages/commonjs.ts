/**
 * To import CommonJS, Deno lists its exports beforehand, without asking any hook. That fails where a file passes on
 * the exports of another package.
 */
import type * as Lexer from "npm:cjs-module-lexer@2.3.0";
import { createRequire, isBuiltin } from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { remember } from "../../text/memo.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that has packages.
const LEXER = "npm:cjs-module-lexer@2.3.0";

let lexer: typeof Lexer;
const standIns = new Map<string, string | undefined>();

export async function prepareLexer(): Promise<void> {
  lexer = await import(LEXER) as typeof Lexer;
  await lexer.init();
}

/** The URL of a module with the same exports as such a file. Undefined for any other. */
export function standInFor(url: string): string | undefined {
  if (!/^file:.*\.c?js$/.test(url)) return undefined;
  return remember(standIns, url, () => {
    const entry = fileURLToPath(url);
    const files = new Set([entry]);
    const names = new Set<string>();
    let needsOne = false;
    for (const file of files) {
      try {
        const text = Deno.readTextFileSync(file);
        if (file === entry && !text.includes("require(")) break;
        const { exports, reexports } = lexer.parse(text);
        for (const name of exports) names.add(name);
        needsOne ||= reexports.some((each) => !each.startsWith(".") && !isBuiltin(each));
        reexports.map((each) => createRequire(file).resolve(each)).filter(isAbsolute).forEach((each) =>
          files.add(each)
        );
      } catch {
        // It is no CommonJS, or has a fault that running it will show.
      }
    }
    return needsOne ? `data:text/javascript,${encodeURIComponent(moduleOf(entry, names))}` : undefined;
  });
}

function moduleOf(file: string, names: ReadonlySet<string>): string {
  const quote = JSON.stringify;
  const named = [...names].filter((name) => name !== "default")
    .map((name, index) => `const n${index} = all[${quote(name)}]; export { n${index} as ${quote(name)} };`);
  return `import { createRequire } from "node:module";
    const all = createRequire(${quote(file)})(${quote(file)});
    export default all; ${named.join(" ")}`;
}
