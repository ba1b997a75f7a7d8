import { type Place, SourceError } from "../../diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import { Lexer, type MarkedOptions, type Token, type TokensList } from "./marked.ts";

/** Holds nesting to its limit. */
export class GuardedLexer extends Lexer {
  #depth = 0;
  /** How many more characters may be read as blocks. Each level of nesting reads its text once more. */
  #allowance: number;

  constructor(text: string, options: MarkedOptions) {
    super(options);
    this.#allowance = 2 * LIMITS.markdownDepth * (text.length + 1000);
  }

  override blockTokens(src: string, tokens?: Token[], isClipped?: boolean): TokensList {
    this.#descend();
    // `marked` reads a quote again whenever a line with fewer signs carries it on, which doubles with each level.
    this.#allowance -= src.length;
    if (this.#allowance < 0) {
      const hint = "end each inner quote with a line that has only the signs of the outer one";
      throw new SourceError("too many quotes are carried on by lines with fewer signs", { hint });
    }
    const read = super.blockTokens(src, tokens, isClipped);
    this.#depth--;
    return read as TokensList;
  }

  override inlineTokens(src: string, tokens: Token[] = []): Token[] {
    this.#descend();
    super.inlineTokens(src, tokens);
    this.#depth--;
    return tokens;
  }

  #descend(): void {
    if (this.#depth++ > LIMITS.markdownDepth) throw tooDeep();
  }
}

export function tooDeep(place?: Place): SourceError {
  return new SourceError(`lists, quotes or emphasis nest over ${LIMITS.markdownDepth} deep`, place);
}
