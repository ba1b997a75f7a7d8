/** Reads a text into blocks, and with it the inner texts of its shortcodes and the files that it includes. */
import { placed, SourceError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { lowerKeys } from "../text/fields.ts";
import { countLineBreaks } from "../text/words.ts";
import { toBlocks } from "./blocks.ts";
import { type Context, withParts } from "./context.ts";
import { Footnotes } from "./footnotes.ts";
import { lexBlocks, lexPhrase } from "./lexer/lex.ts";
import type { Included, Passage, Reading, State } from "./reading.ts";
import { type Call, type Piece, splitShortcodes } from "./shortcodes/calls.ts";
import { readColumns } from "./shortcodes/columns.ts";
import { embed, findFile, readIncluded } from "./shortcodes/includes.ts";
import { Masked } from "./shortcodes/masking.ts";
import { findTags, unescapeTags } from "./shortcodes/tags.ts";
import { renumber, splice, writtenHTML, writtenText } from "./shortcodes/written.ts";
import type { Block, ShortcodeNode } from "./tree.ts";

export function readPassage({ text, line, isHTML, isPhrase, syntax }: Passage, outer: State): Block[] {
  const state = syntax === outer.syntax && isHTML === outer.isHTML ? outer : { ...outer, syntax, isHTML };
  const { dialect, grammar, shared, diagnostics } = state;
  const file = state.files.at(-1);
  for (const { preprocess } of isHTML || syntax ? [] : grammar.extensions) {
    text = preprocess?.(text, (offset, message, hint) =>
      diagnostics.push({ severity: "warning", file, line: line + offset, message, hint })) ?? text;
  }
  try {
    const typed = piecesOf(text, line, state);
    const { pieces, typedLine } = splice(state.templates?.apply(typed, file, state.parent) ?? typed, line);
    const masked = new Masked(pieces, shared.calls, dialect.cjkEmphasis && !isHTML && !syntax);
    const context: Context = {
      dialect,
      grammar,
      shared,
      masked,
      diagnostics: typedLine ? { push: (each) => diagnostics.push(renumber(each, typedLine)) } : diagnostics,
      file,
      typedLine,
      expand: (call) => expand(call, state),
      expandInCode: (call) => expandInCode(call, state),
      embed: (wanted, at) => embed(wanted, typedLine?.(at) ?? at, state, readWithFootnotes),
    };
    if (isHTML) {
      return [withParts({ type: "html", line, html: masked.restore(masked.text) }, masked.text, context)];
    }
    if (syntax) return renumber(syntax(masked.text, line, context), typedLine);
    const tokens = (isPhrase ? lexPhrase : lexBlocks)(masked.text, state, shared);
    return renumber(toBlocks(tokens, line, context), typedLine);
  } catch (error) {
    const refusal = error instanceof RangeError ? new SourceError("the Markdown nests too deeply") : error;
    throw placed(refusal, file, line + densestLine(text));
  }
}

/** The text, split around its outermost calls. */
export function piecesOf(text: string, line: number, reading: Reading): Piece[] {
  const hasTags = reading.dialect.shortcodes && text.includes("{{");
  return hasTags ? splitShortcodes(text, line, (name) => isKnown(name, reading)) : [text];
}

function isKnown(name: string, { grammar, shortcodes, templates }: Reading): boolean {
  const key = name.toLowerCase();
  return grammar.shortcodes.has(key) || Boolean(shortcodes?.has(key) || templates?.has(key));
}

/** In lower case; undefined when the site has a shortcode of its own by that name. */
function builtInName({ name }: Call, { shortcodes }: State): string | undefined {
  return shortcodes?.has(name.toLowerCase()) ? undefined : name.toLowerCase();
}

function expand(call: Call, state: State): ShortcodeNode {
  const { name, args, params, inner, line } = call;
  const role = state.grammar.shortcodes.get(name.toLowerCase())?.role;
  const node = { type: "shortcode", line, name, args, params, ...role && { role } } as const;
  const written = call.write?.()?.map((piece) => typeof piece === "string" ? piece : expand(piece, state));
  if (written) return { ...node, isWritten: true, blocks: [writtenHTML(written, line)] };
  const builtIn = builtInName(call, state) ?? "";
  const { place, isPaired, isVerbatim } = state.grammar.shortcodes.get(builtIn) ?? {};
  const file = state.files.at(-1);

  const included = findIncluded(call, state);
  if (included) {
    return { ...node, inner: "", blocks: [readIncluded(included, call, state, readWithFootnotes)] };
  }
  if (call.isUnclosed && isPaired) {
    const message = `the shortcode "${name}" is never closed`;
    state.diagnostics.push({
      severity: "warning",
      file,
      line,
      message,
      hint: `end its text with {{< /${name} >}}`,
    });
  }
  if (inner === undefined) return { ...node, blocks: [] };
  if (isVerbatim) return { ...node, inner: verbatim(inner, call, state), blocks: [] };
  if (state.depth >= LIMITS.shortcodeDepth) {
    throw new SourceError(`shortcodes nest over ${LIMITS.shortcodeDepth} deep`, { file, line });
  }

  // A site's own shortcode may take its text as it was typed, and then nothing is dropped from it.
  const diagnostics = builtIn ? state.diagnostics : [];
  const isInLine = !call.isAlone && !inner.includes("\n") && place !== "block";
  const isPhrase = isInLine || place === "inline";
  // Nothing says that an unknown shortcode would take its text for anything else than its page does.
  const isHTML = state.isHTML && !isKnown(name, state);
  const within = { ...state, diagnostics, depth: state.depth + 1, parent: call };
  const read = (text: string, line: number): Block[] => {
    const passage = { text: withoutNestingIndent(text), line, isPhrase, isHTML, syntax: state.syntax };
    return readWithFootnotes(passage, within, place === "block");
  };
  const start = line + call.innerOffset;
  const blocks = builtIn === "columns" ? readColumns(inner, start, read) : read(inner, start);
  return { ...node, inner, blocks, ...!builtIn && diagnostics.length > 0 && { diagnostics } };
}

/** A text within another has its own labels for footnotes, and a box also lists them itself. */
function readWithFootnotes(passage: Passage, state: State, isBox = false): Block[] {
  if (!passage.text.includes("[^")) return readPassage(passage, state);
  const footnotes = new Footnotes(state.shared.footnotes, isBox);
  const blocks = readPassage(passage, { ...state, shared: { ...state.shared, footnotes } });
  return blocks.concat(footnotes.close(passage.line));
}

/** Inner text that is no Markdown, in which only templates are run. */
function verbatim(inner: string, call: Call, state: State): string {
  const { templates, files } = state;
  if (!templates || !findTags(inner).some(({ name }) => templates.has(name.toLowerCase()))) {
    return unescapeTags(inner);
  }
  return writtenText(
    templates.apply(piecesOf(inner, call.line + call.innerOffset, state), files.at(-1), call),
  );
}

function expandInCode(call: Call, state: State): ShortcodeNode | string {
  if (!isKnown(call.name, state)) return call.source;
  return findIncluded(call, state)?.text.replace(/\n$/, "") ?? expand(call, state);
}

/** Calls that are only indented to show their nesting are not code. */
function withoutNestingIndent(inner: string): string {
  const indent = /^\s*?\n([ \t]+)\{\{[<%]/.exec(inner)?.[1];
  return (indent ? inner.replaceAll(`\n${indent}`, "\n") : inner).replace(/^[ \t]+/, "");
}

/** The file that a call includes, if it is an include and within the limits. */
function findIncluded(call: Call, state: State): Included | undefined {
  if (state.grammar.shortcodes.get(builtInName(call, state) ?? "")?.role !== "include") return undefined;
  return findFile(String(lowerKeys(call.params).file ?? call.args[0] ?? ""), call.line, state);
}

/** The lexer cannot say where it gave up. The line with the longest run of signs is the likely place. */
function densestLine(text: string): number {
  let densest = { length: 0, index: 0 };
  for (const { 0: { length }, index } of text.matchAll(/[ \t>*_[+|:-]{10,}/g)) {
    if (length > densest.length) densest = { length, index };
  }
  return countLineBreaks(text, densest.index);
}
