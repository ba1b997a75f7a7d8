/** A newcomer's mistakes that would otherwise pass without a word. */
import assert from "node:assert/strict";
import { formatDiagnostic } from "../../lib/diagnostic.ts";
import { command } from "../support/command.js";
import { attemptModel } from "../support/model.js";
import { filesBelow, page, TestSite } from "../support/site.js";

const A = { "content/a.md": page("title: A") };
const said = (files) => attemptModel({ ...A, ...files }).diagnostics.map(formatDiagnostic).join("\n");
const saidOf = (settings) => said({ "gossamer.toml": settings });
const ADDRESS = 'baseURL = "https://example.org/"';

Deno.test("a setting that was added below a table is reported at its line", () => {
  assert.match(
    saidOf(`[params]\na = 1\n${ADDRESS}`),
    /toml:3: warning: "baseURL" is no setting here, since it stands in \[params\]\n.*move it above/,
  );
  assert.match(saidOf(`[[menus.main]]\npageRef = "/a"\n${ADDRESS}`), /toml:3: warning: .* in \[menus.main\]/);
});

Deno.test("a parameter may have the name of a setting", () => {
  assert.equal(saidOf(`${ADDRESS}\n[params]\n${ADDRESS}`), "");
  assert.equal(saidOf(`[params]\nmainSections = ["a"]\n[params.api]\n${ADDRESS}`), "");
});

Deno.test("a base URL that was added below the last language does not split the site", () => {
  const languages = `[languages.en]\n[languages.de]\n${ADDRESS}`;
  assert.match(saidOf(languages), /toml:3: error: "languages.de.baseURL" gives only one language an address/);
  assert.equal(saidOf(`baseURL = "https://example.com/"\n${languages}`), "");
});

Deno.test("an unknown setting is quoted as it was typed", () => {
  assert.match(saidOf('baseUlr = "x"'), /unknown setting "baseUlr"/);
});

Deno.test("an accent needs its #", () => {
  assert.match(saidOf('accent = "0f7b6c"'), /toml:1: error: "accent" must be a CSS colour/);
  assert.equal(saidOf('accent = "beige"'), "");
});

Deno.test("a fault in a menu's entry is at that entry's line", () => {
  const entries = ["/a", "/gone", "/go"].map((ref) => `[[menus.main]]\npageRef = "${ref}"\n`);
  assert.match(saidOf(entries.join("")), /toml:4: warning: .*"\/gone".*\n(.*\n)?.*toml:6: warning: .*"\/go"/);
});

Deno.test("a translation into a language that the site lacks says what to add, once", () => {
  assert.equal(
    said({ "content/a.fr.md": "", "content/b.md": "", "content/b.fr.md": "" }),
    'content/a.fr.md: note: is no translation, since the site has no language "fr"\n' +
      "  hint: add [languages.en] and [languages.fr] to gossamer.toml",
  );
  assert.equal(said({ "content/a.fr.md": "", "gossamer.toml": "[languages.en]\n[languages.fr]" }), "");
  assert.equal(said({ "content/a.js.md": "", "content/fly.io.md": "", "content/heise.de.md": "" }), "");
});

Deno.test("an index.md that takes its folder's pages off the site says so", () => {
  const bundle = { "content/guide/index.md": "", "content/guide/part.md": "To include." };
  assert.equal(said(bundle), "");
  assert.match(
    said({ ...bundle, "content/guide/b.md": page("title: B") }),
    /guide\/index.md: note: .* leaves out 1 other page\n.*call it _index.md/,
  );
});

Deno.test("MDX is named as unread", () => {
  assert.match(said({ "content/b.mdx": "" }), /warning: .* does not read: content\/b.mdx/);
});

