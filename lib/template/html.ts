/** HTML written as text, with values that cannot leave the place where they stand. */
import { type ComponentChildren, h, jsxTemplate, renderToString, type VNode } from "../preact.ts";
import { decodeReferences, escapeHTML } from "../text/html.ts";
import { remember } from "../text/memo.ts";

type Escape = (text: string) => string;

/** Where a value stands. In running text it may be markup; anywhere else it is text, escaped thus. */
type Slot = Escape | undefined;

const CONTENT_TAG =
  /<\/?(?:a|abbr|b|big|blockquote|br|cite|code|del|div|em|font|h[1-6]|i|img|ins|kbd|li|mark|ol|p|q|s|small|span|strong|sub|sup|u|ul)(?:\s[^<>]*)?\/?>/gi;
const STEP = /<!--|-->|<\/?[a-z][^\s/>]*|[>"']|[^\s"'<>/=]+\s*=/gi;

const byCode = (unsafe: RegExp, encode: (code: number) => string): Escape => (text) =>
  text.replace(unsafe, (character) => encode(character.charCodeAt(0)));
const inQuotes: Escape = (text) => escapeHTML(text).replaceAll("'", "&#39;");
const inTag = byCode(/[\s"'`=<>&]/g, (code) => `&#${code};`);
const inComment = byCode(/[-<>]/g, (code) => `&#${code};`);
const inScript = byCode(
  /["'`$\\<>&/*\n\r\u2028\u2029]/g,
  (code) => `\\u${code.toString(16).padStart(4, "0")}`,
);
const inStyle = byCode(/["'\\<>{};*\n\r]/g, (code) => `\\${code.toString(16)} `);

const compiled = new WeakMap<readonly string[], readonly Slot[]>();

/**
 * HTML that need not be balanced, such as the top half of a page. A value in running text is rendered like
 * a child in JSX. In an attribute, a title, a script or a style it is text, escaped for that place.
 *
 * ```ts
 * import { html } from "./html.ts";
 * const opening = (title: string) => html`<html><head><title>${title}</title></head><body>`;
 * ```
 */
export function html(strings: readonly string[], ...values: ComponentChildren[]): VNode {
  const slots = remember(compiled, strings, findSlots);
  const filled = values.map((value, index) => {
    const escape = slots[index];
    if (typeof value === "string") return (escape ?? escapeHTML)(value);
    return escape ? h(AsText, { value, escape }) : [value];
  });
  return jsxTemplate(strings as string[], ...filled as VNode[]);
}

/** HTML that is trusted as it is. */
export function raw(markup: string): VNode {
  return jsxTemplate([markup]);
}

function AsText({ value, escape }: { value: ComponentChildren; escape: Escape }, context: unknown): VNode {
  const markup = renderToString(jsxTemplate(["", ""], [value] as unknown as VNode), context);
  return raw(escape(decodeReferences(markup.replace(CONTENT_TAG, "")).trim()));
}

/** Follows the text as a browser would, far enough to know what kind of place each gap is in. */
function findSlots(strings: readonly string[]): Slot[] {
  let state: "text" | "comment" | "tag" | '"' | "'" | "verbatim" = "text", tag = "", attribute = "";
  const inAttribute = (escape: Escape): Escape => {
    const inner = attribute.startsWith("on") ? inScript : attribute.startsWith("style") ? inStyle : undefined;
    return inner ? (text) => escape(inner(text)) : escape;
  };
  return strings.slice(0, -1).map((text) => {
    for (const [found] of text.matchAll(STEP)) {
      const step = found.toLowerCase();
      if (state === "text") {
        if (step === "<!--") state = "comment";
        else if (step[0] === "<") [state, tag, attribute] = ["tag", step.slice(1), ""];
      } else if (state === "tag") {
        if (step === '"' || step === "'") state = step;
        else if (step.endsWith(">")) {
          state = /^(script|style|title|textarea)$/.test(tag) ? "verbatim" : "text";
        } else attribute = step;
      } else if (state === "comment") state = step === "-->" ? "text" : state;
      else if (state === "verbatim") [state, tag] = step === `</${tag}` ? ["tag", ""] : [state, tag];
      else if (step === state) state = "tag";
    }
    if (state === "verbatim") return tag === "script" ? inScript : tag === "style" ? inStyle : escapeHTML;
    if (state === "text") return undefined;
    return state === "comment" ? inComment : inAttribute(state === "tag" ? inTag : inQuotes);
  });
}
