/** Follows a template's own text through scripts and styles, as far as strings and comments go. */
import { type Place, type Step, urlPartAfter } from "./place.ts";

const SCRIPT_MARK = /["'`{}]|\/[/*]?|<!--|-->|#!/;
const STYLE_MARK = /["']|\/[/*]|(?<![\w-])url\s*\(\s*(["']?)/i;
/** How code ends when a value must come next, and no operator can. */
const WANTS_VALUE =
  /(?:[,<>=*%&|^?!~([:;{}]|(?<!\d)\.|(?<!\+)\+|(?<!-)-|(?<![\w$])(?:break|case|continue|delete|do|else|finally|in|instanceof|return|throw|try|typeof|void))$/;

export function stepInCode(place: Place, text: string): Step {
  switch (place.mode) {
    case "script":
      return stepInScript(place, text);
    case "style":
      return stepInStyle(text);
    case "blockComment":
    case "lineComment":
      return stepInComment(place, text);
    case "styleString":
    case "styleURL": {
      const end = findUnescaped(text, place.quote || " \t\n\f\r)");
      if (end < 0) return { length: text.length, change: { urlPart: urlPartAfter(place, text) } };
      return { length: end + 1, change: { mode: "style", quote: "", urlPart: "start" } };
    }
    default:
      return stepInLiteral(place, text);
  }
}

function stepInScript({ braces, divides: before }: Place, text: string): Step {
  const match = SCRIPT_MARK.exec(text);
  const code = text.slice(0, match?.index), last = code.trimEnd().slice(-12);
  const divides = last ? !WANTS_VALUE.test(last) : before;
  if (!match) return { length: text.length, change: { divides } };
  const [mark] = match, length = code.length + mark.length;
  switch (mark) {
    case '"':
    case "'":
      return { length, change: { mode: "scriptString", quote: mark } };
    case "`":
      return { length, change: { mode: "scriptTemplate" } };
    case "/":
      return { length, change: divides ? { divides: false } : { mode: "scriptPattern" } };
    case "{":
      return { length, change: { divides: false, braces: braces && `${braces}{` } };
    case "}": {
      const mode = braces.endsWith("$") ? "scriptTemplate" : "script";
      return { length, change: { mode, divides: false, braces: braces.slice(0, -1) } };
    }
    default:
      return {
        length,
        output: code,
        change: { mode: mark === "/*" ? "blockComment" : "lineComment", divides },
      };
  }
}

function stepInLiteral({ mode, quote, braces }: Place, text: string): Step {
  const end = mode === "scriptPattern" ? endOfPattern(text) : findUnescaped(text, quote || "`$");
  const upTo = (length: number, change?: Partial<Place>): Step => ({
    length,
    change,
    output: text.slice(0, length).replace(/<(?=\/?script|!--)/gi, "\\x3C"),
  });
  if (end < 0) return upTo(text.length);
  if (text[end] !== "$") return upTo(end + 1, { mode: "script", quote: "", divides: true });
  return text[end + 1] === "{"
    ? upTo(end + 2, { mode: "script", divides: false, braces: `${braces}$` })
    : upTo(end + 1);
}

function endOfPattern(text: string): number {
  let isInClass = false;
  for (let at = 0; (at = findUnescaped(text, "/[]", at)) >= 0; at++) {
    if (text[at] !== "/") isInClass = text[at] === "[";
    else if (!isInClass) return at;
  }
  return -1;
}

function findUnescaped(text: string, characters: string, from = 0): number {
  for (let at = from; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (characters.includes(text[at])) return at;
  }
  return -1;
}

function stepInStyle(text: string): Step {
  const match = STYLE_MARK.exec(text);
  if (!match) return { length: text.length };
  const [mark, quote] = match, length = match.index + mark.length;
  if (quote !== undefined) return { length, change: { mode: "styleURL", quote } };
  if (mark[0] !== "/") return { length, change: { mode: "styleString", quote: mark } };
  const mode = mark === "/*" ? "blockComment" : "lineComment";
  return { length, output: text.slice(0, match.index), change: { mode } };
}

function stepInComment({ mode, kind }: Place, text: string): Step {
  const end = mode === "lineComment" ? text.search(/[\n\r\u2028\u2029]/) : text.indexOf("*/");
  const change = end < 0 ? undefined : { mode: kind };
  if (mode === "lineComment") return { length: end < 0 ? text.length : end, output: "", change };
  const length = end < 0 ? text.length : end + 2;
  // A line break within a comment can end a statement.
  return { length, output: kind === "script" && /[\n\r]/.test(text.slice(0, length)) ? "\n" : " ", change };
}
