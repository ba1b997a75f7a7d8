/** Holds the manual's tables against the code. */
import assert from "node:assert/strict";
import { LANGUAGE_KEYS, ROWS, SETTING_KEYS } from "../../lib/project/settings/keys.ts";
import { ORDINARY } from "../../lib/project/settings/table.ts";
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

Deno.test("the manual states each default and each choice of a top-level setting as the table has it", () => {
  const lines = read("docs/settings.md").split("\n").map((line) =>
    line.split("|").map((cell) => cell.trim())
  );
  for (const key of SETTING_KEYS.filter((key) => ROWS.has(key))) {
    const [type, , otherwise] = ROWS.get(key);
    const cells = lines.find(([, keys]) => keys?.includes(`\`${key}\``));
    if (otherwise !== undefined) assert.equal(cells[2].replaceAll("`", ""), String(otherwise), key);
    for (const word of Array.isArray(type) ? type : []) assert.ok(cells.join().includes(`\`${word}\``), word);
  }
});

Deno.test("every setting but hasCJKLanguage is read somewhere", () => {
  const paths = filesBelow(REPOSITORY, "lib").filter((path) => !/settings\/table|setting_keys/.test(path));
  const code = paths.map(read).join();
  const isRead = (key) => new RegExp(key in ORDINARY ? `\\b${key}\\b` : `"${key}[".]`).test(code);
  assert.deepEqual(SETTING_KEYS.filter((key) => !isRead(key)), ["hasCJKLanguage"]);
});

Deno.test("the manual has every key of front matter, and no other", () => {
  const { dateKeys } = model({ "content/a.md": "" }).settings;
  const dates = Object.values(dateKeys).flat().filter((key) => !key.startsWith(":"));
  assert.deepEqual(namesIn("front-matter.md", "Key"), sorted([...FRONT_MATTER_KEYS, ...dates]));
});

Deno.test("the manual has every token of a permalink, and no other", () => {
  assert.deepEqual(namesIn("structure.md", "Token"), sorted(PERMALINK_TOKENS));
});
