/** A pipe as plain data. A template only describes it, and it is run when its text or its file is needed. */
import type { Diagnostic } from "../../../diagnostic.ts";
import type { Job, TemplateFault } from "../../../render/jobs/jobs.ts";
import { hash } from "../../../text/hash.ts";
import { memoize } from "../../../text/memo.ts";

export type StepName =
  | "babel"
  | "concat"
  | "cssBuild"
  | "jsBuild"
  | "minify"
  | "postCSS"
  | "sass"
  | "tailwind"
  | "template";

/** By Hugo's names in lower case. */
export type Options = Readonly<
  Record<string, undefined | boolean | string | readonly string[] | Readonly<Record<string, string>>>
>;

export interface Step {
  readonly step: StepName;
  /** That of its result. A copy or a fingerprint has another, and the same text. */
  readonly route: string;
  readonly options: Options;
  readonly inputs: readonly Input[];
}

export type Recipe = { readonly file: string } | { readonly text: string } | Step;

export interface Input {
  readonly route: string;
  /** The path in assets/ from which its imports are found, if that is not its route. */
  readonly origin?: string;
  readonly source: Recipe;
}

/** A file that a product leads to, such as its source map or a font. */
export type Companion = { readonly route: string } & ({ readonly file: string } | { readonly text: string });

export interface Product {
  readonly text: string;
  /** Changes whenever anything else here does. */
  readonly digest: string;
  /** With an error among them, the text is of no use. */
  readonly diagnostics: readonly Diagnostic[];
  readonly companions: readonly Companion[];
  /** What a template among the steps has asked for and said. */
  readonly wants: readonly Job[];
  readonly faults: readonly TemplateFault[];
}

/** What one step has made of its inputs. */
export interface Outcome extends Omit<Product, "digest"> {
  /** The queries that it asked, each followed by its fingerprint. */
  readonly reads: readonly string[];
  /** Set when it read what no query covers, so that it holds for one build. */
  readonly isVolatile?: boolean;
}

export const NOTHING: Outcome = {
  text: "",
  diagnostics: [],
  companions: [],
  wants: [],
  faults: [],
  reads: [],
};

export const keyOf = memoize((recipe: Recipe): string => hash(JSON.stringify(recipe)));
