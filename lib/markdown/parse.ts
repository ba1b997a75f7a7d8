import { SourceError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { normalizeText } from "../text/decode.ts";
import { lowerKeys, toFlag } from "../text/fields.ts";
import { readFrontMatter, splitPage } from "../text/front_matter.ts";
import { countLineBreaks } from "../text/words.ts";
import { toBlocks } from "./blocks.ts";
import { type Context, partsOf, type Shared } from "./context.ts";
import { COMMONMARK, type Dialect, GOSSAMER, withPatterns } from "./dialect.ts";
import { HeadingIds } from "./heading_ids.ts";
import { lex } from "./lex.ts";
import { Masked } from "./masking.ts";
import { BUILT_IN_SHORTCODES, VERBATIM_SHORTCODES } from "./shortcode_names.ts";
import { type Call, splitShortcodes, unescapeShortcodes } from "./shortcode_syntax.ts";
import type { Block, Document } from "./tree.ts";

/** Options of {@linkcode parse}. */
export interface ParseOptions {
  /** `"commonmark"` turns off every extension, front matter and heading ids included. */
  readonly dialect?: "gossamer" | "commonmark";
  /** The name that diagnostics give the text. */
  readonly file?: string;
}

/** A text to read, and how. */
export interface Passage {
  readonly text: string;
  /** The line of its file on which it starts. */
  readonly line: number;
  /** HTML, in which only shortcodes are read. */
  readonly isHTML?: boolean;
}

export interface Reading {
  readonly dialect: Dialect;
  /** The site's own shortcodes, in lower case. */
  readonly shortcodes?: ReadonlySet<string>;
  /** Finds the file that an `include` in `from` names. Without it the call stays a shortcode. */
  include?(name: string, from: string | undefined): (Passage & { readonly file: string }) | undefined;
}

/**
 * Reads a page: front matter, `@X` macro lines and Markdown.
 *
 * ```ts
 * import { parse } from "./parse.ts";
 * const { blocks } = parse("##(panel)Dues\nPay by May.");
 * if (blocks[0].type !== "panel") throw new Error("expected a panel");
 * ```
 *
 * @throws {SourceError} For malformed front matter, or nesting past the limits.
 */
export function parse(text: string, options: ParseOptions = {}): Document {
  const { file } = options;
  text = normalizeText(text);
  try {
    if (options.dialect === "commonmark") {
      const parsed = parsePassage({ text, line: 1 }, { dialect: COMMONMARK });
      return { frontMatter: {}, macros: {}, ...parsed, dialect: "commonmark" };
    }
    const page = splitPage(text), frontMatter = readFrontMatter(page);
    const dialect = withPatterns(GOSSAMER, toFlag(lowerKeys(frontMatter).patterns));
    const { blocks, diagnostics } = parsePassage({ text: page.body, line: page.line }, { dialect });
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

export function parsePassage(passage: Passage, reading: Reading): Pick<Document, "blocks" | "diagnostics"> {
  const shared: Shared = {
    labels: { links: Object.create(null), footnotes: new Set() },
    ids: new HeadingIds(),
    diagnostics: [],
    noteTexts: new Map(),
    notes: new Map(),
  };
  if (reading.dialect.headingAttributes && passage.text.includes("{#")) {
    for (const [, id] of passage.text.matchAll(/^#.*\{#([^\s{}]+)[^{}\n]*\}[ \t]*$/gm)) {
      shared.ids.reserve(id);
    }
  }
  const blocks = read(passage, { ...reading, shared, files: [], included: { count: 0, length: 0 } });
  // A footnote's text may refer to further ones, which join the map while it is walked.
  const texts: Block[][] = [];
  for (const label of shared.notes.keys()) texts.push(shared.noteTexts.get(label)?.() ?? []);
  const notes = [...shared.notes.values()].map(({ references }, index) => ({
    references,
    blocks: texts[index],
  }));
  if (notes.length) blocks.push({ type: "footnotes", line: texts[0][0]?.line ?? passage.line, notes });
  return { blocks, diagnostics: shared.diagnostics };
}

interface State extends Reading {
  readonly shared: Shared;
  /** The includes that lead to this text, outermost first. */
  readonly files: readonly string[];
  readonly included: { count: number; length: number };
}

function read({ text, line, isHTML }: Passage, state: State): Block[] {
  const { dialect, shared, shortcodes, files } = state;
  const isKnown = (name: string): boolean =>
    BUILT_IN_SHORTCODES.has(name.toLowerCase()) || Boolean(shortcodes?.has(name.toLowerCase()));
  const pieces = dialect.shortcodes && text.includes("{{") ? splitShortcodes(text, line, isKnown) : [text];
  const masked = new Masked(pieces, dialect.cjkEmphasis && !isHTML);
  const context: Context = {
    dialect,
    shared,
    masked,
    file: files.at(-1),
    expand: (call, at) => expand(call, at, state),
  };
  if (isHTML) {
    return [{
      type: "html",
      line,
      html: masked.restore(masked.text),
      parts: partsOf(masked.text, line, context),
    }];
  }
  try {
    return toBlocks(lex(masked.text, dialect, shared.labels), line, context);
  } catch (error) {
    const tooDeep = error instanceof RangeError ? new SourceError("the Markdown nests too deeply") : error;
    throw placed(tooDeep, context.file, line + deepestLine(text));
  }
}

function expand(call: Call, line: number, state: State): ReturnType<Context["expand"]> {
  const { name, args, params, inner } = call, key = name.toLowerCase();
  const isBuiltIn = !state.shortcodes?.has(key);
  const included = key === "include" && isBuiltIn && include(call, line, state);
  if (included) return included;
  const node = { type: "shortcode", line, name, args, params } as const;
  if (inner === undefined) return { ...node, blocks: [] };
  if (isBuiltIn && VERBATIM_SHORTCODES.has(key)) {
    return { ...node, inner: unescapeShortcodes(inner), blocks: [] };
  }
  // Calls that are only indented to show their nesting are not code.
  const indent = /^\s*?\n([ \t]+)\{\{[<%]/.exec(inner)?.[1];
  const text = (indent ? inner.replaceAll(`\n${indent}`, "\n") : inner).replace(/^[ \t]+/, "");
  return { ...node, inner, blocks: read({ text, line: line + call.innerOffset }, state) };
}

function include(
  { args, params }: Call,
  line: number,
  state: State,
): ReturnType<Context["expand"]> | undefined {
  const { files, included } = state;
  const found = state.include?.(params.file ?? args[0] ?? "", files.at(-1));
  if (!found) return undefined;
  const refuse = (message: string): never => {
    throw new SourceError(message, { file: files.at(-1), line });
  };
  if (files.includes(found.file)) refuse(`${found.file} includes itself`);
  if (files.length >= LIMITS.includeDepth) refuse(`includes nest over ${LIMITS.includeDepth} deep`);
  if (++included.count > LIMITS.includes) refuse(`the page has over ${LIMITS.includes} includes`);
  if ((included.length += found.text.length) > LIMITS.textBytes) {
    refuse(`includes add over ${LIMITS.textBytes} characters`);
  }
  const blocks = read(found, { ...state, files: [...files, found.file] });
  const hidden = toFlag(params.hidefirstheading ?? args[1])
    ? blocks.findIndex(({ type }) => type === "heading")
    : -1;
  return {
    type: "include",
    line,
    file: found.file,
    blocks: hidden < 0 ? blocks : blocks.toSpliced(hidden, 1),
  };
}

/** The lexer cannot say where it gave up. The line with the most signs of nesting is the likely place. */
function deepestLine(text: string): number {
  let deepest = { length: 0, index: 0 };
  for (const { 0: { length }, index } of text.matchAll(/[ \t>*_[+-]{20,}/g)) {
    if (length > deepest.length) deepest = { length, index };
  }
  return countLineBreaks(text, deepest.index);
}

/** Gives a `SourceError` the file and line that it lacks. */
function placed(error: unknown, file: string | undefined, line?: number): unknown {
  if (!(error instanceof SourceError)) return error;
  const { diagnostic } = error;
  return new SourceError(diagnostic.message, {
    ...diagnostic,
    file: diagnostic.file ?? file,
    line: diagnostic.line ?? line,
  });
}
