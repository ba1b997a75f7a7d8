import assert from "node:assert/strict";
import { goSite } from "../../../support/go_layouts.js";
import { BASE_URL, page, TestSite } from "../../../support/site.js";

const CONTENT = {
  "content/about.md": page("title: About"),
  "content/posts/a.md": page("title: A\ntags: [x]"),
  "content/posts/wide.md": page("title: Wide\nlayout: wide"),
  "content/posts/typed.md": page("title: Typed\ntype: talks"),
  "content/posts/deep/_index.md": page("title: Deep"),
  "content/posts/deep/b.md": page("title: B"),
};

/** Each layout writes its own name. */
async function assertChoices(names, expected) {
  const layouts = names.split(" ").map((name) => [`layouts/${name}.html`, name]);
  using site = goSite({ ...CONTENT, ...Object.fromEntries(layouts) });
  await site.build();
  const chosen = Object.keys(expected).map((path) => [path, site.read(`${path}/index.html`)]);
  assert.deepEqual(Object.fromEntries(chosen), expected);
}

Deno.test("a page gets the layout that Hugo has given it since 0.146", () =>
  assertChoices("all single list home term wide posts/deep/all talks/page", {
    ".": "home",
    about: "single",
    posts: "list",
    "posts/wide": "wide",
    "posts/typed": "talks/page",
    "posts/deep": "posts/deep/all",
    "posts/deep/b": "posts/deep/all",
    tags: "list",
    "tags/x": "term",
  }));

Deno.test("and the older names keep their meanings", async () => {
  await assertChoices(
    "index _default/single _default/list _default/terms section/posts taxonomy/tag posts/single",
    {
      ".": "index",
      about: "_default/single",
      posts: "section/posts",
      "posts/a": "posts/single",
      "posts/typed": "_default/single",
      tags: "_default/terms",
      "tags/x": "taxonomy/tag",
    },
  );
  await assertChoices("_default/list _default/taxonomy page/single posts/single talks/single", {
    about: "page/single",
    "tags/x": "_default/taxonomy",
  });
});

Deno.test("a layout's blocks replace those of its base, which its name and its page choose", async () => {
  const base = (name) => `${name}: {{ block "main" . }}none{{ end }} {{ block "side" . }}side{{ end }}`;
  using site = goSite({
    ...CONTENT,
    "layouts/baseof.html": base("any"),
    "layouts/posts/baseof.html": base("posts"),
    "layouts/_default/list-baseof.html": base("list"),
    "layouts/single.html":
      '{{/* why */}}\n{{ define "main" }}{{ .Title }}{{ end }}{{ define "side" }} {{ end }}',
    "layouts/list.html": '{{ define "side" }}own{{ end }}',
    "layouts/wide.html": 'whole {{ template "x" }}{{ define "x" }}page{{ end }}',
  });
  await site.build();
  assert.deepEqual(
    ["about", "posts/a", "posts", "posts/wide"].map((path) => site.read(`${path}/index.html`)),
    [
      "any: About side",
      "posts: A side",
      "list: none own",
      "whole page",
    ],
  );
});

Deno.test("a theme gives layouts, static files, parameters and formats, and the site's come first", async () => {
  using site = goSite({
    "content/a.md": page("title: A"),
    "layouts/partials/foot.html": "own foot",
    "static/both.txt": "site",
    "themes/t/hugo.toml":
      'title = "Theme"\n[params.look]\nink = "red"\nsize = 1\n[outputFormats.menu]\nmediaType = "text/plain"\nbaseName = "menu"',
    "themes/t/layouts/all.html": '{{ site.Title }} {{ site.Params.look }} {{ partial "foot.html" . }}',
    "themes/t/layouts/home.menu.txt": "{{ range site.RegularPages }}<{{ .Title }}>{{ end }}",
    "themes/t/layouts/_partials/foot.html": "theme's foot",
    "themes/t/static/both.txt": "theme",
    "themes/t/static/unlinked.txt": "theme",
  }, 'theme = "t"\nparams.look.size = 2\noutputs.home = ["html", "menu"]');
  const { diagnostics } = await site.build({ search: true });
  assert.deepEqual(diagnostics, []);
  assert.equal(site.read("a/index.html"), "Site map[ink:red size:2] own foot");
  assert.deepEqual(["menu.txt", "both.txt", "unlinked.txt"].map((path) => site.read(path)), [
    "<A>",
    "site",
    "theme",
  ]);
  assert.deepEqual(site.files().filter((path) => /^(gossamer|pagefind|404)/.test(path)), []);
});

