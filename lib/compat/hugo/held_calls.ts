/**
 * A call that no template answers is rendered later, by its component. In the text that a template handles it
 * is a plain word, which passes through Markdown and escaping unharmed.
 */
import type { Call, Piece } from "../../markdown/shortcodes/calls.ts";

const WORD = /<p>GOSSAMERCALL(\d+)X<\/p>|GOSSAMERCALL(\d+)X/g;

export class HeldCalls {
  readonly #calls: Call[] = [];

  /** The word that stands for the call. */
  hold(call: Call): string {
    return `GOSSAMERCALL${this.#calls.push(call) - 1}X`;
  }

  /** The text, split around the calls that it holds. One that is alone in a paragraph replaces that. */
  release(text: string): Piece[] {
    if (!this.#calls.length) return [text];
    const pieces: Piece[] = [];
    let offset = 0;
    for (const { 0: word, 1: alone, 2: among, index } of text.matchAll(WORD)) {
      const call = this.#calls[Number(alone ?? among)];
      if (!call) continue;
      pieces.push(text.slice(offset, index), call);
      offset = index + word.length;
    }
    return [...pieces, text.slice(offset)];
  }
}
