/** Code as Hugo writes it, for fences and for the functions that highlight. */
import type { Block } from "../../../markdown/tree.ts";
import type { Scope } from "../../../render/jobs/rendering.ts";
import { warn } from "../../../render/jobs/roles.ts";
import { openingTag } from "../../../render/prose/attributes.ts";
import { MOST_HIGHLIGHTED, rangesOf } from "../../../render/prose/code/code_block.ts";
import { grammarOf } from "../../../render/prose/code/grammars.ts";
import { isPlain, loadHighlighter } from "../../../render/prose/code/highlight.ts";
import { type Fields, toFlag, toNumber, toText as fieldText } from "../../../text/fields.ts";
import { escapeHTML } from "../../../text/html.ts";
import type { Namespace } from "../go/template/context.ts";
import { toDict, toText } from "../go/template/convert.ts";
import { member } from "../go/template/members.ts";
import { type Dict, isDict, safeHTML, type Value } from "../go/template/values.ts";
import { struct } from "../objects/structs.ts";
import type { Run, Runtime } from "../run.ts";
import { blockHTML, codeTag, linesHTML, type Look, tokensHTML } from "./chroma.ts";
import { hookFor, nextOrdinal, typedValues } from "./render_hook.ts";
import { styleNamed } from "./styles.ts";
import { linesOf } from "./tokens.ts";
import uncoloured from "./uncoloured.txt" with { type: "text" };

interface Code {
  readonly text: string;
  readonly language: string;
  /** With keys in lower case. */
  readonly options: Fields;
  readonly attributes?: Readonly<Record<string, string>>;
  /** Among the page's fences. */
  readonly ordinal?: number;
}

const OPTION =
  /^(anchorlinenos|codefences|guesssyntax|hl_inline|hl_lines|lineanchors|linenos|linenostart|linenumbersintable|noclasses|nohl|style|tabwidth|wrapperclass)$/;
/** Chroma knows these and highlight.js does not, so they have the elements of code without its colours. */
const UNCOLOURED = new Set(uncoloured.trim().split(/\s/));

export function renderCodeBlock(
  block: Extract<Block, { type: "code" }>,
  text: string,
  scope: Scope,
  runtime: Runtime,
): string {
  const { language, line } = block;
  if (block.isIndented || toFlag(scope.page.language.settings.highlight.codefences) === false) {
    return `<pre><code${language && ` class="language-${escapeHTML(language)}"`}>${
      escapeHTML(text)
    }</code></pre>`;
  }
  const entries = Object.entries({ ...block.options, ...block.attributes });
  const [options, attributes] = [true, false]
    .map((isOption) => Object.fromEntries(entries.filter(([key]) => OPTION.test(key) === isOption)));
  const hook = hookFor("codeblock", language.toLowerCase(), scope);
  if (hook) {
    const fields = { Options: typedValues(options), Attributes: typedValues(attributes) };
    return hook({ Type: language, Inner: text.replace(/\n$/, ""), ...fields }, line, runtime);
  }
  if (language === "goat") warn(scope, line, "this GoAT diagram is shown as code, since Gossamer draws none");
  return highlight({ text, language, options, attributes, ordinal: nextOrdinal("code", scope) }, line, scope)
    .whole;
}

export const HIGHLIGHTING: Namespace<Run> = {
  CanHighlight(language) {
    return highlighterOf(toText(language).toLowerCase(), this.scope) !== undefined;
  },
  Highlight(text, language = "", given = "") {
    if (isDict(language)) [language, given] = ["", language];
    const options = readOptions(given);
    const code = {
      text: toText(options.code as Value ?? text),
      language: toText(options.type as Value ?? language),
      options,
    };
    return safeHTML(highlight(code, this.call.line, this.scope).whole);
  },
  HighlightCodeBlock(context, given = "") {
    const field = (name: string): Value => member(context, name, [], this);
    const options = { ...readOptions(field("Options")), ...readOptions(given) };
    const attributes = Object.entries(toDict(field("Attributes"))).map((
      [key, value],
    ) => [key, toText(value)]);
    const { whole, inner } = highlight(
      {
        text: `${toText(options.code as Value ?? field("Inner"))}\n`,
        language: toText(options.type as Value ?? field("Type")),
        options,
        attributes: Object.fromEntries(attributes),
        ordinal: field("Ordinal") as number,
      },
      this.call.line,
      this.scope,
    );
    return struct("highlight.HighlightResult", { Wrapped: safeHTML(whole), Inner: safeHTML(inner) });
  },
};

