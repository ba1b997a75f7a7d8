import { decodeHTML, decodeHTMLStrict } from "npm:entities@9.0.0/decode";
import { type Edit, withEdits } from "./html_elements.ts";
import { type Token, tokensOf, valueOf } from "./html_tokens.ts";

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
/** It looks back from the attribute's name, which lets V8 skip ahead several characters at a time. */
const ANCHOR = /(?:\sid|name(?<=<a\s(?:[^<>]{0,999}\s)?name))\s?=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

export function escapeHTML(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => ESCAPES[character]) : text;
}

/** Also drops the characters that XML cannot hold in any form. */
export function escapeXML(text: string): string {
  // deno-lint-ignore no-control-regex
  return escapeHTML(text.toWellFormed().replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, ""));
}

/** Decodes the references that CommonMark knows, which all end in a semicolon. */
export function decodeReferences(text: string): string {
  return text.includes("&") ? text.replace(REFERENCE, (reference) => decodeHTMLStrict(reference)) : text;
}

/**
 * What a piece of HTML says.
 *
 * @param isParting Whether a space is to stand for an opening tag.
 */
export function textOfHTML(html: string, isParting?: (open: Token) => boolean): string {
  let text = "";
  for (const token of tokensOf(html)) {
    if (token.type === "text" && !token.name) text += html.slice(token.start, token.end);
    else if (token.type === "open" && isParting?.(token)) text += " ";
  }
  return decodeHTML(text);
}

export interface Attribute {
  readonly tag: string;
  readonly name: string;
  readonly value: string;
  /** Where its tag starts. */
  readonly offset: number;
}

/** Gives `change` each attribute outside comments and scripts. It answers with a new value, or undefined. */
export function rewriteAttributes(
  html: string,
  change: (attribute: Attribute) => string | undefined,
): string {
  const edits: Edit[] = [];
  for (const { name: tag, start: offset, attributes } of tokensOf(html)) {
    for (const attribute of attributes) {
      const { name, typed, start, end } = attribute;
      if (typed === undefined) continue;
      const value = valueOf(attribute);
      const changed = change({ tag, name, value, offset }) ?? value;
      if (changed === value) continue;
      edits.push({ start, end, text: `${html.slice(start, start + name.length)}="${escapeHTML(changed)}"` });
    }
  }
  return withEdits(html, edits);
}

/** Gives `change` each URL that the HTML links to or loads. */
export function rewriteURLs(html: string, change: (url: string, attribute: Attribute) => string): string {
  return rewriteAttributes(html, (attribute) => {
    const { name, value } = attribute;
    if (/^(href|src|poster|action|data-url)$/.test(name)) return change(value, attribute);
    return name === "srcset" ? rewriteSrcset(value, (url) => change(url, attribute)) : undefined;
  });
}

/** A URL ends at white space, so it may have commas of its own anywhere but at its end. */
export function rewriteSrcset(srcset: string, change: (url: string) => string): string {
  return srcset.replace(/([^\s,](?:\S*[^\s,])?)([^,]*)/g, (_, url, size) => change(url) + size);
}

/**
 * The names that a `#fragment` can point at. It may find too many, never too few, so it needs no tokens, which
 * would take over ten times as long for every page. It also finds those in markup that a script adds.
 */
export function anchorsIn(html: string): string[] {
  const anchors: string[] = [];
  for (let match; (match = ANCHOR.exec(html));) {
    anchors.push(decodeReferences(match[1] ?? match[2] ?? match[3]));
  }
  // V8's slice of a text keeps all of it in memory, and these outlast their page.
  return JSON.parse(JSON.stringify(anchors));
}

/** Whether it is a whole page, and no part of one. */
export function isDocument(html: string): boolean {
  return /^\s*(<!doctype|<html[\s>])/i.test(html);
}
