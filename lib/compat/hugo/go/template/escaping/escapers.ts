/** How `html/template` writes a value in each place. */
import { remember } from "../../../../../text/memo.ts";
import { toJSON, unicodeEscape } from "../json.ts";
import { show, stringOf } from "../print.ts";
import { GoObject, isNil, Safe, type SafeKind, type Value } from "../values.ts";
import { kindOfAttribute, type Written } from "./html_places.ts";
import { intern, type Place } from "./place.ts";
import { stripTags } from "./strip_tags.ts";

/** What Go writes for a value that is not safe where it stands. */
const REFUSED = "ZgotmplZ";
const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\0": "\ufffd" };
const SHORT: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\f": "\\f", "\r": "\\r" };
const IN_STRING = /[^ -\uffff]|["`&'+/<>\\\u2028\u2029]/g;
/** Attributes of plain text that change what an element does. */
const POTENT =
  /^(async|challenge|charset|content|crossorigin|defer|(form)?(enctype|method|novalidate)|form|keytype|language|pattern|rel|sandbox|srcdoc|type|value)$/;

const VALUE_PLACES = new WeakMap<Place, Place>();

export function escapeValue(before: Place, value: Value): Written {
  const place = remember(VALUE_PLACES, before, placeOfValue);
  const text = isNil(value) || place.mode === "script" ? "" : show(value);
  const kind = value instanceof Safe ? value.kind : undefined;
  const inner = place.mode === "script" ? scriptValue(value) : escapeIn(place, text, kind);
  if (!place.delimiter) return { text: inner, place };
  const isHTML = kind === "HTML" && (place.mode === "plain" || place.mode === "scriptType");
  const quoted = isHTML ? escapeKeepingReferences(stripTags(inner)) : escapeText(inner);
  return {
    text: place.delimiter === " " ? quoted.replace(/[\t-\r =`]/g, reference) || REFUSED : quoted,
    place,
  };
}

/** A value starts a name or an unquoted attribute where the text has started none. */
function placeOfValue(place: Place): Place {
  const { mode, kind, divides } = place;
  if (mode === "tag" || mode === "afterName") return intern({ ...place, mode: "name", kind: "plain" });
  if (mode === "beforeValue") return placeOfValue(intern({ ...place, mode: kind, delimiter: " " }));
  return mode === "script" && !divides ? intern({ ...place, divides: true }) : place;
}

function escapeIn(place: Place, text: string, kind: SafeKind | undefined): string {
  switch (place.mode) {
    case "text":
      return kind === "HTML" ? text : escapeText(text);
    case "rawText":
      return kind === "HTML" ? escapeKeepingReferences(text) : escapeText(text);
    case "name":
      return kind === "HTMLAttr" ? text : attributeName(text.toLowerCase());
    case "url":
    case "styleURL":
    case "styleString":
      return escapeURLPart(place, text, kind === "URL");
    case "srcset":
      return kind === "URL"
        ? normalizeURL(text).replaceAll(",", "%2c")
        : text.split(",").map(candidate).join(",");
    case "scriptString":
      return text.replace(kind === "JSStr" ? /[^ -\uffff]|["`&'+/<>\u2028\u2029]/g : IN_STRING, scriptEscape);
    case "scriptTemplate":
      return text.replace(IN_STRING, scriptEscape).replace(/[${}]/g, unicodeEscape);
    case "scriptPattern":
      return text.replace(IN_STRING, scriptEscape).replace(/[$()*.?[\]^{|}-]/g, "\\$&") || "(?:)";
    case "style":
      return kind === "CSS" ? text : styleValue(text);
    case "plain":
    case "scriptType":
      return text;
    default:
      return "";
  }
}

function reference(character: string): string {
  return NAMED[character] ?? `&#${character.charCodeAt(0)};`;
}

function escapeText(text: string): string {
  // Most text has nothing to escape, and looking costs far less than replacing.
  return /["&'+<>\0]/.test(text) ? text.replace(/["&'+<>\0]/g, reference) : text;
}

function escapeKeepingReferences(html: string): string {
  return html.replace(/["'+<>\0]/g, reference);
}

/** As Go's `html.EscapeString`, which leaves `+` alone. */
export function escapeString(text: string): string {
  return text.replace(/["&'<>]/g, reference);
}

function attributeName(name: string): string {
  return /^[a-z\d]+$/.test(name) && kindOfAttribute(name) === "plain" && !POTENT.test(name) ? name : REFUSED;
}

function escapeURLPart({ mode, urlPart }: Place, text: string, isSafe: boolean): string {
  if (urlPart === "query") return isSafe ? normalizeURL(text) : text.replace(/[^\w.~-]+/g, percentEncode);
  const allowed = urlPart === "start" && !isSafe && !hasSafeScheme(text) ? `#${REFUSED}` : text;
  return mode === "styleString" ? styleString(allowed) : normalizeURL(allowed);
}

function hasSafeScheme(url: string): boolean {
  return !/^[^:/]*:/.test(url) || /^(https?|mailto):/i.test(url);
}

function normalizeURL(url: string): string {
  return url.replace(/[^\w.~!#$&*+,/:;=?@[\]%-]+|%(?![\da-f]{2})/gi, percentEncode);
}

function percentEncode(text: string): string {
  return new TextEncoder().encode(text).toHex().replace(/../g, "%$&");
}

/** One of a `srcset`'s: an address, and perhaps a size. */
function candidate(text: string): string {
  const [, space, url, size] = /^(\s*)(\S*)([^]*)$/.exec(text)!;
  return hasSafeScheme(url) && /^[\sa-z\d]*$/i.test(size) ? space + normalizeURL(url) + size : `#${REFUSED}`;
}

function scriptEscape(character: string): string {
  return character === "/" || character === "\\"
    ? `\\${character}`
    : SHORT[character] ?? unicodeEscape(character);
}

function scriptValue(value: Value): string {
  if (value instanceof Safe && value.kind === "JS") return value.text;
  if (value instanceof Safe && value.kind === "JSStr") return `"${value.text}"`;
  const json = toJSON(value instanceof GoObject ? stringOf(value) ?? value : value);
  // Spaces keep a number or a keyword from running into the code around it.
  return /\w/.test(json.at(-1)!) ? ` ${json} ` : json;
}

function styleString(text: string): string {
  return text.replace(/[\0\t\n\f\r"&'()+/:;<>\\{}]/g, (character, at: number) => {
    if (character === "\\") return "\\\\";
    return `\\${character.charCodeAt(0).toString(16)}${/^[\da-f\s]?$/i.test(text.charAt(at + 1)) ? " " : ""}`;
  });
}

function styleValue(text: string): string {
  const isUnsafe = /[\0"'()/;@[\\\]`{}<>]|--/.test(text) ||
    /expression|mozbinding/i.test(text.replace(/\W/g, ""));
  return isUnsafe ? REFUSED : text;
}
