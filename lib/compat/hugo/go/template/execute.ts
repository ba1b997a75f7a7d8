/** Runs a template's tree. */
import { remember } from "../../../../text/memo.ts";
import { didYouMean } from "../../../../text/suggest.ts";
import { checkLength } from "./budget.ts";
import type { Context, GoFunction } from "./context.ts";
import { CallError, LimitError, TemplateError } from "./errors.ts";
import { escapeValue } from "./escaping/escapers.ts";
import { afterText } from "./escaping/html_places.ts";
import { type Place, START } from "./escaping/place.ts";
import { checkArguments, member } from "./members.ts";
import { show } from "./print.ts";
import type { Call, Expression, Member, Node, Range, Template } from "./syntax.ts";
import { attempt } from "./try.ts";
import {
  GoObject,
  type GoType,
  isDict,
  isFloat,
  isList,
  isNil,
  isTrue,
  keysOf,
  typeName,
  underlying,
  type Value,
} from "./values.ts";

export interface Result {
  readonly text: string;
  /** What `return` gave, if it was given anything. */
  readonly returned?: { readonly value: Value };
}

interface Output {
  text: string;
  /** Where in HTML the text ends. */
  place: Place;
  returned?: { value: Value };
}

/** Why a list of nodes was left early. */
type Exit = "break" | "continue" | "return" | undefined;

const namespaces = new WeakMap<Context["functions"], Map<string, GoType<unknown> | undefined>>();

/** @throws {TemplateError} */
export function execute(template: Template, dot: Value, context: Context): Result {
  const output: Output = { text: "", place: START, returned: undefined };
  new Evaluator(template, context, output).start(dot, true);
  return { text: output.text, returned: output.returned };
}

export function callFunction(name: string, args: readonly Value[], context: Context): Value {
  const found = context.functions.get(name) as GoFunction | undefined;
  if (!found) return namespaceNamed(name, args, context);
  checkArguments(found.length, args);
  context.budget.spendOnReading(args);
  const result = found.apply(context, args as Value[]);
  context.budget.spendOn(result);
  return result;
}

/** A namespace is a value too, which a template may pass on, as in `dict "from" resources`. */
function namespaceNamed(name: string, args: readonly Value[], context: Context): Value {
  const type = remember(remember(namespaces, context.functions, () => new Map()), name, () => {
    const own = [...context.functions.keys()].filter((each) => each.startsWith(`${name}.`));
    const method = (each: string) => (self: unknown, ...args: Value[]) =>
      callFunction(each, args, self as Context);
    return own.length
      ? {
        name: `*${name}.Namespace`,
        methods: Object.fromEntries(own.map((each) => [each.slice(name.length + 1), method(each)])),
        takesContext: true,
      }
      : undefined;
  });
  if (!type || args.length) throw unknownFunction(name, context);
  return GoObject.of(type, type);
}

function unknownFunction(name: string, { functions }: Context): CallError {
  const guess = didYouMean(name, functions.keys());
  return new CallError(`there is no such function${guess ? `; ${guess}` : ""}`);
}

/** One run of one template or definition. */
class Evaluator {
  readonly #slots: Value[] = [];
  #line = 1;

  constructor(readonly template: Template, readonly context: Context, readonly output: Output) {}

  start(dot: Value, isWhole: boolean): void {
    this.#slots[0] = dot;
    this.#line = this.template.body[0]?.line ?? 1;
    try {
      const exit = this.context.budget.descend(() => this.#list(this.template.body, dot));
      if (isWhole && !exit && this.output.place.mode !== "text") {
        throw new CallError("the template ends within a tag, a comment, a script or a style");
      }
    } catch (error) {
      throw this.#placed(error, this.#line);
    }
  }

  #placed(error: unknown, line: number, subject?: string): unknown {
    // The engine's own limits: the depth of its stack and the length of a string.
    const cause = error instanceof RangeError ? new LimitError(error.message.toLowerCase()) : error;
    if (!(cause instanceof CallError)) return error;
    const message = subject ? `${subject}: ${cause.message}` : cause.message;
    return new TemplateError(message, this.template.file, line, cause);
  }

