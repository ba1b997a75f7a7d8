/** Reads a page's marked text as Pagefind does: its words, its anchors, its title and its first picture. */
import { decodeReferences } from "../../text/html.ts";
import { NOT_TEXT } from "./pagefind.ts";

export interface PageText {
  readonly words: readonly string[];
  readonly headings: readonly Heading[];
  readonly anchors: readonly Anchor[];
  readonly fields: { image?: string; image_alt?: string; title?: string };
}

/** From the number of its first word to that after its last. */
interface Heading {
  readonly level: number;
  readonly start: number;
  readonly end: number;
}

interface Anchor {
  readonly element: string;
  readonly id: string;
  text: string;
  /** The number of the word that follows its opening tag. */
  readonly location: number;
}

interface OpenElement {
  readonly name: string;
  readonly isSkipped: boolean;
  readonly heading?: Omit<Heading, "end">;
  /** Those that its text is a part of. */
  readonly anchors: readonly Anchor[];
}

const TAG =
  /<(?:!--[^]*?(?:-->|$)|(script|style|iframe|noscript)[\s/>][^]*?(?:<\/\1\s*>|$)|(\/?)([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>)/gi;
const IGNORED = /\sdata-pagefind-ignore(?![\w-])/;
const FIRST_TITLE = /<h1(?:\s[^>]*)?>([^]*?<\/h1>)/i;
const SKIPPED = new Set(["head", "label", "form", "svg", "footer", "nav", "template"]);
const SKIPPED_CLASS = new RegExp(`(?:^|\\s)(?:${NOT_TEXT.join("|")})(?:\\s|$)`);
const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const SENTENCES = new Set("h1 h2 h3 h4 h5 h6 p td div ul li article section".split(" "));
const PHRASES = new Set(
  "a abbr acronym b bdo big button cite code dfn em i kbd map object output q samp select small span strong sub sup textarea time tt var"
    .split(" "),
);
const NEEDS_STOP = /[\p{Alpha}\p{M}\p{Nd}\p{Pc}'")$*]$/u;
/** White space is Unicode's, which differs from JavaScript's by two characters. */
const WORD = /[^\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;
const ATTRIBUTES = Object.fromEntries(
  ["id", "class", "src", "alt"].map((
    name,
  ) => [name, new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i")]),
);

export function readPageText(html: string): PageText {
  const text = read(html);
  // A heading that is left out of the text still gives the title.
  text.fields.title ||= read(`<h1>${FIRST_TITLE.exec(html)?.[1] ?? ""}`).fields.title;
  return text;
}

function read(html: string): PageText {
  const reader = new PageReader();
  let end = 0;
  for (let tag; (tag = TAG.exec(html)); end = TAG.lastIndex) {
    if (tag.index > end) reader.addText(html.slice(end, tag.index));
    const [, , slash, name, attributes] = tag;
    if (slash) reader.close(name.toLowerCase());
    else if (name) reader.open(name.toLowerCase(), attributes);
  }
  return reader.finish();
}

/** As Pagefind counts them. */
export function splitWords(text: string): string[] {
  return text.replaceAll("\u200b", "").match(WORD) ?? [];
}

function wordsIn(html: string): string[] {
  return splitWords(decodeReferences(html));
}

class PageReader {
  readonly #words: string[] = [];
  readonly #headings: Heading[] = [];
  readonly #anchors: Anchor[] = [];
  readonly #open: OpenElement[] = [{ name: "", isSkipped: false, anchors: [] }];
  #title?: string;
  #picture?: { image: string; image_alt: string };
  /** What has been read since the words were last counted, and its last piece. */
  #text = "";
  #last = "";

  addText(text: string): void {
    const { isSkipped, anchors } = this.#open[this.#open.length - 1];
    if (isSkipped) return;
    this.#append(text);
    for (const anchor of anchors) anchor.text += text;
  }

  open(name: string, attributes: string): void {
    const outer = this.#open[this.#open.length - 1];
    const isIgnored = outer.isSkipped || IGNORED.test(attributes);
    const isSkipped = isIgnored || SKIPPED.has(name) ||
      SKIPPED_CLASS.test(valueOf("class", attributes) ?? "");
    if (!isSkipped && (name === "br" || SENTENCES.has(name))) this.#append(" ");
    let anchors = PHRASES.has(name) ? outer.anchors : [];
    const id = isIgnored ? undefined : valueOf("id", attributes)?.replace(/\s/g, "");
    if (id !== undefined) {
      anchors = [...anchors, { element: name, id, text: "", location: this.#countWords() }];
      this.#anchors.push(anchors.at(-1)!);
    }
    const image = name === "img" && this.#title && !this.#picture ? valueOf("src", attributes) : undefined;
    if (image !== undefined) this.#picture = { image, image_alt: valueOf("alt", attributes) ?? "" };
    if (VOID.has(name) || (name === "svg" && attributes.endsWith("/"))) return;
    const isHeading = !isSkipped && /^h[1-6]$/.test(name);
    const heading = isHeading ? { level: Number(name[1]), start: this.#countWords() } : undefined;
    this.#open.push({ name, isSkipped, heading, anchors });
  }

  /** With all that is still open within it. An end tag that closes nothing is passed over. */
  close(name: string): void {
    const depth = this.#open.findLastIndex((element) => element.name === name);
    while (depth > 0 && this.#open.length > depth) {
      const { isSkipped, heading } = this.#open.pop()!;
      if (heading?.level === 1) {
        this.#title ||= this.#words.slice(heading.start).concat(wordsIn(this.#text)).join(" ");
      }
      if (!isSkipped && SENTENCES.has(name)) this.#append(NEEDS_STOP.test(this.#last.slice(-2)) ? ". " : " ");
      if (heading) this.#headings.push({ ...heading, end: this.#countWords() });
    }
  }

  finish(): PageText {
    this.#countWords();
    for (const anchor of this.#anchors) anchor.text = wordsIn(anchor.text).join(" ");
    const fields = { ...this.#picture, title: this.#title };
    return { words: this.#words, headings: this.#headings, anchors: this.#anchors, fields };
  }

  #append(text: string): void {
    this.#text += text;
    this.#last = text;
  }

  /** A word ends here. */
  #countWords(): number {
    for (const word of wordsIn(this.#text)) this.#words.push(word);
    this.#text = this.#last = "";
    return this.#words.length;
  }
}

function valueOf(name: string, attributes: string): string | undefined {
  const match = attributes && ATTRIBUTES[name].exec(attributes);
  return match ? decodeReferences(match[1] ?? match[2] ?? match[3]) : undefined;
}