Deno.test("a build from among a site's pages writes nothing there, and names the site", async () => {
  for (const [sign, folder] of [["gossamer.toml", "content/guide"], ["plan.txt", "input"]]) {
    using site = new TestSite({ [sign]: "", [`${folder}/a.md`]: "" });
    const { code, stderr } = await command(["build", "--source", site.path(folder)]);
    assert.equal(code, 1);
    assert.ok(stderr.includes(`within the pages of the site in ${site.root}\n`), stderr);
    assert.deepEqual(filesBelow(site.path(folder)), ["a.md"]);
  }
});

Deno.test("a build from the folder above a site names the site", async () => {
  for (const sign of ["hugo.yml", "config/_default/hugo.toml"]) {
    using site = new TestSite({ [`web/${sign}`]: "", "web/content/a.md": "", "tools/content/b.txt": "" });
    const failed = await command(["build", "--source", site.root]);
    assert.equal(failed.code, 1);
    assert.match(failed.stderr, /there is no site in .*\n.*pass --source \S*web\n/);

    site.write({ "README.md": "# The repository" });
    const { stderr } = await command(["build", "--source", site.root]);
    assert.match(stderr, /web: note: holds a site of its own.*\n.*pass --source \S*web\n/);
    assert.doesNotMatch(stderr, /tools/);
  }
});

Deno.test("a layout that pages ask for in vain is named once", () => {
  const layouts = { "layouts/wide.tsx": "", "content/b.md": page("layout: Wide") };
  assert.equal(
    said({ ...layouts, "content/c.md": page("layout: wdie"), "content/d.md": page("layout: wdie") }),
    'content/c.md: note: there is no layout "wdie", so the usual one applies\n  hint: did you mean "wide"?',
  );
});

Deno.test("the layouts that the theme has need no file, and a mistake in their name is caught", () => {
  const files = { "content/a.md": page("layout: Archives"), "content/b.md": page("layout: search") };
  assert.equal(
    said({ ...files, "content/c.md": page("layout: serach") }),
    'content/c.md: note: there is no layout "serach", so the usual one applies\n  hint: did you mean "search"?',
  );
});

Deno.test("a key that was meant to hold a page back gets a warning at its line", () => {
  const mistakes = [
    "drafts: true",
    "darft: yes",
    "is_draft: true",
    "url: false",
    "permalink: false",
    "expiry_date: 2020-01-01",
    "publish-date: 2999-01-01",
  ];
  for (const line of mistakes) {
    assert.match(
      said({ "content/b.md": page(`title: B\n${line}`) }),
      /b.md:3: warning: .* holds nothing back/,
    );
  }
  assert.match(said({ "content/b.md": page("params:\n  draft: true") }), /b.md:3: warning: "params.draft"/);
});

Deno.test("a misspelt key is named once, and a parameter that only resembles a key never", () => {
  assert.equal(
    said({ "content/b.md": page("titel: B"), "content/c.md": page("titel: C") }),
    'content/b.md:2: note: "titel" is only a parameter, here and in 1 other page\n  hint: did you mean "title"?',
  );
  assert.match(said({ "content/b.md": page("category: x\nalias: /y") }), /"categories"[^]*"aliases"/);
  assert.equal(
    said({ "content/b.md": page("height: 2\ndata: x\ntitle2: y\ndrafts: false\ntag: a\ntags: b") }),
    "",
  );
});

Deno.test("settings in a file that is not read are reported", () => {
  assert.match(
    said({ "gossamer.toml.txt": "" }),
    /toml.txt: warning: .*two endings\n.*by the name gossamer.toml$/,
  );
  assert.match(said({ "content/gossamer.toml": "" }), /warning: is not read in this folder/);
  assert.match(said({ "gossamer.toml": "", "gossamer.yaml": "" }), /yaml: warning: .*since gossamer.toml is/);
});

Deno.test("another generator's settings are named until the site has its own", () => {
  const files = { "_config.yml": "", "content/SUMMARY.md": "" };
  assert.match(said(files), /_config.yml: note: is for Jekyll[^]*SUMMARY.md: note: is for mdBook/);
  assert.equal(said({ ...files, "gossamer.toml": "" }), "");
});

