import assert from "node:assert/strict";
import { goSite } from "../../../support/go_layouts.js";
import { page } from "../../../support/site.js";

const PAGES = { "content/a.md": page("title: A", "## H"), "content/b.md": page("title: B", "## H") };

async function problemsOf(files, settings) {
  using site = goSite({ ...PAGES, ...files }, settings);
  return (await site.attempt()).problems.map((problem) => problem.split("\n")[0]);
}

Deno.test("a template that fails is one error with its line and the pages, and the output stays", async () => {
  using site = goSite({
    ...PAGES,
    "layouts/single.html": '{{ partialCached "p" . }}',
    "layouts/partials/p.html": "fine",
  });
  await site.build();
  const before = site.snapshot();
  site.write({ "layouts/partials/p.html": "\n{{ site.Nonsense }}" });
  assert.deepEqual((await site.attempt()).problems, [
    "layouts/partials/p.html:2: error: .Nonsense: there is no such field or method in type *page.siteWrapper, " +
    "while rendering content/a.md and 1 other page",
  ]);
  assert.deepEqual(site.snapshot(), before);
});

Deno.test("so is each other way to fail", async () => {
  const single = (text) => ({ "layouts/single.html": text });
  const cases = [
    [single("\n{{ if }}"), /^layouts\/single.html:2: error: /],
    [single("{{ nosuch 1 }}"), /^layouts\/single.html:1: error: nosuch: there is no such function/],
    [single('{{ partial "gone" . }}'), /:1: error: partial: there is no partial "gone"/],
    [
      single('\n{{ try (errorf "no %s" "way") }}'),
      /:2: error: errorf: no way, while rendering content\/a.md/,
    ],
    [single("{{ .Paginator }}"), /only a list can be paginated/],
    [
      single('{{ define "main" }}a{{ end }}'),
      /single.html:1: error: it only defines blocks, and there is no baseof/,
    ],
    [
      { ...single('{{ partial "p" . }}'), "layouts/partials/p.html": '{{ partialCached "p" . 1 }}' },
      /over 200 deep/,
    ],
    [
      { "layouts/_markup/render-heading.html": "\n\n{{ .Nonsense }}" },
      /^layouts\/_markup\/render-heading.html:3: error: .Nonsense/,
    ],
    [
      {
        "layouts/single.tsx": "export default () => <p>a</p>;",
        "layouts/baseof.html": '{{ block "body" . }}{{ end }}',
      },
      /^layouts\/baseof.html:1: error: it has no block "main" for layouts\/single.tsx/,
    ],
    [
      {
        "layouts/single.tsx":
          'import { useGossamer } from "gossamer";\nexport default () => useGossamer().partial("gone");',
      },
      /^layouts\/single.tsx:2.*there is no partial "gone"/,
    ],
  ];
  for (const [files, expected] of cases) {
    const problems = await problemsOf(files);
    assert.equal(problems.length, 1, problems.join("\n"));
    assert.match(problems[0], expected);
  }
});

Deno.test("a missing theme is an error, and a missing layout a warning and no page in our theme", async () => {
  assert.match(
    (await problemsOf({}, 'theme = "gone"')).join(),
    /hugo.toml: error: the Go layouts need "gone"/,
  );
  using site = goSite({ ...PAGES, "layouts/other/single.html": "other" });
  assert.match(
    (await site.attempt()).problems.join(),
    /no html layout for the page \/a and 1 other page of its kind/,
  );
  assert.ok(site.has("index.html") && !site.has("a/index.html"));
});

Deno.test("a theme's pages get a note, and the settings that layouts use none", async () => {
  using site = goSite(
    { "content/a.md": "```js\n1\n```", "themes/t/content/b.md": "Text." },
    'theme = "t"\npygmentsUseClasses = true\nmarkup.highlight.tabWidth = 2\nparams.themeVariant = "red"',
  );
  const { diagnostics } = await site.build();
  assert.deepEqual(diagnostics.map(({ message }) => message), [
    "the pages in themes/t/content/ are not read",
  ]);
  assert.match(site.read("a/index.html"), /class="chroma"/);
});

Deno.test("a layout's warning is given once, at its line", async () => {
  assert.deepEqual(await problemsOf({ "layouts/single.html": '\n{{ warnf "old %d" 1 }}' }), [
    "layouts/single.html:2: warning: old 1",
  ]);
});

Deno.test("a theme's dead link is one warning at its line, however many pages have it", async () => {
  const layout = `<link href="{{ "gone.ico" | absURL }}"><a href="/a/#h">a</a><a href="#main">skip</a>
    <img src="{{ site.Params.logo | relURL }}"><a href="{{ printf "/%s/" "made" }}">m</a>{{ .Content }}
    <script>document.write('<a href="/' + x + '">')</script><a href="https://example.com/gone">e</a>`;
  assert.deepEqual(
    await problemsOf({ "themes/t/layouts/all.html": layout }, 'theme = "t"\nparams.logo = "logo.png"'),
    [
      'content/a.md: warning: the link "/made/" leads nowhere in the site',
      'hugo.toml:5: warning: "logo" names "/logo.png", which the site does not have',
      'themes/t/layouts/all.html:1: warning: no heading "#main" in a.md',
      'themes/t/layouts/all.html:1: warning: the link "https://example.org/gone.ico" leads nowhere in the site',
    ],
  );
});

Deno.test("a page's links and pictures are checked at their lines, with a hook or without", async () => {
  const files = {
    "content/a.md": "[b](../b/#h)\n[c](/c/)\n![p](p.png)\n[d](/b/#gone)",
    "layouts/list.html": "{{ range .Pages }}{{ .Content }}{{ end }}",
  };
  const hooks = {
    "layouts/_markup/render-link.html": '<a href="{{ .Destination }}">{{ .Text }}</a>',
    "layouts/_markup/render-image.html": '<img src="{{ .Destination }}">',
  };
  for (const more of [{}, hooks]) {
    assert.deepEqual(await problemsOf({ ...files, ...more }), [
      'content/a.md:2: warning: the link "/c/" leads nowhere in the site',
      'content/a.md:3: warning: the image "p.png" is missing',
      'content/a.md:4: warning: no heading "#gone" in b.md',
    ]);
  }
});
