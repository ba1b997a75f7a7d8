/** MDX to a JavaScript module, by `@mdx-js/mdx`. */
import type * as MDX from "npm:@mdx-js/mdx@3.1.1";
import type { Root } from "npm:@types/mdast@4.0.4";
import type * as GFM from "npm:remark-gfm@4.0.1";
import type * as SourceMap from "npm:source-map@0.7.6";
import { SourceError } from "../../diagnostic.ts";
import { splitPage } from "../../text/front_matter.ts";
import { nameOf } from "../../text/paths.ts";
import { type Passage, takePassages } from "./passages.ts";

// Not literals in `import()`, which Deno would fetch ahead.
const PACKAGES = ["npm:@mdx-js/mdx@3.1.1", "npm:remark-gfm@4.0.1", "npm:source-map@0.7.6"];

/** Plain data, which the cache keeps until the file changes. */
export interface Compiled {
  readonly code: string;
  readonly sourceMap: string;
  readonly passages: readonly Passage[];
}

/** What the compiler throws. */
interface Message {
  readonly reason?: string;
  readonly line?: number;
  readonly column?: number;
  readonly ruleId?: string;
  readonly cause?: Error;
}

/** @throws {SourceError} When the text is no MDX. */
export async function compile(text: string, file: string): Promise<Compiled> {
  const [mdx, gfm, { SourceMapGenerator }] = await Promise.all(PACKAGES.map((each) => import(each))) as [
    typeof MDX,
    typeof GFM,
    typeof SourceMap,
  ];
  const { body, line } = splitPage(text);
  // Blank lines take the place of the front matter, so that every line keeps its number.
  const value = "\n".repeat(line - 1) + body;
  let passages: Passage[] = [];
  try {
    const built = await mdx.compile({ path: file, value }, {
      format: "mdx",
      // Only then does each element know where it stands.
      development: true,
      jsxImportSource: "gossamer-jsx",
      remarkPlugins: [gfm.default, () => (root: Root) => void (passages = takePassages(root))],
      SourceMapGenerator,
    });
    const sourceMap = JSON.stringify({ ...built.map, sources: [encodeURIComponent(nameOf(file))] });
    return { code: String(built), sourceMap, passages };
  } catch (error) {
    if (error instanceof RangeError) throw new SourceError("the MDX nests too deeply");
    throw (error as Message).reason ? syntaxError(error as Message, value) : error;
  }
}

function syntaxError({ reason = "", cause, ...place }: Message, text: string): SourceError {
  // An element that the text's end leaves open has its place in the message alone.
  const [, ...stated] = /\((\d+):(\d+)-/.exec(reason) ?? [];
  const [line, column] = stated.length ? stated.map(Number) : [place.line, place.column];
  const typed = text.split("\n")[(line ?? 0) - 1] ?? "";
  const message = [reason, cause?.message].filter(Boolean).join(": ").replace(" with acorn", "");
  return new SourceError(`this is no valid MDX: ${message}`, { line, column, hint: hintFor(typed, reason) });
}

/** For what Markdown allows and MDX does not. */
function hintFor(line: string, reason: string): string | undefined {
  if (/\{\{[<%]/.test(line)) return "an MDX page has no shortcodes; import a component";
  if (/^#.*\{#/.test(line)) return "give a heading its id with {/* #name */}";
  if (/\$.*\\[a-z]+\{/.test(line)) return "put a formula in a fenced block of the language math";
  if (reason.includes("closing tag")) return "close every tag, as in <br />, and write \\< for the sign";
  if (reason.includes("import/exports")) return "this is JavaScript without types, up to the next blank line";
  return reason.includes("note:") ? undefined : "write \\{ and \\< for those signs in text";
}
