/** A template's tokens to its tree. */
import { tokenize } from "./lexer.ts";
import { PipelineParser } from "./parse_pipeline.ts";
import type { Branch, Expression, Node, Range, Template } from "./syntax.ts";

export interface ParseOptions {
  /** For errors. */
  readonly file: string;
  /** Whether output is escaped as by `html/template`. */
  readonly escapes: boolean;
  /** The line of the file on which the source starts. */
  readonly line?: number;
}

/**
 * Functions are looked up only when they are called, so one that is missing harms no branch but its own.
 *
 * @throws {TemplateError}
 */
export function parseTemplate(source: string, { file, escapes, line = 1 }: ParseOptions): Template {
  return new Parser(source, file, escapes, line).parse();
}

class Parser extends PipelineParser {
  readonly #definitions = new Map<string, Template>();
  #loops = 0;

  constructor(source: string, file: string, readonly escapes: boolean, line: number) {
    super(tokenize(source, file, line), file);
  }

  parse(): Template {
    const body = this.#list(true);
    if (this.peek().kind !== "end") this.fail(`unexpected {{ ${this.peek(1).text} }}`);
    return this.#template(body);
  }

  #template(body: readonly Node[]): Template {
    return { file: this.file, escapes: this.escapes, body, definitions: this.#definitions };
  }

  /** Up to an `else`, an `end` or the end of the source. */
  #list(isOutermost = false): Node[] {
    const nodes: Node[] = [];
    while (this.peek().kind !== "end" && !this.#isAt("else") && !this.#isAt("end")) {
      const { kind, text, line } = this.next();
      if (kind === "text") nodes.push({ kind, line, text });
      else if (isOutermost && this.accept("define")) this.#define(this.string(), "define", line);
      else nodes.push(this.#action(line));
    }
    return nodes;
  }

  #isAt(keyword: string): boolean {
    return this.peek().kind === "open" && this.peek(1).text === keyword;
  }

  #action(line: number): Node {
    const keyword = this.peek().text;
    switch (keyword) {
      case "if":
      case "with":
      case "range":
        return this.#control(keyword, line);
      case "break":
      case "continue":
        if (!this.#loops) this.fail(`{{ ${keyword} }} is outside a range`);
        this.next();
        this.expect("}}");
        return { kind: keyword, line };
      case "template":
      case "block": {
        this.next();
        const name = this.string();
        const value = this.peek().kind === "close" ? undefined : this.pipeline();
        if (keyword === "block") this.#define(name, keyword, line);
        else this.expect("}}");
        return { kind: "template", line, name, value };
      }
    }
    const declares = /^:?=$/.test(this.peek(1).text);
    const value = this.pipeline();
    this.expect("}}");
    return isReturn(value)
      ? { kind: "return", line, value: value.args[0] }
      : { kind: declares ? "evaluate" : "print", line, value };
  }

  #control(kind: "if" | "with" | "range", line: number): Branch | Range {
    this.next();
    const known = this.variables.length;
    const head = kind === "range" ? { kind, ...this.declaration(2) } : { kind, value: this.pipeline() };
    this.expect("}}");
    const declared = this.variables.length;
    if (kind === "range") this.#loops++;
    const body = this.nested(() => this.#list());
    if (kind === "range") this.#loops--;
    this.variables.length = declared;
    const otherwise = this.nested(() => this.#otherwise(kind, line));
    this.variables.length = known;
    return { ...head, line, body, otherwise };
  }

  /** Reads on to the `end`, which a chain of `else if` shares. */
  #otherwise(keyword: string, line: number): Node[] {
    let nodes: Node[] = [];
    if (this.#isAt("else")) {
      const opening = this.next();
      this.next();
      const { text } = this.peek();
      if (text === "if" || text === "with") return [this.#control(text, opening.line)];
      this.expect("}}");
      nodes = this.#list();
    }
    this.#end(keyword, line);
    return nodes;
  }

  #end(keyword: string, line: number): void {
    if (this.peek().kind === "end") this.fail(`{{ ${keyword} }} has no {{ end }}`, line);
    for (const text of ["{{", "end", "}}"]) this.expect(text);
  }

  #define(name: string, keyword: string, line: number): void {
    this.expect("}}");
    const { variables } = this, loops = this.#loops;
    [this.variables, this.#loops] = [["$"], 0];
    const body = this.nested(() => this.#list());
    [this.variables, this.#loops] = [variables, loops];
    this.#end(keyword, line);
    if (isBlank(this.#definitions.get(name)?.body ?? [])) this.#definitions.set(name, this.#template(body));
    else if (!isBlank(body)) this.fail(`the template "${name}" is defined twice`, line);
  }
}

function isReturn(value: Expression): value is Extract<Expression, { kind: "call" }> {
  return value.kind === "call" && value.name === "return";
}

function isBlank(body: readonly Node[]): boolean {
  return body.every((node) => node.kind === "text" && !node.text.trim());
}
