/** What is known of an Org document while it is read. */
import type { Context } from "../../markdown/context.ts";
import type { Block } from "../../markdown/tree.ts";
import { keywordsIn } from "../../text/org_keywords.ts";
import type { Lexer, Line } from "./lines.ts";

/** What the texts of one document share. */
export interface OrgDocument {
  readonly lex: Lexer;
  /** The values of each keyword. */
  readonly keywords: Map<string, string[]>;
  /** The id that each headline's title, target or name stands for. */
  readonly anchors: Map<string, string>;
  /** The links that may mean one of those, which is known only at the end. */
  readonly links: { href: string }[];
  /** The references to footnotes, until their texts are known to be there. */
  readonly footnotes: { label: string; line: number }[];
  unnamedFootnotes: number;
  headlines: number;
  macroCalls: number;
}

export interface Reader extends Context {
  readonly document: OrgDocument;
  /** For the lines within an item, a quote or a footnote. */
  readBlocks(lines: readonly Line[]): Block[];
}

/** What a part of the text made, and the index of the line after it. */
export interface Step {
  readonly blocks: readonly Block[];
  readonly end: number;
}

export function noteKeywords(text: string, { keywords }: OrgDocument): void {
  for (const [key, value] of keywordsIn(text)) {
    if (!keywords.get(key)?.push(value)) keywords.set(key, [value]);
  }
}

/** The words of all the lines with one of these keywords. */
export function wordsOf({ keywords }: OrgDocument, ...keys: string[]): string[] {
  return keys.flatMap((key) => keywords.get(key) ?? []).join(" ").match(/\S+/g) ?? [];
}

/** What `#+MACRO: name text` or `#+LINK: name address` gives a name. */
export function definitionOf({ keywords }: OrgDocument, key: string, name: string): string | undefined {
  return keywords.get(key)?.findLast((value) => value.split(/\s/, 1)[0] === name)?.slice(name.length).trim();
}

/** Whether `#+OPTIONS:` has `name:nil`. */
export function isOff(document: OrgDocument, name: string): boolean {
  return wordsOf(document, "options").includes(`${name}:nil`);
}
