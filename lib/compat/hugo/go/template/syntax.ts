/** A parsed template. Pipelines have become nested calls, and variables numbered slots, of which `$` is 0. */
import type { Value } from "./values.ts";

export interface Template {
  readonly file: string;
  /** Whether output is escaped as by `html/template`. */
  readonly escapes: boolean;
  readonly body: readonly Node[];
  /** All that its file defines, with `define` or `block`. */
  readonly definitions: ReadonlyMap<string, Template>;
}

export type Node =
  | TextNode
  | Branch
  | Range
  | { readonly kind: "print" | "evaluate"; readonly line: number; readonly value: Expression }
  | { readonly kind: "template"; readonly line: number; readonly name: string; readonly value?: Expression }
  | { readonly kind: "return"; readonly line: number; readonly value?: Expression }
  | { readonly kind: "break" | "continue"; readonly line: number };

export interface TextNode {
  readonly kind: "text";
  readonly line: number;
  readonly text: string;
}

interface Control {
  readonly line: number;
  readonly value: Expression;
  readonly body: readonly Node[];
  readonly otherwise: readonly Node[];
}

export interface Branch extends Control {
  readonly kind: "if" | "with";
}

export interface Range extends Control {
  readonly kind: "range";
  /** For the item, or for the key and the item. */
  readonly slots: readonly number[];
}

export type Expression =
  | Call
  | Member
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "dot" }
  | { readonly kind: "mistake"; readonly message: string }
  | { readonly kind: "variable"; readonly slot: number }
  | { readonly kind: "assign"; readonly slot: number; readonly value: Expression };

export interface Call {
  readonly kind: "call";
  readonly line: number;
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface Member {
  readonly kind: "member";
  readonly line: number;
  readonly target: Expression;
  readonly name: string;
  readonly args: readonly Expression[];
  /** The function that is meant instead if there is one, as in `strings.ToLower` but not `now.Year`. */
  readonly qualified?: string;
}
