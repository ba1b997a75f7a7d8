import assert from "node:assert/strict";
import { hugoSite, mainOf, written } from "../../support/hugo.js";
import { page } from "../../support/site.js";

const THEME = 'theme = "t"';
const inTheme = (name, text) => ({ [`themes/t/layouts/shortcodes/${name}.html`]: text });

Deno.test("TSX comes before the site's template, and that before a built-in shortcode and a theme's", async () => {
  const html = await written(
    "{{< one >}} {{< badge >}} {{< two >}} {{< three >}}",
    {
      "one.tsx": "export default () => <b>tsx</b>;",
      "one.html": "go",
      "badge.html": "own",
      "two.html": "own",
    },
    { ...inTheme("two", "theme"), ...inTheme("three", "theme") },
    THEME,
  );
  assert.equal(html, "<p><b>tsx</b> own own theme</p>");
});

Deno.test("a built-in shortcode comes before a theme's only where it knows every parameter", async () => {
  const text = "{{< details summary=One >}}a{{< /details >}}\n\n{{< details shade=2 >}}b{{< /details >}}";
  using site = hugoSite(text, {}, inTheme("details", "<aside>{{ .Inner }}</aside>"), THEME);
  await site.build();
  assert.deepEqual([site.texts("a/index.html", "summary"), site.texts("a/index.html", "aside")], [["One"], [
    "b",
  ]]);
});

Deno.test("an unnamed argument of a card or a hero is what the theme's template takes it for", async () => {
  for (const name of ["card", "hero"]) {
    const template = inTheme(name, "<aside>{{ .Get 0 }}: {{ .Inner }}</aside>");
    const html = await written(`{{< ${name} "wide" >}}a{{< /${name} >}}`, {}, template, THEME);
    assert.equal(html, "<aside>wide: a</aside>");
  }
});

Deno.test("tabs and their tab are both templates or both built in", async () => {
  const text = '{{< tabs >}}{{< tab title="T" >}}words{{< /tab >}}{{< /tabs >}}';
  const tabs = '{{ $_ := .Inner }}<div>{{ .Store.Get "all" }}</div>';
  const tab = '{{ .Parent.Store.Add "all" (string .Inner) }}';
  assert.equal(await written(text, { "tabs.html": tabs }, inTheme("tab", tab), THEME), "<div>words</div>");
  assert.equal(await written(text, { "tab.html": tab }, inTheme("tabs", tabs), THEME), "<div>words</div>");
  for (const half of [{ "tabs.html": tabs }, { "tab.html": tab }]) {
    using site = hugoSite(text, half);
    assert.match((await site.attempt()).problems.join(), /it needs the template/);
    assert.match(mainOf(site), /words/);
  }
});

Deno.test("a template may be for one language or for one section", async () => {
  using site = hugoSite("{{< y >}}", { "y.html": "any", "y.de.html": "german" }, {
    "layouts/docs/_shortcodes/y.html": "docs",
    "content/a.de.md": page("title: A", "{{< y >}}"),
    "content/docs/b.md": page("title: B", "{{< y >}}"),
  }, "[languages.en]\nweight = 1\n[languages.de]\nweight = 2");
  await site.build();
  const texts = ["a", "de/a", "docs/b"].flatMap((path) => site.texts(`${path}/index.html`, "main p"));
  assert.deepEqual(texts, ["any", "german", "docs"]);
});

Deno.test("a theme's partials, data, strings and files serve its shortcodes, below the site's", async () => {
  using site = hugoSite("{{< y >}}", {}, {
    ...inTheme(
      "y",
      '{{ partial "p" 2 }} {{ site.Data.d.a }}{{ site.Data.d.b }} {{ T "n" 2 }}<img src="/i.svg">',
    ),
    "themes/t/layouts/_partials/p.html": "{{ return mul . 2 }}",
    "themes/t/data/d.yaml": "a: theme\nb: theme",
    "themes/t/i18n/en.yaml": 'n: { one: "a knot", other: "{{ .Count }} knots" }',
    "themes/t/static/i.svg": "<svg/>",
    "themes/t/static/unused.svg": "<svg/>",
    "data/d.yaml": "a: own",
  }, THEME);
  await site.build();
  assert.equal(mainOf(site), '<p>4 owntheme 2 knots<img src="/i.svg"></p>');
  assert.deepEqual([site.has("i.svg"), site.has("unused.svg")], [true, false]);
});

Deno.test("a partial may be defined within any template", async () => {
  const html = await written("{{< y >}}", {
    "y.html": '{{ partial "inline/p.html" "so" }}',
    "other.html": '{{ define "_partials/inline/p.html" }}<i>{{ . }}</i>{{ end }}',
  });
  assert.equal(html, "<p><i>so</i></p>");
});

for (
  const [where, folder, files] of [
    ["_vendor/", "_vendor/example.com/m", {}],
    ["its workspace", "themes/m", { "hugo.work": "go 1.20\n\nuse (\n  .\n  ./themes/m\n)\n" }],
    ["its go.mod", "lib/m", { "go.mod": "module site\n\nreplace example.com/m => ./lib/m\n" }],
  ]
) {
  Deno.test(`a site's module is found by ${where}`, async () => {
    const module = {
      [`${folder}/go.mod`]: "module example.com/m\n",
      [`${folder}/layouts/_shortcodes/y.html`]: "so",
    };
    const settings = '[module]\nworkspace = "hugo.work"\nimports = [{ path = "example.com/m" }]';
    assert.equal(await written("{{< y >}}", {}, { ...module, ...files }, settings), "<p>so</p>");
  });
}

Deno.test("a folder in themes/ stands in for a module of its name, and for a theme in another letter case", async () => {
  for (const settings of ['module.imports = [{ path = "example.com/ann/sails/v3" }]', 'theme = "sails"']) {
    using site = hugoSite(
      "{{< y >}}",
      {},
      { "themes/Sails/layouts/shortcodes/y.html": "<b>theme</b>" },
      settings,
    );
    await site.build();
    assert.deepEqual(site.texts("a/index.html", "b"), ["theme"]);
  }
});

Deno.test("a theme whose folder is empty is reported as a submodule that was never fetched", async () => {
  using site = hugoSite("a", {}, {}, 'theme = "sails"');
  Deno.mkdirSync(site.path("themes/sails"), { recursive: true });
  assert.ok((await site.attempt()).diagnostics.some(({ hint }) => hint?.includes("git submodule")));
});
