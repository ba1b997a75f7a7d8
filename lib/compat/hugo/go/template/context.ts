/** What a host gives a template to run with. */
import type { Budget } from "./budget.ts";
import type { Template } from "./syntax.ts";
import type { List, Methods, Value } from "./values.ts";

/** A call must give each parameter that has no default. It fails by throwing a `CallError`. */
export type GoFunction<C = Context> = (this: C, ...args: Value[]) => Value;

/** One table of functions, such as `strings`. */
export type Namespace<C = Context> = Readonly<Record<string, GoFunction<C>>>;

/** Each function gets it as `this`, so a host may extend it with what its own functions need. */
export interface Context {
  /** By the names that templates use: `strings.ToLower` and `lower`. */
  readonly functions: ReadonlyMap<string, GoFunction<never>>;
  /** Shared by a template and all that it calls. */
  readonly budget: Budget;
  /** Of dates that state none, and of `now`. */
  readonly timeZone: string;
  /** Of the names of months and days, and of numbers. */
  readonly locale: string;
  /** In milliseconds. It is asked only by templates that depend on it. */
  now(): number;
  /** 1, 2, 3 and so on within one page. Templates make ids of it, through `math.Counter`, chance and `now`. */
  count(): number;
  /** What chance starts from, such as the page's path: the same sources give the same site. */
  readonly seed: string;
  /** Hugo's `titleCaseStyle`. */
  readonly titleStyle?: string;
  /** The methods that lists have, such as `ByDate`, whichever function made the list. */
  readonly listMethods?: Methods<List>;
  /** Where the latest function or method was called. The evaluator keeps it up to date. */
  readonly place?: { file: string; line: number };
  /** Hugo goes on after a `return` that has no value, and so do themes that are made with it. */
  readonly passesBareReturn?: boolean;
  /** Told when `try` has caught a failure. */
  onCaught?(): void;
  /** For a `template` action whose name the file does not define. */
  findTemplate?(name: string): Template | undefined;
}
