import assert from "node:assert/strict";
import { attemptModel, model } from "../support/model.js";
import { page, run, TestSite } from "../support/site.js";

const A = { "content/a.md": page("title: A") };

Deno.test("each name and format of a configuration file is read", () => {
  const texts = { toml: 'title = "T"', yaml: "title: T", yml: "Title: T", json: '{"TITLE": "T"}' };
  for (const base of ["gossamer", "hugo", "config", "config/_default/hugo"]) {
    for (const [extension, text] of Object.entries(texts)) {
      assert.equal(model({ ...A, [`${base}.${extension}`]: text }).site.main.title, "T");
    }
  }
});

Deno.test("an environment overrides the default, and gossamer.toml overrides Hugo's files", () => {
  const files = {
    ...A,
    "config/_default/hugo.toml": 'title = "Default"\ncopyright = "Hugo"',
    "config/_default/params.toml": "a = 1\nb = 1",
    "config/staging/params.yaml": "b: 2",
    "config/staging/hugo.toml": 'title = "Staging"',
    "gossamer.toml": 'copyright = "Own"',
  };
  const { title, copyright, params } = model(files, { environment: "staging" }).settings;
  assert.deepEqual([title, copyright, params], ["Staging", "Own", { a: 1, b: 2 }]);
  assert.equal(model(files).settings.title, "Default");
});

Deno.test("a file in config/ may be for one language", () => {
  const { site, listing } = model({
    ...A,
    "config/_default/languages.en.toml": 'title = "English"\nweight = 2',
    "config/_default/languages.pt-BR.toml": 'title = "Português"\nweight = 1',
    "config/_default/params.pt-BR.toml": "x = 1",
    "config/_default/menu.pt-BR.toml": '[[main]]\nname = "Um"',
  });
  assert.deepEqual(site.languageSites.map(({ title, language }) => [title, language.settings.params]), [
    ["Português", { x: 1 }],
    ["English", {}],
  ]);
  assert.deepEqual(listing.menus, { "pt-br": { main: [{ name: "Um", url: null, children: [] }] }, en: {} });
});

Deno.test("variables override the files, and Gossamer's override Hugo's", async () => {
  using site = new TestSite({ ...A, "hugo.toml": 'title = "File"' });
  const { stdout } = await site.run(["list", "--json"], {
    HUGO_TITLE: "Hugo",
    GOSSAMER_TITLE: "Own",
    HUGO_BASEURL: "https://example.org/",
    HUGO_DISABLEKINDS: "taxonomy, term",
    HUGOxUGLYURLS: "true",
  });
  assert.deepEqual(JSON.parse(stdout).pages.map(({ title, url }) => [title, url]), [
    ["Own", "https://example.org/"],
    ["A", "https://example.org/a.html"],
  ]);
});

Deno.test("a wrong value names its file, line and key", () => {
  const cases = {
    'summaryLength = "long"': '2: error: "summaryLength" must be a number, not "long"',
    'timeZone = "Mars/Base"': '2: error: "timeZone" is no time zone: "Mars/Base"',
    'baseURL = "ftp://x"': '2: error: "baseURL" is no web address: "ftp://x"',
    'ignoreFiles = ["("]': '2: error: "ignoreFiles" has a malformed regular expression: (',
    '[permalinks]\nposts = "/:yaer/"': '3: error: "permalinks.posts" has the unknown token ":yaer"',
    '[pagination]\npath = "../../x"': '3: error: "pagination.path" leads out of the site',
    'defaultContentLanguage = "../x"': '2: error: "defaultContentLanguage" is no language code',
    '[params]\naccent = "red;}"': '3: error: "params.accent" must be a CSS colour',
  };
  for (const [text, problem] of Object.entries(cases)) {
    const { problems } = attemptModel({ ...A, "gossamer.toml": `title = "T"\n${text}` });
    assert.deepEqual(problems, [`gossamer.toml:${problem}`]);
  }
});

