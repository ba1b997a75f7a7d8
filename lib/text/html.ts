import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from "npm:entities@9.0.0/decode";

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
const UNPARSED = /<!--[^]*?(?:-->|$)|(<(script|style|textarea)\b[^<>]*>)[^]*?(?:<\/\2>|$)/;
const TAG = /<[a-z][^\s<>/]*(?:"[^"]*"|'[^']*'|[^"'<>])*>/;
const MARKUP = new RegExp(`${UNPARSED.source}|${TAG.source}`, "gi");
const ATTRIBUTE = /(\s)([^\s"'<>/=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/g;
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

/** What a piece of HTML says. */
export function textOfHTML(html: string): string {
  return decodeHTML(html.replace(MARKUP, "").replace(/<\/[a-z][^<>]*>/gi, ""));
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
  const rewrite = (source: string, offset: number): string => {
    if (!source.includes("=")) return source;
    const tag = /[^\s<>/]+/.exec(source)![0].toLowerCase();
    return source.replace(ATTRIBUTE, (whole, space, name, double, single, bare) => {
      const typed: string = double ?? single ?? bare;
      const value = typed.includes("&") ? decodeHTMLAttribute(typed) : typed;
      const changed = change({ tag, name: name.toLowerCase(), value, offset }) ?? value;
      return changed === value ? whole : `${space}${name}="${escapeHTML(changed)}"`;
    });
  };
  return html.replace(MARKUP, (whole, opening: string | undefined, _name, offset: number) => {
    if (opening) return rewrite(opening, offset) + whole.slice(opening.length);
    return whole.startsWith("<!--") ? whole : rewrite(whole, offset);
  });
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

/** The names that a `#fragment` can point at. It may find too many, never too few. */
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

/** Puts tags at the end of a page's head, or of the page if it has none. */
export function addToHead(html: string, tags: string): string {
  const end = /<\/head>|<body[\s>]/i.exec(html)?.index ?? html.length;
  return html.slice(0, end) + tags + html.slice(end);
}
