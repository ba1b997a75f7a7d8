import assert from "node:assert/strict";
import { SITE_BOUND } from "../../../../lib/compat/hugo/functions/library.ts";
import { functionsOf, PURE } from "../../../../lib/compat/hugo/go/functions/library.ts";
import { namesIn, tableOf } from "../../../support/manual.js";

/** Every name by which a table of the manual says that a function can be called. */
function namesUnder(heading) {
  return tableOf("go-templates.md", heading).flatMap(([first, functions, aliases]) => {
    const prefix = namesIn(first).map((namespace) => `${namespace}.`).join("");
    return [...namesIn(functions).map((name) => prefix + name), ...namesIn(aliases)];
  }).sort();
}

for (const [heading, library] of [["Namespace", PURE], ["Namespace of a site", SITE_BOUND]]) {
  Deno.test(`the manual's table "${heading}" lists every function, and no other`, () => {
    const functions = functionsOf(library);
    assert.deepEqual(namesUnder(heading), [...functions.keys()].sort());
    assert.deepEqual([...functions].filter(([, each]) => !each), []);
  });
}