Deno.test("an unknown key within a table is a mistake in Gossamer's file, and is named in Hugo's", () => {
  assert.match(
    saidOf("[pagination]\npageSize = 5"),
    /toml:2: warning: .*"pagination.pageSize"\n.*"pagerSize"/,
  );
  assert.match(saidOf('[[menus.main]]\nname = "A"\nlink = "/a"'), /toml:3: warning: .*"menus.main.link"/);
  assert.match(saidOf('[cascade.target]\npaths = "/a"'), /toml:2: warning: .*"cascade.target.paths"/);
  assert.equal(saidOf("[pagination]\ndisableAliases = true"), "");
  const settings =
    "privacy.youtube.disable = true\nprivacy.vimeo.disable = false\nparams.showVisitedLinks = true";
  assert.match(
    said({ "hugo.toml": settings }),
    /note: .*: privacy.youtube.disable, params.showVisitedLinks$/,
  );
});

Deno.test("a value that means nothing is reported, and the site still builds", () => {
  assert.match(saidOf('disableKinds = ["taxonomys"]'), /toml:1: warning: .*"taxonomys"\n.*"taxonomy"/);
  assert.match(saidOf('frontmatter.date = [":filname"]'), /toml:1: warning: .*":filname"\n.*":filename"/);
  assert.match(
    saidOf('frontmatter.lastmod = [":fileModTime"]'),
    /toml:1: note: ":fileModTime" gives no dates/,
  );
});

Deno.test("what YAML drops of front matter is named", () => {
  const saidOfPage = (text) => said({ "content/b.md": page(text) });
  assert.match(saidOfPage("title: Round #3"), /b.md:2: note: "title" ends before its "#"/);
  assert.match(saidOfPage("draft: true\nDraft: false"), /b.md:3: note: .* value on line 2 is lost/);
  assert.equal(saidOfPage('title: C# # a comment\ndescription: "Round #3"\nweight: 1 #first'), "");
});

Deno.test("a list without brackets and an unknown build option are named", () => {
  assert.match(said({ "content/b.md": page("tags: a, b") }), /b.md:2: note: "tags" is one entry/);
  assert.match(said({ "content/b.md": page("build:\n  rendr: never") }), /b.md:3: warning: .*\n.*"render"/);
});

Deno.test("a mount that takes pages off the site says so", () => {
  const mount = (source, more = "") => `[[module.mounts]]\nsource = "${source}"\ntarget = "content"\n${more}`;
  assert.match(said({ "hugo.toml": mount("more"), "more/b.md": "" }), /note: content\/ is not read/);
  assert.match(saidOf(mount("content", 'files = "*.txt"')), /toml:2: warning: the globs .* leave no file/);
});

Deno.test("a folder with a capital is either read or reported", () => {
  const site = attemptModel({ ...A, "Static/a.png": "" });
  const isReported = site.diagnostics.some(({ hint }) => hint === "rename it to static");
  assert.equal(isReported, !site.paths("copy").includes("a.png"));
});

Deno.test("JSON with a comment or a last comma gets a hint", () => {
  assert.match(
    said({ "gossamer.json": '{\n// Ours\n"title": "A"\n}' }),
    /json:2: error: .*\n.*remove the comment/,
  );
  assert.match(said({ "gossamer.json": '{\n"title": "A",\n}' }), /remove the comma/);
});

Deno.test("a wrong value in a cascade is reported once, where it is stated", () => {
  const pages = { "content/s/b.md": "", "content/s/c.md": "" };
  assert.equal(
    said({ ...pages, "content/s/_index.md": page("weight: 1\ncascade:\n  weight: heavy") }),
    'content/s/_index.md:4: error: "weight" must be a number, not "heavy"',
  );
  assert.equal(
    said({ ...pages, "hugo.toml": "[cascade.sitemap]\npriority = 7" }),
    'hugo.toml:2: warning: "sitemap.priority" must be from 0 to 1, not 7',
  );
});

