/**
 * `marked` tries each block rule's regular expression at each line. These overrides first ask whether the
 * rule can match at all, which saves a third of its time, and keep it from reading a text over and over.
 */
import { SourceError } from "../../diagnostic.ts";
import type { Dialect } from "../dialect.ts";
import { DIVIDER, endOfDividerLine } from "../divider.ts";
import { ATTRIBUTE_LINE } from "./attribute_lists.ts";
import { Tokenizer, type Tokens } from "./marked.ts";
import { strayTagTest } from "./stray_tags.ts";
import { countCells, filled, withExtraCellsJoined, withPhrasesWhole } from "./tables.ts";
import { lineAt, type TableToken } from "./tokens.ts";

/** A blank line and then anything at the margin, at which a list would otherwise go on if it is an item. */
const ITEM_AFTER_BLANK = /\n[ \t]*\n(?=\S)/;
const LONGEST_SPLIT_LIST = 50_000;
/** A blank line, or where a quote goes on after lines without its sign. */
const QUOTE_GAP = /\n(?:[ \t]*\n|(?! {0,3}>)[^\n]*\n(?= {0,3}>))/g;
const MOST_QUOTE_GAPS = 30;
/** Short rows are filled up, so without a bound the cells would be the square of the text. */
const MOST_COLUMNS = 200;
const LONGEST_JOINED = 20_000;
const LEADING_DIVIDER = new RegExp(`^ {0,3}${DIVIDER.source}[ \\t]*`, "i");
const BELOW_TABLE = new RegExp(`\\n {0,3}${ATTRIBUTE_LINE}`);

export class BlockTokenizer extends Tokenizer {
  protected readonly isStrayTag: (src: string) => boolean;
  readonly #dialect: Dialect;
  readonly #hasUnderlines: boolean;
  /** How many lists and quotes are open. */
  #containers = 0;
  #isDivided = false;

  constructor(text: string, dialect: Dialect) {
    super();
    this.#dialect = dialect;
    // Where raw HTML is dropped, a warning names the tag.
    this.isStrayTag = dialect.lint && dialect.rawHTML ? strayTagTest(text) : () => false;
    this.#hasUnderlines = /^[ \t>]*(?:=+|-+)[ \t]*$/m.test(text);
  }

  override fences(src: string): Tokens.Code | undefined {
    return startsWithOneOf(src, "`~") ? super.fences(src) : undefined;
  }

  override heading(src: string): Tokens.Heading | undefined {
    return startsWithOneOf(src, "#") ? super.heading(src) : undefined;
  }

  override hr(src: string): Tokens.Hr | undefined {
    return startsWithOneOf(src, "-_*") ? super.hr(src) : undefined;
  }

  override blockquote(src: string): Tokens.Blockquote | undefined {
    if (!startsWithOneOf(src, ">")) return undefined;
    return this.#container(() => super.blockquote(src.slice(0, reachOfQuote(src))));
  }

  override list(src: string): Tokens.List | undefined {
    if (!startsWithOneOf(src, "-*+0123456789")) return undefined;
    const isSplit = this.#dialect.blankEndsList && this.#containers === 0;
    const end = isSplit ? src.slice(0, LONGEST_SPLIT_LIST).search(ITEM_AFTER_BLANK) : -1;
    const reach = end < 0 ? src : src.slice(0, end);
    return this.#container(() => super.list(reach));
  }