  #list(nodes: readonly Node[], dot: Value): Exit {
    this.context.budget.spend(1 + nodes.length);
    for (const node of nodes) {
      this.#line = node.line;
      const exit = this.#node(node, dot);
      if (exit) return exit;
    }
  }

  #node(node: Node, dot: Value): Exit {
    const { output, template } = this;
    switch (node.kind) {
      case "text":
        return this.#write(template.escapes ? afterText(output.place, node) : node);
      case "print": {
        const value = this.#evaluate(node.value, dot);
        if (template.escapes) return this.#write(escapeValue(output.place, value));
        return this.#write({ text: isNil(value) ? "" : show(value) });
      }
      case "evaluate":
        return void this.#evaluate(node.value, dot);
      case "if":
      case "with": {
        const value = this.#evaluate(node.value, dot);
        if (!isTrue(value)) return this.#list(node.otherwise, dot);
        return this.#list(node.body, node.kind === "with" ? value : dot);
      }
      case "range":
        return this.#range(node, dot);
      case "template": {
        const called = template.definitions.get(node.name) ?? this.context.findTemplate?.(node.name);
        if (!called) throw new CallError(`there is no template "${node.name}"`);
        new Evaluator(called, this.context, output).start(
          node.value && this.#evaluate(node.value, dot),
          false,
        );
        return output.returned && "return";
      }
      case "return":
        if (node.value) output.returned = { value: this.#evaluate(node.value, dot) };
        return node.value || !this.context.passesBareReturn ? node.kind : undefined;
      case "break":
      case "continue":
        return node.kind;
    }
  }

  #write({ text, place = this.output.place }: { text: string; place?: Place }): undefined {
    checkLength(this.output.text.length + text.length);
    this.output.text += text;
    this.output.place = place;
  }

  #range({ value, slots, body, otherwise }: Range, dot: Value): Exit {
    const whole = this.#evaluate(value, dot);
    const { count, keys, items } = sequenceOf(underlying(whole));
    for (const slot of slots) this.#slots[slot] = whole;
    for (let index = 0; index < count; index++) {
      const item = items ? items[index] : index;
      if (slots.length === 2) this.#slots[slots[0]] = keys ? keys[index] : index;
      if (slots.length) this.#slots[slots[slots.length - 1]] = item;
      const exit = this.#list(body, item);
      if (exit === "break") break;
      if (exit === "return") return exit;
    }
    return count > 0 ? undefined : this.#list(otherwise, dot);
  }

  #evaluate(expression: Expression, dot: Value): Value {
    switch (expression.kind) {
      case "literal":
        return expression.value;
      case "dot":
        return dot;
      case "mistake":
        throw new CallError(expression.message);
      case "variable":
        return this.#slots[expression.slot];
      case "assign":
        return this.#slots[expression.slot] = this.#evaluate(expression.value, dot);
      case "call":
        return this.#call(expression.name, expression, dot);
      case "member":
        return this.#member(expression, dot);
    }
  }

  #argumentsAt(line: number, expressions: readonly Expression[], dot: Value): Value[] {
    const values = new Array<Value>(expressions.length);
    for (let at = 0; at < values.length; at++) values[at] = this.#evaluate(expressions[at], dot);
    const { place } = this.context;
    if (place) {
      place.file = this.template.file;
      place.line = line;
    }
    return values;
  }

  #call(name: string, { args, line }: Call | Member, dot: Value): Value {
    try {
      if (name === "try" && args.length === 1) {
        return attempt(() => this.#evaluate(args[0], dot), this.context);
      }
      if ((name === "and" || name === "or") && args.length) {
        return this.#firstThatIs(name === "or", args, dot);
      }
      return callFunction(name, this.#argumentsAt(line, args, dot), this.context);
    } catch (error) {
      throw this.#placed(error, line, name);
    }
  }

  /** Or else the last. Those after it are not evaluated. */
  #firstThatIs(truth: boolean, args: readonly Expression[], dot: Value): Value {
    let value: Value;
    for (const each of args) if (isTrue(value = this.#evaluate(each, dot)) === truth) break;
    return value;
  }

  #member(expression: Member, dot: Value): Value {
    const { target, name, args, qualified, line } = expression, { functions } = this.context;
    if (qualified && (functions.has(qualified) || functions.get((target as Call).name)?.length !== 0)) {
      return this.#call(qualified, expression, dot);
    }
    try {
      const receiver = this.#evaluate(target, dot);
      if (isNil(receiver)) return undefined;
      return member(receiver, name, this.#argumentsAt(line, args, dot), this.context);
    } catch (error) {
      throw this.#placed(error, line, `.${name}`);
    }
  }
}

function sequenceOf(value: Value): { count: number; keys?: readonly string[]; items?: readonly Value[] } {
  if (isNil(value)) return { count: 0 };
  if (isList(value)) return { count: value.length, items: value };
  if (typeof value === "number" && !isFloat(value)) return { count: value };
  if (!isDict(value)) throw new CallError(`range cannot go through a value of type ${typeName(value)}`);
  const keys = keysOf(value);
  return { count: keys.length, keys, items: keys.map((key) => value[key]) };
}
