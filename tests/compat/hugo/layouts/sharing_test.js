import assert from "node:assert/strict";
import { assertExact, goSite, shown } from "../../../support/go_layouts.js";
import { preview } from "../../../support/preview.js";
import { page } from "../../../support/site.js";

const PAGES = { "content/a.md": page("title: A"), "content/b.md": page("title: B") };
const both = (site) => ["a", "b"].map((name) => site.read(`${name}/index.html`).trim());

Deno.test("a cached partial gives each page the result for its own context, whatever it does with that", async () => {
  const partials = {
    title: "{{ .Title }}",
    global: "{{ page.Title }}",
    marked: "{{ range site.RegularPages }}{{ if eq . $ }}{{ .Title }}{{ end }}{{ end }}",
    found: "{{ (intersect site.RegularPages (slice .) | first 1 | last 1).Len }}",
    returned: "{{ return dict `page` . }}",
    stored: "{{ site.Store.Get `here` }}",
    general: "{{ .Site.Title }}",
  };
  using site = goSite({
    ...PAGES,
    ...Object.fromEntries(
      Object.entries(partials).map(([name, text]) => [`layouts/partials/${name}.html`, text]),
    ),
    "layouts/single.html":
      `{{ site.Store.Set "here" .Title }}{{ partialCached "title" . }}{{ partialCached "global" 1 }}
      {{- partialCached "marked" . }}{{ (partialCached "returned" .).page.Title }}{{ partialCached "stored" 1 }}
      {{- partialCached "found" . }} {{ partialCached "general" . }}`,
  });
  await site.build();
  assert.deepEqual(both(site), ["AAAAA1 Site", "BBBBB1 Site"]);
});

Deno.test("within a page the first result of a cached partial stands for each variant", async () => {
  const layout = '{{ partialCached "p" 1 }}{{ partialCached "p" 2 }}{{ partialCached "p" 3 "x" }}';
  assert.equal(await shown(layout, "Text.", { "layouts/partials/p.html": "{{ . }}" }), "113");
});

Deno.test("what a hook or a shortcode stores, the layout finds once it has read the text", async () => {
  using site = goSite({
    "content/a.md": "{{< count >}}{{< count >}}\n\n```mermaid\nx\n```",
    "content/b.md": "Text.",
    "layouts/shortcodes/count.html": '{{ .Page.Store.Add "n" 1 }}{{ .Page.Store.SetInMap "m" "a" 1 }}',
    "layouts/_markup/render-codeblock-mermaid.html": '{{ .Page.Store.Set "draws" true }}',
    "layouts/single.html":
      '{{ $_ := .WordCount }}{{ $_ = .Content }}{{ .Store.Get "n" }} {{ .Store.Get "draws" }} {{ .Store.Get "m" }}',
    "layouts/list.html": '{{ range .Pages }}{{ $_ := .Content }}{{ .Store.SetInMap "m" "list" 2 }}{{ end }}',
  });
  await site.build();
  assert.deepEqual(both(site), ["2 true map[a:1]", ""]);
});

Deno.test("and what the layout has stored, they find", async () => {
  using site = goSite({
    "content/a.md": "{{< look >}}",
    "layouts/shortcodes/look.html": '[{{ .Page.Scratch.Get "look" }}]',
    "layouts/single.html": '{{ .Scratch.Set "look" "wide" }}{{ .Content }}',
    "layouts/home.html": "{{ range .Pages }}{{ .Content }}{{ end }}",
  });
  await site.build();
  assert.deepEqual([site.read("a/index.html"), site.read("index.html")], ["[wide]\n", "[]\n"]);
});

Deno.test("pages that show each other end, and come out the same whichever is first", async () => {
  using site = goSite({
    "content/a.md": "A{{< other b >}}",
    "content/b.md": "B{{< other a >}}",
    "layouts/shortcodes/other.html": "({{ (site.GetPage (.Get 0)).Plain | strings.TrimSpace }})",
  });
  await site.build();
  assert.deepEqual(both(site), ["<p>A(B())</p>", "<p>B(A())</p>"]);
});