Deno.test("a mistake in gossamer.toml gets a suggestion, in a language's table too", () => {
  const { diagnostics } = attemptModel({
    ...A,
    "gossamer.toml": 'baseULR = "/"\n[languages.en]\nwieght = 1',
  });
  assert.deepEqual(diagnostics.map(({ severity, line, hint }) => [severity, line, hint]), [
    ["warning", 1, 'did you mean "baseURL"?'],
    ["warning", 3, 'did you mean "weight"?'],
  ]);
});

Deno.test("in a Hugo configuration, a theme's keys get a note and never stop the build", () => {
  const text =
    'theme = "x"\nlogo = {a = 1}\npatterns = "dots"\n[search]\nkey = 1\n[params]\naccent = "$blue"';
  const { diagnostics, settings } = model({ ...A, "hugo.toml": text });
  assert.match(diagnostics[0].message, /^the theme "x" is not in themes/);
  assert.equal(settings.params.accent, undefined);
});

Deno.test("a malformed configuration is reported, not the content that it would have named", () => {
  const { problems } = attemptModel({ "pages/a.md": "A", "gossamer.toml": 'contentDir = "pages"\ntitle = ' });
  assert.match(problems.join(), /^gossamer\.toml:2:\d+: error: malformed TOML/);
});

Deno.test("content, static files and the output may be elsewhere", async () => {
  using site = new TestSite({
    "gossamer.toml": 'contentDir = "../pages"\nstaticDir = ["one", "two"]\npublishDir = "www"',
    "../pages/a.md": "A",
    "one/x.txt": "one",
    "two/x.txt": "two",
  });
  site.output = "www";
  await site.build();
  assert.deepEqual([site.has("a/index.html"), site.read("x.txt")], [true, "two"]);
});

Deno.test("mounts bring in folders and files, less what they exclude", () => {
  const site = model({
    "hugo.toml": `
      [[module.mounts]]
      source = "content"
      target = "content"
      excludeFiles = ["private", "**/skip.md"]
      [[module.mounts]]
      source = "README.md"
      target = "content/about.md"
      [[module.mounts]]
      source = "vendor"
      target = "content/lib"
      includeFiles = "*.md"`,
    ...A,
    "content/private/b.md": "B",
    "content/skip.md": "S",
    "README.md": "R",
    "vendor/c.md": "C",
    "vendor/deep/d.md": "D",
  });
  assert.deepEqual(site.urls(), ["/a/", "/about/", "/lib/c/"]);
});

Deno.test("ignoreFiles and disableKinds leave things out", () => {
  const files = { "content/s/a.md": page("tags: x"), "content/s/b.wip.md": "B" };
  const site = model({ ...files, "hugo.toml": "ignoreFiles = ['\\.wip\\.md$']\ndisableKinds = ['Section']" });
  assert.deepEqual([site.urls(), site.urls("section")], [["/s/a/"], []]);
  const old = model({ ...files, "hugo.toml": 'disableKinds = ["taxonomy", "taxonomyTerm"]' });
  assert.deepEqual([old.urls("taxonomy"), old.urls("term")], [[], []]);
});

Deno.test("data files nest by their folders, and keep the case of their keys", () => {
  const { project } = model({
    ...A,
    "data/club/boats.yaml": "- Name: Tern",
    "data/club/fees.toml": "adult = 30",
    "data/club.json": '{"founded": 1921}',
  });
  assert.deepEqual(project.data, { club: { boats: [{ Name: "Tern" }], fees: { adult: 30 }, founded: 1921 } });
});

Deno.test("with enableGitInfo a page was last changed when it was last committed", async () => {
  using site = new TestSite({
    "hugo.toml": 'baseURL = "https://example.org/"\nenableGitInfo = true',
    "content/é a.md": page("title: A\ndate: 2020-01-01"),
  });
  const env = { GIT_AUTHOR_DATE: "2023-05-06T07:08:09Z" };
  const identity = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Add"]]) {
    assert.equal((await run("git", [...identity, ...args], { cwd: site.root, env })).code, 0);
  }
  await site.build();
  assert.match(site.read("sitemap.xml"), /%C3%A9-a\/<\/loc>\s*<lastmod>2023-05-06/);
});
