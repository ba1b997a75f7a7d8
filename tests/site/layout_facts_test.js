/** What the model tells a layout. */
import assert from "node:assert/strict";
import { page, TestSite } from "../support/site.js";

/** Regular pages that show one expression of `page` and `site` as JSON. */
const showing = (expression) => ({
  "layouts/single.tsx":
    `export default ({ page, site }) => <output>{JSON.stringify(${expression})}</output>;`,
});
const shown = (site, folder) => JSON.parse(site.texts(`${folder}/index.html`, "output")[0]);

Deno.test("a summary is the front matter's, all before the divider, or the first paragraphs", async () => {
  using site = new TestSite({
    ...showing("[page.plainSummary.trim(), page.wordCount, page.readingTime]"),
    "gossamer.toml": "summaryLength = 2",
    "content/a.md": page("title: A\nsummary: Stated", "One two."),
    "content/b.md": page("title: B", "One.\n\n<!--more-->\n\nTwo."),
    "content/c.md": page("title: C", "One two three.\n\n日本語"),
  });
  await site.build();
  assert.deepEqual(["a", "b", "c"].map((name) => shown(site, name)), [["Stated", 2, 1], ["One.", 2, 1], [
    "One two three.",
    6,
    1,
  ]]);
});

Deno.test("a page knows its neighbours, and which entries of a menu lead to it", async () => {
  using site = new TestSite({
    ...showing(
      "[page.previous?.title, page.next?.title, site.menus.main.map((e) => [e.current, e.inBranch])]",
    ),
    "content/a.md": page("title: A\nweight: 1\nmenu: main"),
    "content/b.md": page("title: B\nweight: 2\nmenu: {main: {parent: A}}"),
    "content/c.md": page("title: C\nweight: 3\nmenu: main"),
  });
  await site.build();
  assert.deepEqual(shown(site, "b"), ["A", "C", [[false, true], [false, false]]]);
  assert.deepEqual(shown(site, "c")[2].map(([current]) => current), [false, true]);
});

Deno.test("dates and numbers are written as the language writes them", async () => {
  using site = new TestSite({
    ...showing(
      `[site.formatDate(page.date, "long"), site.formatNumber(1234.5), site.formatCurrency(3, "EUR"), site.formatPercent(0.5)]`,
    ),
    "gossamer.toml": 'defaultContentLanguage = "de"',
    "content/a.md": page("date: 14. März 2024"),
  });
  await site.build();
  assert.deepEqual(shown(site, "a"), ["14. März 2024", "1.234,5", "3,00 €", "50 %"]);
});

Deno.test("a missing string comes from the default language, or is shown and named on request", async () => {
  const languages = "[languages.en]\n[languages.fr]";
  using site = new TestSite({
    ...showing('site.t("boats", 2)'),
    "gossamer.toml": languages,
    "i18n/en.toml": 'boats = {one = "a boat", other = "{{ .Count }} boats"}',
    "content/a.fr.md": "",
  });
  await site.build();
  assert.equal(shown(site, "fr/a"), "2 boats");
  site.write({ "gossamer.toml": `enableMissingTranslationPlaceholders = true\n${languages}` });
  const { problems } = await site.attempt({ printI18nWarnings: true });
  assert.equal(shown(site, "fr/a"), "[i18n] boats");
  assert.match(problems.join(), /warning: no translation of "boats"/);
});