Deno.test("the hook of a link can ask for the headings of a page that links back", async () => {
  using site = goSite({
    "content/a.md": "## One\n[b](b) [a](a) {{< b >}}",
    "content/b.md": "## Two\n{{% more %}}\n\n[a](a)",
    "layouts/shortcodes/b.html": '{{ "[b](b)" | markdownify }}',
    "layouts/shortcodes/more.html": '## Three\n{{ $_ := "[a](a)" | markdownify }}',
    "layouts/_markup/render-link.html": "{{ (site.GetPage .Destination).Fragments.Identifiers }}",
    "layouts/single.html": "{{ .Plain }}",
  });
  await site.build();
  assert.deepEqual(both(site), ["One [three two] [one] [three two]", "Two Three [one]"]);
  await assertExact(site, [{ "content/b.md": "## Four" }]);
});

Deno.test("incremental builds follow all that layouts, hooks and cached partials read", async () => {
  using site = goSite({
    ...PAGES,
    "content/a.md": page("title: A", "[x](https://example.com/)"),
    "data/club.toml": "phone = 1",
    "i18n/en.toml": 'more = "More"',
    "layouts/baseof.html":
      '{{ block "main" . }}{{ end }}{{ partialCached "foot.html" . }}<a href="/b/">b</a>',
    "layouts/single.html": '{{ define "main" }}{{ .Content }}{{ end }}',
    "layouts/list.html": '{{ define "main" }}{{ range .Paginator.Pages }}{{ .Summary }}{{ end }}{{ end }}',
    "layouts/partials/foot.html":
      '{{ range site.RegularPages }}{{ .Title }}{{ .WordCount }}{{ end }}{{ partialCached "in" . }}',
    "layouts/partials/in.html": '{{ site.Data.club.phone }}{{ T "more" }}',
  }, "pagination.pagerSize = 1");
  await assertExact(site, [
    { "content/b.md": page("title: B", "Three more words.") },
    { "content/c.md": page("title: C") },
    { "data/club.toml": "phone = 2" },
    { "i18n/en.toml": 'more = "Further"' },
    { "layouts/partials/in.html": "in" },
    { "layouts/_markup/render-link.html": "hooked" },
    { "layouts/_markup/render-link.html": "changed" },
    { "layouts/page.html": "page" },
    { "layouts/page.html": "" },
    { "layouts/page.html": null },
    { "content/b.md": null },
  ]);
});

Deno.test("several threads make the same site as one", async () => {
  const pages = Array.from(
    { length: 40 },
    (_, at) => [`content/s${at % 3}/p${at}.md`, page(`title: P${at}`, `{{< id >}} ${at}`)],
  );
  using site = goSite({
    ...Object.fromEntries(pages),
    "layouts/shortcodes/id.html": "{{ math.Counter }}",
    "layouts/all.html":
      '{{ math.Counter }}{{ .Content }}{{ partialCached "menu" . }}{{ partialCached "own" . }}',
    "layouts/partials/menu.html": "{{ range shuffle site.RegularPages }}{{ .Summary }}{{ end }}",
    "layouts/partials/own.html": "{{ .Title }}",
  });
  await site.build({ threads: 1 });
  const alone = site.snapshot();
  await site.build({ threads: 3, force: true });
  assert.deepEqual(site.snapshot(), alone);
});

Deno.test("the preview follows an edit of a theme's layout, partial or hook", async () => {
  using site = goSite({
    "content/a.md": "# H",
    "themes/t/layouts/all.html": '{{ partialCached "p" . }}{{ .Content }}',
    "themes/t/layouts/partials/p.html": "one",
    "themes/t/layouts/_markup/render-heading.html": "two",
  }, 'theme = "t"');
  await using served = await preview(site);
  await served.until("a/", /^onetwo/);
  site.write({ "themes/t/layouts/partials/p.html": "1" });
  await served.until("a/", /^1two/);
  site.write({ "themes/t/layouts/_markup/render-heading.html": "2" });
  await served.until("a/", /^12/);
  site.write({ "content/a.md": "Text." });
  await served.until("a/", /^1<p>Text/);
  site.write({ "layouts/single.html": "own" });
  await served.until("a/", /^own/);
});
