/** The callouts of other generators, which would otherwise show their signs, or their text as code. */
import type { Lexer } from "../../markdown/lexer/marked.ts";
import { type Extension, lexNested, lineAt, type OwnToken } from "../../markdown/lexer/tokens.ts";

/** The pattern of where one starts. */
export const START_OF_ADMONITION =
  /(?:!!!|\?\?\?\+?) [a-z][\w -]{0,60}(?:".*")?[ \t]*\n\s{0,9}(?: {4}|\t)|:{3,} *\{? *\.?[a-z]/.source;

const INDENTED = /^(!!!|\?\?\?\+?) ([a-z][\w-]*)[\w -]*(?:"(.*)")?[ \t]*((?:\n(?:[ \t]*\n)*(?: {4}|\t).*)+)/;
const FENCED = /^:{3,} *(?:\{ *\.([a-z][\w-]*)([^{}]*)\}|([a-z][\w-]*)(?:\[(.*)\]| (.*))?)[ :]*$/;
const FOLDS: Readonly<Record<string, string>> = { "???": "-", "???+": "+" };
/** An open fence is looked at no further, which keeps the time linear. */
const MOST_LINES = 1000;
const DEEPEST = 8;

export const admonition: Extension = function (src) {
  if (src[0] === ":") return fenced(src, this.lexer);
  const match = (src[0] === "!" || src[0] === "?") && INDENTED.exec(src);
  if (!match) return undefined;
  const [raw, marks, kind, title = "", body] = match;
  const text = body.slice(1).replace(/^(?: {4}|\t)/gm, "");
  return calloutOf(raw, kind, FOLDS[marks] ?? "", title, text, this.lexer);
};

function fenced(src: string, lexer: Lexer): OwnToken | undefined {
  const first = lineAt(src, 0);
  const [, name, attributes = "", word, label, rest] = FENCED.exec(first) ?? [];
  if (!name && !word) return undefined;
  let code: string | undefined;
  for (
    let offset = first.length + 1, depth = 1, count = 0;
    offset < src.length && count < MOST_LINES;
    count++
  ) {
    const line = lineAt(src, offset);
    const fence = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
    if (fence && (!code || fence.startsWith(code))) code = code ? undefined : fence;
    else if (!code && line.startsWith(":::")) depth += /^:+\s*$/.test(line) ? -1 : 1;
    if (depth > DEEPEST) return undefined;
    if (depth === 0) {
      const kind = (name ?? word).replace(/^callout-/, "");
      const title = label ?? rest?.replace(/[ :]*$/, "") ?? /\btitle="(.*?)"/.exec(attributes)?.[1] ?? "";
      const text = src.slice(first.length + 1, offset);
      return calloutOf(
        src.slice(0, offset + line.length),
        kind,
        kind === "details" ? "-" : "",
        title,
        text,
        lexer,
      );
    }
    offset += line.length + 1;
  }
}

function calloutOf(
  raw: string,
  kind: string,
  sign: string,
  title: string,
  text: string,
  lexer: Lexer,
): OwnToken {
  return { type: "callout", raw, kind, sign, title: lexer.inline(title), body: lexNested(lexer, text) };
}