Deno.test("the 404 page, feeds, sitemaps, robots.txt and redirects have layouts", async () => {
  using site = goSite(
    {
      "content/_index.md": page("title: Home\ncascade: { look: dark }"),
      "content/a.md": page("title: A\naliases: [/old/]"),
      "content/a.de.md": page("title: Ah"),
      "layouts/404.html":
        "{{ .Kind }}|{{ .Title }}|{{ .IsHome }}|{{ .Params.look }}|{{ range .Translations }}{{ .RelPermalink }}{{ end }}",
      "layouts/_default/rss.xml": "<rss>{{ range .RegularPages }}{{ .Title }}{{ end }}</rss>",
      "layouts/sitemap.xml": "{{ range .Data.Pages }}[{{ .RelPermalink }}]{{ end }}",
      "layouts/sitemapindex.xml": "{{ range . }}[{{ .SitemapAbsURL }}]{{ end }}",
      "layouts/robots.txt": "Disallow: <{{ site.Title }}>",
      "layouts/alias.html": "to {{ .Permalink }} {{ .Page.Title }}",
    },
    'enableRobotsTXT = true\ndisableKinds = ["taxonomy", "term"]\nlanguages.en.weight = 1\nlanguages.de.weight = 2',
  );
  await site.build();
  assert.equal(site.read("404.html"), "404|404 Page not found|false|dark|/de/404.html");
  assert.equal(site.read("de/index.xml"), "<rss>Ah</rss>");
  assert.equal(site.read("en/sitemap.xml"), "[/a/][/]");
  assert.equal(
    site.read("sitemap.xml"),
    "[https://example.org/en/sitemap.xml][https://example.org/de/sitemap.xml]",
  );
  assert.equal(site.read("robots.txt"), "Disallow: <Site>");
  assert.equal(site.read("old/index.html"), "to https://example.org/a/ A");
});

Deno.test(".Render takes a view from the page's section, and `template` any file", async () => {
  using site = goSite({
    ...CONTENT,
    "layouts/home.html":
      '{{ range site.RegularPages }}{{ .Render "li" }}{{ end }} {{ .Render "views/card" }} {{ template "chrome/end.html" . }}',
    "layouts/_default/li.html": "({{ .Title }})",
    "layouts/posts/li.html": "[{{ .Title }}]",
    "layouts/_default/views/card.html": "card",
    "layouts/chrome/end.html": "end of {{ .Kind }}",
  });
  await site.build();
  assert.equal(site.read("index.html"), "[A](About)[B](Typed)[Wide] card end of home");
});

Deno.test("without the setting a note names the flag, and `false` ends it", async () => {
  using site = new TestSite({
    "hugo.toml": `${BASE_URL}theme = "t"`,
    "content/a.md": page("title: A"),
    "themes/t/layouts/all.html": "theme {{ .Title }}",
  });
  const hints = async () =>
    (await site.build()).diagnostics.filter(({ hint }) => hint?.includes("--go-layouts"));
  assert.equal((await hints()).length, 1);
  assert.match(site.read("a/index.html"), /^<!doctype/i);
  assert.equal((await site.run(["build", "--go-layouts", "--strict"])).code, 0);
  assert.equal(site.read("a/index.html"), "theme A");
  site.write({ "gossamer.toml": "goLayouts = false" });
  assert.deepEqual(await hints(), []);
});