/** A map, or text such as "linenos=table,hl_lines=2 4". */
function readOptions(options: Value): Fields {
  const pairs = isDict(options)
    ? Object.entries(options as Dict)
    : toText(options).split(",").map((pair) => pair.split("="));
  return Object.fromEntries(
    pairs.filter(({ length }) => length > 1)
      .map(([key, value]) => [key.trim().toLowerCase(), [value].flat(2).map(toText).join(" ")]),
  );
}

function highlighterOf(name: string, { rendering }: Scope): ((code: string) => string) | undefined {
  if (UNCOLOURED.has(name)) return escapeHTML;
  return isPlain(name)
    ? undefined
    : rendering.need(`language ${name}`, () => loadHighlighter(name)) ?? undefined;
}

function highlight(code: Code, line: number, scope: Scope): { whole: string; inner: string } {
  const { text, attributes = {} } = code;
  const options = { ...scope.page.language.settings.highlight, ...code.options };
  const name = code.language.toLowerCase();
  const known = highlighterOf(name, scope), isGuessed = !known && toFlag(options.guesssyntax) === true;
  const language = isGuessed ? "fallback" : code.language;
  const isInline = toFlag(options.hl_inline) === true;
  const inlineTag = `<code class="code-inline language-${escapeHTML(language)}">`;
  if (!known && !isGuessed) {
    const inner = escapeHTML(text);
    return {
      inner,
      whole: isInline
        ? `${inlineTag}${inner}</code>`
        : `<pre tabindex="0">${codeTag(language)}${inner}</code></pre>`,
    };
  }
  const colour = known && text.length <= MOST_HIGHLIGHTED ? known : escapeHTML;
  const lines = linesOf(colour(text), grammarOf(name)), look = lookOf(options, code.ordinal, line, scope);
  if (isInline) {
    const inner = tokensHTML(lines.flat(), look);
    return { inner, whole: `${inlineTag}${inner}</code>` };
  }
  const inner = linesHTML(lines, look);
  const { class: own, ...others } = attributes;
  const classes = [fieldText(options.wrapperclass) ?? "highlight", own].filter(Boolean).join(" ");
  const harmless = Object.entries(others).filter(([key]) => !key.startsWith("on"));
  const opening = openingTag("div", { class: classes, ...Object.fromEntries(harmless) }, scope);
  return { inner, whole: `${opening}${blockHTML(inner, lines.length, language, look)}</div>` };
}

function lookOf(options: Fields, ordinal: number | undefined, line: number, scope: Scope): Look {
  const name = fieldText(options.style) || "monokai";
  const hasClasses = toFlag(options.noclasses) === false;
  if (!hasClasses && !styleNamed(name)) {
    const message = `there is no highlighting style "${name}", so code has the colours of "monokai"`;
    if (name === scope.page.language.settings.highlight.style) {
      scope.rendering.diagnostics.push({ severity: "warning", message });
    } else warn(scope, line, message);
  }
  const numbers = fieldText(options.linenos)?.trim(), marked = fieldText(options.hl_lines)?.trim();
  const usual = toFlag(options.linenumbersintable) === false ? "inline" : "table";
  const prefix = fieldText(options.lineanchors) || (ordinal === undefined ? "" : `hl-${ordinal}`);
  return {
    style: hasClasses ? undefined : styleNamed(name) ?? styleNamed("monokai"),
    tabWidth: toNumber(options.tabwidth) ?? 4,
    numbers: numbers === "table" || numbers === "inline" ? numbers : toFlag(numbers) ? usual : undefined,
    firstNumber: toNumber(options.linenostart) ?? 1,
    anchor: toFlag(options.anchorlinenos) ? prefix && `${prefix}-` : undefined,
    isMarked: marked ? rangesOf(marked) : undefined,
  };
}
