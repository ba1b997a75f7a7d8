/** Finds the elements in HTML, and changes parts of it in place. */
import { type Span, type Token, tokensOf } from "./html_tokens.ts";

/** One that is never closed reaches to the end of the text. */
export interface Element extends Span {
  readonly open: Token;
  readonly close?: Token;
}

export interface Edit extends Span {
  /** What takes the span's place. Nothing does when it is unset. */
  readonly text?: string;
}

/** Those whose opening tag passes the test, in order. A closing tag ends the latest open element of its name. */
export function elementsIn(html: string, test: (open: Token) => boolean): Element[] {
  const elements: Element[] = [];
  /** By name, the open elements' places in the list; -1 for one that is only within such an element. */
  const stacks = new Map<string, number[]>();
  for (const token of tokensOf(html)) {
    if (token.type === "close") {
      const index = stacks.get(token.name)?.pop() ?? -1;
      if (index >= 0) elements[index] = { ...elements[index], close: token, end: token.end };
    } else if (token.type === "open") {
      const index = test(token)
        ? elements.push({ open: token, start: token.start, end: html.length }) - 1
        : -1;
      if (index >= 0 && !stacks.has(token.name)) stacks.set(token.name, []);
      stacks.get(token.name)?.push(index);
    }
  }
  return elements;
}

/** Those of these names that are closed. */
export function closedElementsIn(html: string, names: RegExp): Element[] {
  return elementsIn(html, ({ name }) => names.test(name)).filter(({ close }) => close);
}

export function innerOf(html: string, { open, close }: Element): string {
  return html.slice(open.end, close?.start);
}

/** @param edits In order. One that starts within an earlier one is left out. */
export function withEdits(html: string, edits: Iterable<Edit>): string {
  let edited = "";
  let done = 0;
  for (const { start, end, text = "" } of edits) {
    if (start < done) continue;
    edited += html.slice(done, start) + text;
    done = end;
  }
  return edited + html.slice(done);
}
