import assert from "node:assert/strict";
import { listUntranslated } from "../../lib/site/listing.ts";
import { findString } from "../../lib/site/strings.ts";
import { attemptModel, model } from "../support/model.js";
import { page } from "../support/site.js";

const LANGUAGES = "[languages.en]\nweight = 1\n[languages.fr]\nweight = 2\n";
const PAIR = { "content/a.md": page("title: A"), "content/a.fr.md": page("title: Un\nslug: un") };
const translationsOf = ({ translations }) => translations.map(({ url }) => url);

Deno.test("a file's name gives its language, and a translation may have its own slug", () => {
  const site = model({ "hugo.toml": LANGUAGES, ...PAIR, "content/v1.de.md": "" });
  assert.deepEqual([site.urls(), translationsOf(site.at("/a/"))], [["/a/", "/fr/un/", "/v1.de/"], [
    "/fr/un/",
  ]]);
});

Deno.test("a folder gives its language, also within another's, and translationKey joins any two pages", () => {
  const site = model({
    "hugo.toml": `${LANGUAGES}contentDir = "content/fr"`,
    "content/a.md": page("translationKey: k"),
    "content/fr/b.md": page("translationKey: k"),
  });
  assert.deepEqual([site.urls(), translationsOf(site.at("/a/"))], [["/a/", "/fr/b/"], ["/fr/b/"]]);
});

Deno.test("where languages name one folder, each file is read once", () => {
  const settings = 'languages = {en = {contentDir = "content"}, fr = {contentDir = "content/"}}';
  assert.deepEqual(model({ "hugo.toml": settings, ...PAIR }).urls(), ["/a/", "/fr/un/"]);
});

Deno.test("the default language's home answers with and without its prefix", () => {
  const inSubfolder = `defaultContentLanguageInSubdir = true\n${LANGUAGES}`;
  const site = model({ "hugo.toml": inSubfolder, ...PAIR });
  assert.deepEqual([site.urls(), site.paths("alias")], [["/en/a/", "/fr/un/"], ["index.html"]]);
  assert.deepEqual(model({ "hugo.toml": LANGUAGES, ...PAIR }).paths("alias"), ["en/index.html"]);
  const without = model({ "hugo.toml": `disableDefaultSiteRedirect = true\n${inSubfolder}`, ...PAIR });
  assert.deepEqual(without.paths("alias"), []);
});

Deno.test("a url is within its language unless it starts with a slash, and an alias answers in both places", () => {
  const site = model({
    "hugo.toml": LANGUAGES,
    "content/a.fr.md": page("url: in\naliases: /old/"),
    "content/b.fr.md": page("url: /out"),
  });
  assert.deepEqual(site.urls(), ["/fr/in/", "/out/"]);
  assert.deepEqual(site.paths("alias"), ["en/index.html", "fr/old/index.html", "old/index.html"]);
});

Deno.test("any language but the default may be disabled", () => {
  for (const settings of [`${LANGUAGES}disabled = true`, `disableLanguages = "FR"\n${LANGUAGES}`]) {
    assert.deepEqual(model({ "hugo.toml": settings, ...PAIR }).urls(), ["/a/"]);
  }
  assert.deepEqual(attemptModel({ "hugo.toml": "[languages.en]\ndisabled = true", ...PAIR }).problems, [
    'hugo.toml:2: error: "languages.en.disabled" cannot disable the default language, "en"',
  ]);
});

Deno.test("a language's settings fall back to the site's, and its taxonomies replace them", () => {
  const site = model({
    "hugo.toml": `title = "Site"\nparams = {a = 1, b = 1}\ntaxonomies.tag = "tags"
      ${LANGUAGES}params.b = 2\nloose = 3\ntaxonomies.mot = "mots"`,
    ...PAIR,
  });
  const { title, params } = site.at("/fr/").language.settings;
  assert.deepEqual([title, params], ["Site", { a: 1, b: 2, loose: 3 }]);
  assert.deepEqual(site.urls("taxonomy"), ["/fr/mots/", "/tags/"]);
});

Deno.test("a language's name and direction are inferred unless they are stated", () => {
  const settings =
    'languages = {ar = {}, en = {}, pir = {locale = "en_GB", label = "Pirate", direction = "rtl"}}';
  const { languages } = model({ "hugo.toml": settings, "content/a.md": "" }).project;
  assert.deepEqual(languages.map(({ locale, name, direction }) => [locale, name, direction]), [
    ["ar", "العربية", "rtl"],
    ["en", "English", "ltr"],
    ["en-GB", "Pirate", "rtl"],
  ]);
});

Deno.test("with a host for each language, each has a whole folder of the output", () => {
  const site = model({
    "hugo.toml": `[languages.en]\nbaseURL = "https://example.org/"
      [languages.fr]\nbaseURL = "https://fr.example.org/"\nstaticDir = "static-fr"`,
    ...PAIR,
    "static/x.txt": "shared",
    "static-fr/x.txt": "own",
  });
  assert.deepEqual(site.urls(), ["https://example.org/a/", "https://fr.example.org/un/"]);
  assert.ok(site.site.claims.has("fr/un/index.html"));
  assert.deepEqual(["en", "fr"].map((code) => site.site.claims.get(`${code}/x.txt`).file), [
    "static/x.txt",
    "static-fr/x.txt",
  ]);
});

Deno.test("fallbackContent stands in for missing translations, which are still listed as missing", () => {
  const site = model({
    "gossamer.toml": `fallbackContent = true\n${LANGUAGES}`,
    ...PAIR,
    "content/b.md": "",
    "content/c.fr.md": "",
    "i18n/en.toml": "yes = 'Yes'\n[group]\nno = 'No'",
    "i18n/fr.yaml": "- {id: yes, translation: Oui}",
  });
  assert.deepEqual(site.urls(), ["/a/", "/b/", "/fr/b/", "/fr/c/", "/fr/un/"]);
  assert.deepEqual(listUntranslated(site.site), {
    en: { pages: ["content/c.fr.md"], strings: [] },
    fr: { pages: ["content/b.md"], strings: ["group.no"] },
  });
});

Deno.test("a string takes the plural form of its language, and its placeholders are filled", () => {
  const table = {
    day: { one: "{{ .Count }} dzień", few: "{{ . }} dni", other: "wiele" },
    by: "{{.Author.Name}}{{ .Missing }}",
  };
  assert.deepEqual([1, 3, 5].map((count) => findString(table, "Day", "pl", count)), [
    "1 dzień",
    "3 dni",
    "wiele",
  ]);
  assert.equal(findString(table, "by", "pl", { author: { NAME: "Ann" } }), "Ann");
  assert.equal(findString(table, "constructor", "pl"), undefined);
});
