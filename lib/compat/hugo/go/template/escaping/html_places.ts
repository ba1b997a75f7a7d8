/**
 * Follows a template's own text through HTML. Go does this once for all branches, and refuses a template whose
 * branches disagree; following the branch that is taken gives the same result for every other.
 */
import { decodeReferences } from "../../../../../text/html.ts";
import { remember } from "../../../../../text/memo.ts";
import type { TextNode } from "../syntax.ts";
import { stepInCode } from "./code_places.ts";
import { intern, type Place, START, type Step, urlPartAfter, type ValueKind } from "./place.ts";

export interface Written {
  readonly text: string;
  readonly place: Place;
}

const OPENING = /<!--|<(\/?)([a-z](?:[:-]?[a-z\d])*)/i;
const SCRIPT_TYPE =
  /^\s*(module|application\/(ld\+)?json|(application|text)\/(x-)?(java|ecma|j|live)script[\d.]*)?\s*(;|$)/i;
const URL_ATTRIBUTE =
  /^(action|archive|background|cite|classid|codebase|data|formaction|href|icon|longdesc|manifest|poster|profile|usemap|xmlns)$|src|ur[il]/;
/** The elements whose attributes or text have rules of their own, each with the place after its tag. */
const TEXT_MODES: ReadonlyMap<string, Partial<Place>> = new Map<string, Partial<Place>>([
  ["script", { mode: "script", kind: "script" }],
  ["style", { mode: "style", kind: "style" }],
  ["textarea", { mode: "rawText" }],
  ["title", { mode: "rawText" }],
  ["meta", START],
]);

const WRITTEN = new WeakMap<TextNode, Map<Place, Written>>();

/** The text as it is written, which is without comments, and the place after it. */
export function afterText(start: Place, node: TextNode): Written {
  return remember(remember(WRITTEN, node, () => new Map()), start, () => {
    const { text, place } = follow(start, node.text, step);
    return { text, place: intern(place) };
  });
}

function follow(place: Place, rest: string, read: (place: Place, text: string) => Step): Written {
  let text = "";
  while (rest) {
    const { length, change, output = rest.slice(0, length) } = read(place, rest);
    [text, rest, place] = [text + output, rest.slice(length), { ...place, ...change }];
  }
  return { text, place };
}

export function kindOfAttribute(typed: string): ValueKind {
  const whole = typed.toLowerCase();
  if (whole.startsWith("xmlns:")) return "url";
  const name = whole.replace(/^data-|^[^:]*:/, "");
  if (name === "style" || name === "srcset") return name;
  if (name.startsWith("on")) return "script";
  return URL_ATTRIBUTE.test(name) && name !== "srcdoc" && name !== "srclang" ? "url" : "plain";
}

function step(place: Place, text: string): Step {
  if (place.delimiter) return stepInValue(place, text);
  switch (place.mode) {
    case "text":
      return stepInText(text);
    case "comment": {
      const end = text.indexOf("-->");
      return end < 0 ? { length: text.length, output: "" } : { length: end + 3, output: "", change: START };
    }
    case "tag":
    case "name":
    case "afterName":
    case "beforeValue":
      return stepInTag(place, text);
    default:
      return stepInElement(place, text);
  }
}

function escapeStray(text: string): string {
  return text.replace(/<(?!!doctype)/gi, "&lt;");
}

function stepInText(text: string): Step {
  const match = OPENING.exec(text);
  if (!match) return { length: text.length, output: escapeStray(text) };
  const [whole, slash, name] = match;
  const before = escapeStray(text.slice(0, match.index)), length = match.index + whole.length;
  if (!name) return { length, output: before, change: { mode: "comment" } };
  const element = !slash && TEXT_MODES.has(name.toLowerCase()) ? name.toLowerCase() : "";
  return { length, output: before + whole, change: { mode: "tag", element } };
}

function stepInTag({ mode, element, kind }: Place, text: string): Step {
  const space = /^[ \t\n\f\r]*/.exec(text)![0].length, next = text[space];
  if (mode === "name") {
    const length = text.search(/[ \t\n\f\r=>]|$/);
    return { length, change: length < text.length ? { mode: "afterName" } : undefined };
  }
  if (space) return { length: space };
  if (mode === "afterName") {
    return next === "=" ? { length: 1, change: { mode: "beforeValue" } } : leaveValue(element, 0);
  }
  if (mode === "beforeValue") {
    const isQuoted = next === '"' || next === "'";
    return { length: Number(isQuoted), change: { mode: kind, delimiter: isQuoted ? next : " " } };
  }
  if (next === ">") return { length: 1, change: { ...START, element, ...TEXT_MODES.get(element) } };
  const [name] = /^[^][^ \t\n\f\r=>]*/.exec(text)!;
  const isType = element === "script" && name.toLowerCase() === "type";
  return {
    length: name.length,
    change: { mode: "name", kind: isType ? "scriptType" : kindOfAttribute(name) },
  };
}

function leaveValue(element: string, length: number): Step {
  return { length, change: { ...START, mode: "tag", element } };
}

function stepInValue(place: Place, text: string): Step {
  const { delimiter, mode, kind, element } = place, { length } = text;
  const end = delimiter === " " ? text.search(/[ \t\n\f\r>]/) : text.indexOf(delimiter);
  if (end >= 0) {
    const isData = mode === "scriptType" && !SCRIPT_TYPE.test(text.slice(0, end));
    return leaveValue(isData ? "" : element, delimiter === " " ? end : end + 1);
  }
  const value = decodeReferences(text);
  if (element === "meta" && mode === "plain" && /\burl\s*=\s*$/i.test(value)) {
    return { length, change: { mode: "url", urlPart: "start" } };
  }
  const isCode = kind === "script" || kind === "style";
  return {
    length,
    change: isCode ? follow(place, value, stepInCode).place : { urlPart: urlPartAfter(place, value) },
  };
}

function stepInElement(place: Place, text: string): Step {
  const { element, mode } = place;
  // As in Go, a script's strings and comments may hold its end tag, which is then escaped or dropped.
  const isQuoted = element === "script" && mode !== "script";
  const end = isQuoted ? -1 : text.search(new RegExp(`</${element}[> \\t\\n\\f/]`, "i"));
  if (end === 0) return { length: 0, change: START };
  const inner = end < 0 ? text : text.slice(0, end);
  return mode === "rawText" ? { length: inner.length, output: escapeStray(inner) } : stepInCode(place, inner);
}