  override html(src: string): Tokens.HTML | undefined {
    if (!startsWithOneOf(src, "<") || this.isStrayTag(src)) return undefined;
    if (!this.#dialect.shortcodes) return super.html(src);
    // What follows a divider on its line is Markdown.
    const [raw] = LEADING_DIVIDER.exec(src) ?? [];
    return raw ? { type: "html", raw, text: raw, pre: false, block: true } : this.#htmlUpToDivider(src);
  }

  override def(src: string): Tokens.Def | undefined {
    return startsWithOneOf(src, "[") ? super.def(src) : undefined;
  }

  override table(src: string): Tokens.Table | undefined {
    const secondLine = src.indexOf("\n") + 1;
    if (!this.#dialect.tables || !secondLine || !startsWithOneOf(src, "|:-", secondLine)) return undefined;
    const rule = lineAt(src, secondLine);
    if (rule.length > MOST_COLUMNS && rule.split(/-:? *\| *:?-/).length > MOST_COLUMNS) {
      throw new SourceError(`a table has over ${MOST_COLUMNS} columns`);
    }
    const table = this.#mendedTable(src, rule);
    // What is no table after all joins the text above, which `marked` copies to do so. A long one ends instead.
    const above = this.lexer.state.lastToken;
    const isLong = (above?.type === "paragraph" || above?.type === "text") &&
      above.raw.length > LONGEST_JOINED;
    return table ?? (isLong ? this.paragraph(src) as Tokens.Generic as Tokens.Table : undefined);
  }

  override lheading(src: string): Tokens.Heading | undefined {
    return this.#hasUnderlines ? super.lheading(src) : undefined;
  }

  /** In a list `marked` would take a paragraph line by line, and look through its rest at each. */
  override text(src: string): Tokens.Text | undefined {
    const paragraph = this.paragraph(src);
    return paragraph && { type: "text", raw: paragraph.raw, text: paragraph.text, tokens: paragraph.tokens };
  }

  /** The first divider that ends a line also ends the HTML, as a blank line would, and as it does in Hugo. */
  #htmlUpToDivider(src: string): Tokens.HTML | undefined {
    const html = super.html(src);
    const end = html && !this.#isDivided && endOfDividerLine(html.raw);
    if (!end) return html;
    this.#isDivided = true;
    const raw = src.slice(0, end);
    return { ...html, raw, text: raw.trimEnd() };
  }

  #mendedTable(src: string, rule: string): TableToken | undefined {
    const header = lineAt(src, 0);
    // The head and the rule may differ in their cells, where pipes show that they are a table's.
    const isHead = (this.#dialect.lint && header.includes("|") && rule.includes("|")) ||
      countCells(header) === countCells(rule);
    const [whole] = /[|:]/.test(rule) && isHead && this.rules.block.table.exec(src) || [];
    if (!whole) return undefined;
    const end = this.#dialect.blockAttributes ? whole.search(BELOW_TABLE) : -1;
    const raw = whole.slice(0, end < 0 ? undefined : end).replace(/(?<!\n)\n+$/, "");
    const joined: number[] = [];
    const lines = raw.split("\n");
    const columns = Math.max(countCells(rule), countCells(withPhrasesWhole(header, countCells(rule))));
    if (columns > MOST_COLUMNS) throw new SourceError(`a table has over ${MOST_COLUMNS} columns`);
    lines.splice(0, 2, filled(withPhrasesWhole(header, columns), columns, " "), filled(rule, columns, "-"));
    const rows = lines.map((typed, index) => {
      const row = withPhrasesWhole(typed, columns);
      const shortened = withExtraCellsJoined(row, columns);
      if (shortened) joined.push(index);
      return shortened ?? row;
    });
    const table = super.table(rows.join("\n"));
    return table && { ...table, raw, joined };
  }

  #container<T>(read: () => T): T {
    this.#containers++;
    const token = read();
    this.#containers--;
    return token;
  }
}

/** `marked` reads all that a quote may reach before it finds where it ends, and again after each gap. */
function reachOfQuote(src: string): number {
  QUOTE_GAP.lastIndex = 0;
  for (let gaps = 1; QUOTE_GAP.test(src); gaps++) {
    const hasEnded = !startsWithOneOf(src, ">", QUOTE_GAP.lastIndex);
    if (hasEnded || gaps === MOST_QUOTE_GAPS) return QUOTE_GAP.lastIndex;
  }
  return src.length;
}

function startsWithOneOf(src: string, characters: string, offset = 0): boolean {
  while (src[offset] === " ") offset++;
  return offset < src.length && characters.includes(src[offset]);
}
