/** Reports the mistakes that are valid Markdown, but leave signs on the page or take text from it. */
import { tokensOf } from "../text/html_tokens.ts";
import { countLineBreaks } from "../text/words.ts";
import { type Context, note, warn } from "./context.ts";
import type { Token, Tokens } from "./lexer/marked.ts";
import { ELEMENTS } from "./lexer/stray_tags.ts";
import { COMPONENT_TAG, LINT_RULES, SIGNS } from "./lint_rules.ts";

/** It takes the place of code and of all else that is no longer text. */
const OTHER = "\ufffc";
/** The elements that must be closed. A name with a hyphen is a custom one's. */
const OTHER_ELEMENT =
  /^(audio|canvas|dialog|iframe|math|object|script|select|style|svg|textarea|time|title|video)$|-/;

export function lintText(
  paragraph: Tokens.Paragraph | Tokens.Text | Tokens.Heading,
  line: number,
  context: Context,
): void {
  if (!SIGNS.test(paragraph.raw)) return;
  const text = typedText(paragraph.tokens ?? []);
  if (!SIGNS.test(text)) return;
  const { dialect, masked } = context;
  for (const { pattern, applies, isDoubtful, message, hint } of LINT_RULES) {
    const at = applies?.(dialect) === false ? -1 : text.search(pattern);
    if (at < 0) continue;
    const report = isDoubtful ? note : warn;
    report(context, line + masked.linesIn(text.slice(0, at)), message, hint);
  }
}

function typedText(tokens: readonly Token[]): string {
  return tokens.map((token) => {
    const isAddress = token.type === "link" && token.raw === token.text;
    if (token.type === "text" || isAddress) return token.raw;
    // The signs of emphasis may be a formula's.
    if (token.type === "em") return `_${typedText(token.tokens ?? [])}_`;
    return token.type === "strong" ? `**${typedText(token.tokens ?? [])}**` : token.raw.replace(/.+/g, OTHER);
  }).join("");
}

/** A fence that the page's end closes is a mistake if the text goes on in it. */
export function reportOpenFence({ raw, codeBlockStyle }: Tokens.Code, line: number, context: Context): void {
  if (codeBlockStyle || !context.dialect.lint || /[`~]/.test(raw.trimEnd().at(-1)!)) return;
  if (!/\n[ \t]*\n\s*\S/.test(raw) || context.shared.depth > 1) return;
  warn(
    context,
    line,
    "this code is never closed, so it takes the rest of the text",
    "end it with the fence that starts it",
  );
}

/** Only JSX has braces around a value. Any other tag with such a name may be XML or a placeholder, so it gets a note. */
export function lintHTML(html: string, line: number, context: Context): void {
  if (!context.dialect.lint || !/<[A-Z][A-Z\d]*[a-z]/.test(html)) return;
  for (const { type, name, start, end } of tokensOf(html)) {
    const tag = html.slice(start, end);
    if (type !== "open" || !/^<[A-Z][A-Z\d]*[a-z]/.test(tag)) continue;
    const hasProps = /\w=\{(?!\{[<%])/.test(tag.replace(/"[^"]*"|'[^']*'/g, ""));
    if (!hasProps && (ELEMENTS.has(name) || OTHER_ELEMENT.test(name))) continue;
    const report = hasProps ? warn : note;
    return report(context, line + countLineBreaks(html, start), COMPONENT_TAG.message, COMPONENT_TAG.hint);
  }
}

/** An open comment would hide the page's footer too. */
export function withCommentClosed(html: string, line: number, context: Context): string {
  if (!/^\s*<!--/.test(html) || html.includes("-->")) return html;
  warn(context, line, "a comment is never closed, so it hides the rest of the text", "end it with -->");
  return `${html}-->`;
}
