import { expect, expectOptions } from "../../arguments.ts";
import { placed } from "../../diagnostic.ts";
import { asksForMath, COMMONMARK, GOSSAMER, withMath, withPatterns } from "../../markdown/dialect.ts";
import { parsePassage } from "../../markdown/parse.ts";
import type { Document } from "../../markdown/tree.ts";
import { normalizeText } from "../../text/decode.ts";
import { lowerKeys, toFlag, valueAt } from "../../text/fields.ts";
import { readFrontMatter, splitPage } from "../../text/front_matter.ts";
import { usualPlugins } from "../plugin_loader.ts";

/** Options of {@linkcode parse}. */
export interface ParseOptions {
  /** `"commonmark"` turns off every extension, front matter and heading ids included. */
  readonly dialect?: "gossamer" | "commonmark";
  /** The name that diagnostics give the text. */
  readonly file?: string;
}

/**
 * Reads a page: front matter, `@X` macro lines and Markdown.
 *
 * ```ts
 * import { parse } from "gossamer";
 * const { blocks } = parse("##(panel)Dues\nPay by May.");
 * if (blocks[0].type !== "panel") throw new Error("expected a panel");
 * ```
 *
 * @throws {SourceError} For malformed front matter, or nesting past the limits.
 */
export function parse(text: string, options: ParseOptions = {}): Document {
  expect(typeof text === "string", "parse()", "a page's text as a string", text);
  expectOptions("parse()", options, '{ file: "a.md" }', { file: "string" });
  const { file } = options;
  const isKnown = ["gossamer", "commonmark"].includes(options.dialect ?? "gossamer");
  expect(isKnown, 'the option "dialect" of parse()', '"gossamer" or "commonmark"', options.dialect);
  text = normalizeText(text);
  const { grammar } = usualPlugins();
  try {
    if (options.dialect === "commonmark") {
      const parsed = parsePassage({ text, line: 1 }, { dialect: COMMONMARK, grammar });
      return { frontMatter: {}, macros: {}, ...parsed, dialect: "commonmark" };
    }
    const page = splitPage(text);
    const frontMatter = readFrontMatter(page);
    const fields = lowerKeys(frontMatter);
    const usual = asksForMath((key) => valueAt(fields, key)) ? withMath(GOSSAMER) : GOSSAMER;
    const dialect = withPatterns(usual, toFlag(fields.patterns));
    const { blocks, diagnostics } = parsePassage({ text: page.body, line: page.line }, { dialect, grammar });
    return {
      frontMatter,
      macros: page.macros,
      blocks,
      diagnostics: diagnostics.map((each) => ({ ...each, file })),
    };
  } catch (error) {
    throw placed(error, file);
  }
}
