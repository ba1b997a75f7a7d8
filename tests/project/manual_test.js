/** Holds the manual's tables against the code. */
import assert from "node:assert/strict";
import { LANGUAGE_KEYS, SETTING_KEYS } from "../../lib/project/settings/keys.ts";
import { PERMALINK_TOKENS } from "../../lib/project/settings/targets.ts";
import { FRONT_MATTER_KEYS } from "../../lib/site/page_fields.ts";
import { model } from "../support/model.js";
import { filesBelow, REPOSITORY } from "../support/site.js";

const read = (path) => Deno.readTextFileSync(`${REPOSITORY}/${path}`);
const sorted = (keys) => [...new Set(keys.map((key) => key.toLowerCase()))].sort();

/** The names in the first column of each table whose heading starts with `column`. */
function namesIn(page, column) {
  const tables = read(`docs/${page}`).split("\n\n").filter((block) => block.startsWith(`| ${column} |`));
  const cells = tables.flatMap((table) => table.split("\n").map((row) => row.split("|")[1] ?? ""));
  return sorted(cells.flatMap((cell) => [...cell.matchAll(/`:?(\w+)`/g)].map(([, name]) => name)));
}

Deno.test("the manual has every setting, and no other", () => {
  assert.deepEqual(namesIn("settings.md", "Key"), sorted(SETTING_KEYS));
  assert.deepEqual(namesIn("languages.md", "Key"), sorted(LANGUAGE_KEYS));
});

Deno.test("every setting but hasCJKLanguage is read somewhere", () => {
  const paths = filesBelow(REPOSITORY, "lib/project").filter((path) => !path.endsWith("/keys.ts"));
  const code = paths.map(read).join();
  assert.deepEqual(SETTING_KEYS.filter((key) => !new RegExp(`"${key}[".]`).test(code)), ["hasCJKLanguage"]);
});

Deno.test("the manual has every key of front matter, and no other", () => {
  const { dateKeys } = model({ "content/a.md": "" }).settings;
  const dates = Object.values(dateKeys).flat().filter((key) => !key.startsWith(":"));
  assert.deepEqual(namesIn("front-matter.md", "Key"), sorted([...FRONT_MATTER_KEYS, ...dates]));
});

Deno.test("the manual has every token of a permalink, and no other", () => {
  assert.deepEqual(namesIn("structure.md", "Token"), sorted(PERMALINK_TOKENS));
});