Deno.test("an open quote and a path of Windows get a hint", () => {
  assert.match(saidOf('title = "Club\n'), /toml:1:\d+: error: .*\n.*close the quote/);
  assert.match(saidOf('contentDir = "C:\\Users\\ann"'), /double each backslash/);
});

Deno.test("front matter that seems to hide a page, and does not, is reported", () => {
  const saidOfPage = (text) => said({ "content/b.md": text });
  assert.match(
    saidOfPage('+++\n[cover]\nalt = "a"\ndraft = true\n+++'),
    /:4: warning: "cover.draft" holds nothing/,
  );
  assert.match(saidOfPage(page("password: tea")), /:2: warning: "password" protects nothing/);
  assert.match(saidOfPage(page("private: true")), /:2: note: "private" holds nothing back/);
  assert.match(saidOfPage(page("title: B\ndraft:true")), /hint: put a space after "draft:"/);
  assert.equal(
    saidOfPage(page('password: ""\nprivate: false\nrfc: { draft: true }\ncascade: { draft: true }')),
    "",
  );
});

Deno.test("the pages that an index.md leaves out may be called by a heading, or lie deeper", () => {
  const files = { "content/g/Index.md": "# G", "content/g/b.md": "# B", "content/g/c/index.md": "# C" };
  assert.match(said(files), /^content\/g\/Index.md: note: .* leaves out 2 other pages\n[^\n]*$/);
});

Deno.test("a value that YAML takes for a list or a table needs quotes", () => {
  for (const title of ["[Draft] Plans", "{{title}}", '"Tea" time']) {
    assert.match(said({ "content/b.md": page(`title: ${title}`) }), /hint: put the .*value in quotes/, title);
  }
});

Deno.test("Pelican's header holds a draft back, with a warning at its status", async () => {
  for (const status of ["Status: draft", "status: Draft", "Status: skip"]) {
    using site = new TestSite({
      ...A,
      "content/b.md": `Title: Plans\nSummary: One line\n    and another\n${status}\n\nNot yet.`,
    });
    const { diagnostics } = await site.attempt();
    assert.match(diagnostics.map(formatDiagnostic).join("\n"), /b\.md:4: warning: .* taken for a draft/);
    assert.deepEqual(filesBelow(site.root, "public").filter((path) => /\/[ab]\//.test(path)), [
      "public/a/index.html",
    ]);
  }
});

Deno.test("another tool's header that shows as text gets a note", () => {
  const saidOfText = (text) => said({ "content/b.md": text });
  assert.match(
    saidOfText("Title: Plans\nDate: 2020-01-02\n\nText"),
    /b\.md:1: note: these keys are shown as text/,
  );
  assert.match(saidOfText("Title: Plans\nStatus: published\n"), /b\.md:1: note: these keys/);
  assert.match(saidOfText("Author: Me\nStatus: draft\n\n# Plans"), /b\.md:1: note: .* holds nothing back/);
  assert.match(saidOfText("\n% Plans\n% Me\n% 2020\n\nText"), /b\.md:2: note: Pandoc's title block/);
  assert.match(saidOfText("%\n% Me\n\nText"), /b\.md:1: note: Pandoc's title block/);
});

Deno.test("prose that only resembles such a header gets no word", () => {
  const texts = [
    "Date: 5 May\nPlace: the club\n\nText",
    "Title: a word that\nmeans a heading.",
    "# Plans\n\nTitle: Plans\nStatus: draft\n",
    "%% A comment %%\n\nText",
    "Text\n\n% Plans",
    `${page("title: B")}\nTitle: Plans\nStatus: draft\n`,
  ];
  for (const text of texts) assert.equal(said({ "content/b.md": text }), "", text);
});
