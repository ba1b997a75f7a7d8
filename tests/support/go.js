import assert from "node:assert/strict";
import { functionsOf, PURE } from "../../lib/compat/hugo/go/functions/library.ts";
import { Budget } from "../../lib/compat/hugo/go/template/budget.ts";
import { execute } from "../../lib/compat/hugo/go/template/execute.ts";
import { parseTemplate } from "../../lib/compat/hugo/go/template/parse.ts";

const FUNCTIONS = functionsOf(PURE);

/** Runs a template with the functions that need no site. Further options replace parts of its context. */
export function run(source, { dot, escapes = false, ...options } = {}) {
  let count = 0;
  return execute(parseTemplate(source, { file: "a.html", escapes }), dot, {
    functions: FUNCTIONS,
    budget: new Budget(),
    timeZone: "UTC",
    locale: "en",
    now: () => Date.UTC(2025, 5, 9, 20),
    count: () => ++count,
    seed: "",
    ...options,
  });
}

/** What a template writes, or its line and message if it fails. */
export function outcomeOf(source, options) {
  try {
    return run(source, options).text;
  } catch (error) {
    if (error.file === undefined) throw error;
    return `${error.line}: ${error.message}`;
  }
}

/** Checks a table of templates and their outcomes. A template without braces is the inside of one action. */
export function assertOutcomes(table, options) {
  const outcomes = Object.keys(table)
    .map((source) => [source, outcomeOf(source.includes("{{") ? source : `{{ ${source} }}`, options)]);
  assert.deepEqual(Object.fromEntries(outcomes), table);
}
