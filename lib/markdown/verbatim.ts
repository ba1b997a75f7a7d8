/** Turns the blocks whose text is no Markdown into nodes: code, what a fence's language makes of it, and HTML. */
import { decodeReferences } from "../text/html.ts";
import { parseAttributes } from "./attributes.ts";
import { allowsHTML, type Context, withParts } from "./context.ts";
import { DIVIDER } from "./divider.ts";
import type { Tokens } from "./lexer/marked.ts";
import { lintHTML, reportOpenFence, withCommentClosed } from "./lint.ts";
import type { Block } from "./tree.ts";

/** MyST's `{code-block} python`, Pandoc's `{.python}`, and the `{r setup}` of R Markdown and Quarto. */
const LANGUAGE_IN_BRACES = /^\{(?:code[\w-]*\} +(\S+)|\s*\.([^\s}]+)|([a-z]+)(?=[,}]| +[^\s=]))/i;

export function toCode(token: Tokens.Code, line: number, context: Context): Block | undefined {
  const { dialect, masked } = context;
  const info = masked.restore(decodeReferences(token.lang ?? ""));
  // `marked` gives an empty block and a block of one empty line the texts "" and "\n".
  const body = token.text && `${token.text.replace(/\n$/, "")}\n`;
  const text = masked.restore(body);
  if (!dialect.fences) return { type: "code", line, language: info.split(/\s/)[0], text, options: {} };
  reportOpenFence(token, line, context);

  const [word] = /^[^\s{]*/.exec(info)!;
  const options = parseAttributes(info.slice(word.length));
  const language = word || (LANGUAGE_IN_BRACES.exec(info)?.slice(1).find(Boolean) ?? "");
  const kind = language.toLowerCase();
  const code = (): Block => withParts({ type: "code", line, language, text, options }, body, context);
  if (context.grammar.fences.has(kind)) return code();
  for (const { fence } of context.grammar.extensions) {
    const found = fence?.({ line, info, language: kind, body }, context);
    if (found !== undefined) return found ?? undefined;
  }
  if (dialect.leavesToTheme) {
    return token.codeBlockStyle ? { type: "code", line, language, text, options, isIndented: true } : code();
  }
  if (kind === "math" || kind === "katex") return { type: "math", line, tex: text, align: options.align };
  if (kind === "pgn") return { type: "game", line: line + 1, pgn: text };
  if (kind === "mermaid") {
    return { type: "diagram", line, text, align: options.align, zoom: options.zoom };
  }
  return code();
}

export function toHTML(html: string, line: number, context: Context): Block | undefined {
  if (context.dialect.lint) html = withCommentClosed(html, line, context);
  lintHTML(html, line, context);
  const hasDivider = context.dialect.shortcodes && DIVIDER.test(html);
  const rest = hasDivider ? html.replace(DIVIDER, "") : html;
  if (!rest.trim() || !allowsHTML(html, line, context)) {
    return hasDivider ? { type: "more", line } : undefined;
  }
  return withParts({ type: "html", line, html: context.masked.restore(html) }, html, context);
}
