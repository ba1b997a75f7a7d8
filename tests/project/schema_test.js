/** The table of settings, and the JSON Schema that editors get from it. */
import hugo from "../../lib/compat/hugo/setting_keys.ts";
import assert from "node:assert/strict";
import { Ajv } from "npm:ajv@8.20.0";
import { parse } from "npm:smol-toml@1.9.1";
import { ROWS, SETTING_KEYS } from "../../lib/project/settings/keys.ts";
import { settingsSchema } from "../../lib/plugins/settings_schema/mod.ts";
import { ORDINARY } from "../../lib/project/settings/table.ts";
import { STARTERS } from "../../templates/starters.ts";
import { command } from "../support/command.js";
import { attemptModel, model } from "../support/model.js";
import { filesBelow, page, REPOSITORY, TestSite } from "../support/site.js";

const A = { "content/a.md": page("title: A") };
const SCHEMA = ".gossamer/schema.json";
const read = (path) => Deno.readTextFileSync(`${REPOSITORY}/${path}`);
const validate = new Ajv({
  allErrors: true,
  strictTypes: false,
  code: { optimize: false },
  inlineRefs: false,
})
  .compile(JSON.parse(JSON.stringify(settingsSchema(hugo.otherSettings))));

/** The dotted keys that the schema refuses. */
function faultsOf(toml) {
  validate(parse(toml));
  return (validate.errors ?? []).map(({ instancePath, params }) =>
    [...instancePath.split("/").slice(1), params.additionalProperty ?? []].flat().join(".")
  );
}

Deno.test("each gossamer.toml that init writes passes the schema that its first line leads to", async () => {
  for (const starter of Object.keys(STARTERS).filter((name) => STARTERS[name].includes("gossamer.toml"))) {
    using site = new TestSite();
    await command(["init", "--starter", starter], site);
    const text = Deno.readTextFileSync(site.path("gossamer.toml"));
    const [, path] = /^#:schema (\.\/.+)\n/.exec(text);
    assert.deepEqual(JSON.parse(Deno.readTextFileSync(site.path(path))), validate.schema);
    assert.deepEqual(faultsOf(text), []);
  }
});

Deno.test("the manual's settings pass, and so does each example of settings in it", () => {
  const examples = filesBelow(REPOSITORY, "docs").filter((path) => path.endsWith(".md"))
    .flatMap((path) => [...read(path).matchAll(/^```toml(?: \{title="gossamer.toml"\})?\n([^]*?)^```$/gm)]);
  assert.ok(examples.length > 10);
  for (const text of [read("gossamer.toml"), ...examples.map(([, text]) => text)]) {
    assert.deepEqual(faultsOf(text), [], text);
  }
});

Deno.test("a mistyped key and a wrong type fail, once each, at any depth and in any letter case", () => {
  const cases = {
    'baseULR = "/"': "baseULR",
    'buildDrafts = "maybe"': "buildDrafts",
    'SUMMARYLENGTH = "long"': "SUMMARYLENGTH",
    "pagination.pageSize = 5": "pagination.pageSize",
    "languages.de.wieght = 1": "languages.de.wieght",
    "languages.de.title = []": "languages.de.title",
    '[[menus.main]]\nnmae = "A"': "menus.main.0.nmae",
    '[[menu.main]]\nweight = "first"': "menu.main.0.weight",
    "markup.goldmark.renderer.unsave = true": "markup.goldmark.renderer.unsave",
  };
  for (const [text, key] of Object.entries(cases)) assert.deepEqual(faultsOf(text), [key]);
  assert.ok(faultsOf('shape = "round"').includes("shape"));
});

Deno.test("other spellings, values of the site's own and Hugo's keys pass, as they do in a build", () => {
  const text = `baseurl = "https://example.org/"
    Shape = "Blog"
    disableKinds = ["RSS", 404]
    params.any.thing = 1
    cascade = [{ banner = "a.png", target = { kind = "page" } }]
    imaging.quality = 80
    module.hugoVersion.min = "0.1"
    outputs._merge = "deep"
    markup.highlight.style = "monokai"
    markup.goldmark.extensions = { table = false, typographer = { enDash = "-" } }`;
  assert.deepEqual(faultsOf(text), []);
  model({ ...A, "gossamer.toml": text });
});

Deno.test("a build and the schema both refuse a table for a top-level setting that has one value", () => {
  const isSingle = (key) => ROWS.has(key) && !/^(tables?|switch|any)$/.test(ROWS.get(key)[0]);
  const unreported = SETTING_KEYS.filter(isSingle).filter((key) => {
    const text = `${key}.a = 1`;
    assert.ok(faultsOf(text).includes(key), key);
    return !attemptModel({ ...A, "gossamer.toml": text }).problems.join().includes(`"${key}" must be`);
  });
  // A build takes a wrong value of these for none.
  const quiet =
    "disqusShortname enableInlineShortcodes googleAnalytics hasCJKLanguage ignoreLogs titleCaseStyle";
  assert.deepEqual(unreported, quiet.split(" "));
});

Deno.test("an ordinary setting needs only its row, for its default and for a stated value", () => {
  const { settings } = model(A);
  for (const [key, [type, , otherwise]] of Object.entries(ORDINARY)) {
    const value = Array.isArray(type)
      ? type.at(-1)
      : { text: "a", number: 7, flag: !otherwise, texts: ["a"] }[type];
    const stated = model({ ...A, "gossamer.toml": `${key.toUpperCase()} = ${JSON.stringify(value)}` });
    assert.deepEqual([settings[key], stated.settings[key]], [otherwise, value]);
  }
});

Deno.test("in a Hugo site a lenient setting may have a theme's value, and no other may", () => {
  assert.equal(model({ ...A, "hugo.toml": 'scalePictures = "fit"' }).settings.scalePictures, false);
  assert.equal(attemptModel({ ...A, "hugo.toml": 'removePathAccents = "fit"' }).problems.length, 1);
});

Deno.test("a build writes the schema only for settings that name it, and replaces a stale one", async () => {
  using site = new TestSite({ ...A, "gossamer.toml": 'title = "T"' });
  await site.build();
  assert.ok(!filesBelow(site.root).includes(SCHEMA));
  site.write({ "gossamer.toml": `#:schema ./${SCHEMA}\ntitle = "T"`, [SCHEMA]: "{}" });
  await site.build();
  assert.deepEqual(JSON.parse(Deno.readTextFileSync(site.path(SCHEMA))), validate.schema);
});
