/** What stands between `{{` and `}}`, apart from the keyword. */
import { LIMITS } from "../../../../limits.ts";
import { TemplateError } from "./errors.ts";
import type { Token } from "./lexer.ts";
import { readNumber, readString } from "./literals.ts";
import type { Expression } from "./syntax.ts";
import type { Value } from "./values.ts";

const CONSTANTS: ReadonlyMap<string, Value> = new Map([["true", true], ["false", false], ["nil", null]]);
const KEYWORD = /^(block|break|continue|define|else|end|if|range|template|with)$/;

/** A place in the tokens, and the variables that are known there. */
export class PipelineParser {
  /** A variable's place here is its slot. */
  variables: string[] = ["$"];
  #at = 0;
  #depth = 0;

  constructor(readonly tokens: readonly Token[], readonly file: string) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.#at + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.#at++;
    return token;
  }

  /** Takes the next token if it is that word or mark. */
  accept(text: string): boolean {
    return this.peek().text === text && Boolean(this.next());
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`expected ${text} but found ${this.peek().text}`);
  }

  fail(message: string, line = this.peek().line): never {
    throw new TemplateError(message, this.file, line);
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > LIMITS.templateDepth) this.fail(`actions nest over ${LIMITS.templateDepth} deep`);
    const result = read();
    this.#depth--;
    return result;
  }

  string(): string {
    const { kind, text, line } = this.next();
    if (kind !== "string") this.fail(`expected a name in quotes but found ${text}`, line);
    return readString(text) ?? this.fail(`${text} has a malformed escape`, line);
  }

  pipeline(): Expression {
    const { slots: [slot], value } = this.declaration(1);
    return slot === undefined ? value : { kind: "assign", slot, value };
  }

  /** A pipeline, and the variables before it, of which there may be `most`. */
  declaration(most: 1 | 2): { slots: number[]; value: Expression } {
    const names: Token[] = [];
    if (this.peek().kind === "variable" && /^(:=|=|,)$/.test(this.peek(1).text)) {
      do names.push(this.next()); while (names.length < most && this.accept(","));
      if (names.at(-1)!.kind !== "variable") this.fail("range can only set variables");
    }
    const declares = names.length > 0 && !this.accept("=");
    if (declares) this.expect(":=");
    let value = this.#command([]);
    // Go lets a pipeline end in a bar.
    while (this.accept("|") && !this.#endsCommand()) value = this.#command([value]);
    return {
      slots: names.map((name) => declares ? this.variables.push(name.text) - 1 : this.#slot(name)),
      value,
    };
  }

  #slot({ text, line }: Token): number {
    const slot = this.variables.lastIndexOf(text);
    return slot >= 0 ? slot : this.fail(`the variable ${text} is not defined`, line);
  }

  #endsCommand(): boolean {
    return /^(\}\}|\)|\|)$/.test(this.peek().text);
  }

  #command(piped: readonly Expression[]): Expression {
    if (this.#endsCommand()) this.fail(`a value is missing before ${this.peek().text}`);
    const head = this.#operand();
    if (head.kind === "call" && head.name === "return" && !this.#endsCommand()) {
      return { ...head, args: [this.nested(() => this.#command(piped))] };
    }
    const isGroup = this.peek(-1).text === ")";
    const args: Expression[] = [];
    while (!this.#endsCommand()) {
      if (!this.peek().isApart) this.fail(`unexpected ${this.peek().text}`);
      args.push(this.#operand());
    }
    if (!args.length && !piped.length) return head;
    if (!isGroup && (head.kind === "call" || head.kind === "member")) {
      return { ...head, args: [...args, ...piped] };
    }
    // Go finds this out only when it gets there, so a branch that is never taken may hold it.
    return { kind: "mistake", message: "only a function or a method can take arguments" };
  }

  #operand(): Expression {
    const first = this.peek();
    let target: Expression = first.kind === "field" ? { kind: "dot" } : this.#term();
    while (this.peek().kind === "field" && (this.peek() === first || !this.peek().isApart)) {
      const qualified = first.kind === "word" && this.peek(-1) === first
        ? first.text + this.peek().text
        : undefined;
      const { text, line } = this.next();
      if (target.kind === "literal") this.fail(`unexpected ${text} after ${first.text}`, line);
      target = { kind: "member", line, target, name: text.slice(1), args: [], qualified };
    }
    return target;
  }

  #term(): Expression {
    if (this.peek().kind === "string") return { kind: "literal", value: this.string() };
    const token = this.next(), { kind, text, line } = token;
    if (kind === "variable") return { kind, slot: this.#slot(token) };
    if (kind === "number" || kind === "character") {
      const value = kind === "number" ? readNumber(text) : codeOf(readString(text));
      return { kind: "literal", value: value ?? this.fail(`${text} is a malformed ${kind}`, line) };
    }
    if (CONSTANTS.has(text)) return { kind: "literal", value: CONSTANTS.get(text) };
    if (kind === "word" && !KEYWORD.test(text)) return { kind: "call", line, name: text, args: [] };
    if (text === ".") return { kind: "dot" };
    if (text !== "(") this.fail(`unexpected ${text}`, line);
    const inner = this.nested(() => this.pipeline());
    this.expect(")");
    return inner;
  }
}

function codeOf(character = ""): number | undefined {
  return [...character].length === 1 ? character.codePointAt(0) : undefined;
}
