/** Colours code at build time, through highlight.js. */
import type { HLJSApi, Language, LanguageFn } from "npm:highlight.js@11.12.0";
import { remember } from "../../../text/memo.ts";
import { grammarOf } from "./grammars.ts";

type Highlighter = (code: string) => string;

const LIBRARY = "npm:highlight.js@11.12.0";
const PLAIN = /^(|text|txt|plain|plaintext|none|no-?highlight|output|tree|goat)$/;
/** Readable on the light ground that a block of code gets where no stylesheet of ours is loaded. */
const COLOURS: readonly (readonly [RegExp, string])[] = [
  [/^(comment|quote)/, "#646b76"],
  [/^(keyword|doctag|template-tag|name|selector-tag|deletion)/, "#a3267c"],
  [/^(string|regexp|addition|code)/, "#1d6f3a"],
  [/^(number|literal|symbol|bullet|variable|template-variable|meta)/, "#a04a00"],
  [/^(title|section|attr|property|selector|link)/, "#1f5cb8"],
  [/^(type|built_in)/, "#0a6c78"],
];
const colouredTags = new Map<string, string>();

export function isPlain(language: string): boolean {
  return PLAIN.test(language);
}

/** Null for a language that is unknown. */
export async function loadHighlighter(typed: string): Promise<Highlighter | null> {
  // An instance of its own, since what a language makes of embedded code depends on which others are loaded.
  const hljs = (await import(`${LIBRARY}/lib/core`)).default.newInstance() as HLJSApi;
  const register = async (name: string): Promise<boolean> => {
    if (hljs.listLanguages().includes(name)) return true;
    const module = /^[\w-]+$/.test(name) &&
      await import(`${LIBRARY}/lib/languages/${name}`).catch(() => undefined);
    if (!module) return false;
    hljs.registerLanguage(name, module.default as LanguageFn);
    for (const embedded of embeddedIn(hljs.getLanguage(name)!)) await register(embedded);
    return true;
  };
  const name = grammarOf(typed);
  let language: string | undefined = name;
  if (!await register(name)) {
    const all: HLJSApi = (await import(LIBRARY)).default;
    language = all.listLanguages().find((each) => all.getLanguage(each) === all.getLanguage(name));
    if (!language || !await register(language)) return null;
  }
  // An apostrophe needs no escape in text, and the rest of a page has none.
  return (code) => hljs.highlight(code, { language, ignoreIllegals: true }).value.replaceAll("&#x27;", "'");
}

function embeddedIn(language: Language): string[] {
  const parts = new Set<object>([language]);
  const names: string[] = [];
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      if (key === "subLanguage") names.push(...[value].flat());
      else if (typeof value === "object" && value !== null) parts.add(value);
    }
  }
  return names;
}

/** Colours by attribute, for a page that has no stylesheet of ours. */
export function withInlineColours(html: string): string {
  return html.replace(/<span class="[^"]*">/g, (tag) => remember(colouredTags, tag, colouredTag));
}

function colouredTag(tag: string): string {
  const scope = tag.replace(/^<span class="(?:hljs-)?/, "");
  const colour = COLOURS.find(([scopes]) => scopes.test(scope))?.[1];
  return colour ? `<span style="color:${colour}">` : "<span>";
}

/** Splits highlighted code into lines that each close the spans which they open. */
export function splitLines(html: string): string[] {
  const open: string[] = [];
  return html.replace(/\n$/, "").split("\n").map((line) => {
    const opening = open.join("");
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === "</span>") open.pop();
      else open.push(tag);
    }
    return opening + line + "</span>".repeat(open.length);
  });
}
