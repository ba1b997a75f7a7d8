/** HTML written as text, with values that cannot leave the place where they stand. */
import { expect } from "../arguments.ts";
import type { ComponentChildren, VNode } from "../contract/elements.ts";
import { GAP } from "../markdown/shortcodes/masking.ts";
import { Fragment, h, jsxTemplate, renderToString } from "../preact.ts";
import { decodeReferences, escapeHTML, rewriteURLs } from "../text/html.ts";
import { withEdits } from "../text/html_elements.ts";
import { tokensOf } from "../text/html_tokens.ts";
import { remember } from "../text/memo.ts";
import { isAbsoluteURL } from "../text/urls.ts";
import type { MarkupContext } from "./host.ts";
import { type Escape, findSlots, type Slot } from "./slots.ts";

/** The tags that are dropped where a value must be text. Any other is taken for a part of that text. */
const CONTENT_TAG =
  /^(a|abbr|b|big|blockquote|br|cite|code|del|div|em|font|h[1-6]|i|img|ins|kbd|li|mark|ol|p|q|s|small|span|strong|sub|sup|u|ul)$/;
const compiled = new WeakMap<readonly string[], { slots: readonly Slot[]; hasAddresses: boolean }>();

/**
 * HTML that need not be balanced, such as the top half of a page. A value in running text is rendered like
 * a child in JSX. In an attribute, a title, a script or a style it is text, escaped for that place.
 * An address that is typed out in the HTML gets the base path, as in JSX.
 *
 * ```ts
 * import { html } from "gossamer";
 * const opening = (title: string) => html`<html><head><title>${title}</title></head><body>`;
 * ```
 */
export function html(strings: readonly string[], ...values: ComponentChildren[]): VNode {
  const { slots, hasAddresses } = remember(compiled, strings, () => {
    expect(Array.isArray(strings), "html", "a template literal, as in html`<hr>`", strings);
    let hasAddresses = false;
    withAddresses(strings, (url) => (hasAddresses = true, url));
    return { slots: findSlots(strings), hasAddresses };
  });
  const filled = values.map((value, index) => {
    const escape = slots[index];
    // Preact leaves a string in a template as it is, and escapes one in a list.
    if (typeof value === "string") return (escape ?? escapeHTML)(value);
    return escape ? h(AsText, { value, escape }) : [value];
  }) as VNode[];
  return hasAddresses
    ? h(Located, { strings, filled }) as VNode
    : jsxTemplate(strings as string[], ...filled);
}

function Located(
  { strings, filled }: { strings: readonly string[]; filled: readonly VNode[] },
  { host }: MarkupContext,
): VNode {
  return jsxTemplate(withAddresses(strings, (url, tag) => host?.locate(url, tag) ?? url), ...filled);
}

/** Changes each address within the site that has no value in it. */
function withAddresses(strings: readonly string[], change: (url: string, tag: string) => string): string[] {
  return rewriteURLs(strings.join(GAP), (url, { tag, name }) => {
    const isLeft = name === "action" || name === "data-url" || /^#|^$/.test(url) || isAbsoluteURL(url);
    return isLeft || url.includes(GAP) ? url : change(url, tag);
  }).split(GAP);
}

/** HTML that is trusted as it is. */
export function raw(markup: string): VNode {
  return jsxTemplate([markup]);
}

/** @param context That of the component in which it is called. */
export function toHTML(children: ComponentChildren, context?: unknown): string {
  return renderToString(h(Fragment, null, children), context);
}

function AsText({ value, escape }: { value: ComponentChildren; escape: Escape }, context: unknown): VNode {
  const markup = toHTML(value, context);
  const text = withEdits(markup, tokensOf(markup).filter(({ name }) => CONTENT_TAG.test(name)));
  return raw(escape(decodeReferences(text).trim()));
}
