import assert from "node:assert/strict";
import { hugoSite, mainOf, written } from "../../support/hugo.js";
import { page } from "../../support/site.js";

/** The first line of each problem, and the page, where the template `y` is called around some text. */
async function outcomeOf(template, files, settings) {
  using site = hugoSite(
    "{{< y >}}kept{{< /y >}}",
    { "y.html": `{{ .Inner }}\n${template}` },
    files,
    settings,
  );
  const { problems } = await site.attempt();
  const isBuilt = !problems.some((each) => each.includes(": error: "));
  return { problems: problems.map((each) => each.split("\n")[0]), html: isBuilt ? mainOf(site) : undefined };
}

for (
  const [what, template, reason] of [
    ["a syntax error", "{{ if }}", /a value is missing/],
    ["an unknown function", "{{ lowr 1 }}", /lowr: there is no such function/],
    ["a failed call", "{{ div 1 0 }}", /div: /],
    ["a missing partial", '{{ partial "none" }}', /there is no partial "none"/],
    ["the network", '{{ resources.GetRemote "https://example.com/" }}', /cannot reach the network/],
    ["a URL for data", '{{ getJSON "https://" "example.com/" (dict "a" "b") }}', /cannot reach the network/],
    ["a missing file of data", '{{ getCSV "," "none.csv" }}', /there is no file "none.csv"/],
    ["data outside the site", '{{ getJSON "../secret.json" }}', /outside the site/],
    ["a variable that is not Hugo's", '{{ getenv "HOME" }}', /only CI and/],
    ["a file outside the site", '{{ readFile "../secret.txt" }}', /outside the site/],
    [
      "a resource outside the output",
      '{{ (resources.FromString "../x" "").RelPermalink }}',
      /within the site/,
    ],
    ["a prototype", "{{ .Page.constructor }}", /no such field/],
    [
      "a partial that never ends",
      '{{ partial "p" }}{{ define "partials/p" }}{{ partial "p" }}{{ end }}',
      /deep/,
    ],
    ["a call of itself", '{{ .Page.RenderString "{{< y >}}a{{< /y >}}" }}', /nest over 30 deep/],
  ]
) {
  Deno.test(`${what} is a warning at both lines, and the inner text is kept`, async () => {
    const { problems, html } = await outcomeOf(template, { "../secret.txt": "secret" });
    assert.equal(problems.length, 1, problems.join("\n"));
    assert.match(
      problems[0],
      /^layouts\/shortcodes\/y.html:2: warning: the shortcode "y" failed, at content\/a.md:4: /,
    );
    assert.match(problems[0], reason);
    assert.match(html, /kept/);
  });
}

Deno.test("a hidden file is not there for a template", async () => {
  const templates = { "y.html": '[{{ readFile ".env" }}{{ fileExists ".env" }}]' };
  assert.equal(await written("{{< y >}}", templates, { ".env": "KEY=1" }), "<p>[false]</p>");
});

Deno.test("one cause is one warning, however many calls meet it", async () => {
  const call = page("title: B", "{{< y />}} {{< y />}}\n\n{{< y />}}");
  const { problems } = await outcomeOf("{{ lowr }}", { "content/b.md": call });
  assert.equal(problems.length, 1, problems.join("\n"));
  assert.match(problems[0], /at content\/a.md:4 and 2 other calls/);
});

Deno.test("after the site's template has failed, a built-in shortcode or else a theme's is used", async () => {
  using site = hugoSite(
    "{{< details Why >}}a{{< /details >}}\n\n{{< y >}}",
    {
      "details.html": "{{ .Inner | lowr }}",
      "y.html": "{{ lowr }}",
    },
    { "themes/t/layouts/shortcodes/y.html": "<aside>theme</aside>" },
    'theme = "t"',
  );
  assert.equal((await site.attempt()).problems.length, 2);
  assert.deepEqual([site.texts("a/index.html", "summary"), site.texts("a/index.html", "aside")], [["Why"], [
    "theme",
  ]]);
});

Deno.test("inner text that a template would drop unread is reported and kept", async () => {
  using site = hugoSite("{{< y >}}kept{{< /y >}}", { "y.html": "so" });
  assert.match((await site.attempt()).problems[0], /it has no \.Inner/);
  assert.match(mainOf(site), /kept/);
});

Deno.test("errorf is an error where the template ran as in Hugo", async () => {
  const { problems } = await outcomeOf('{{ errorf "no %s at %s" "name" .Position }}');
  assert.deepEqual(problems, [
    'content/a.md:4: error: the shortcode "y" says: no name at "content/a.md:4:1"',
  ]);
});

Deno.test("errorf is a warning after anything that Hugo might have done otherwise", async () => {
  for (
    const [before, settings] of [
      ['{{ $_ := try (resources.GetRemote "https://example.com/") }}'],
      ['{{ $_ := site.GetPage "/from-an-adapter" }}'],
      ['{{ $_ := .Page.Store.Get "set-by-a-layout" }}'],
      ["", 'theme = "absent"'],
    ]
  ) {
    const { problems, html } = await outcomeOf(`${before}{{ errorf "no" }}`, {}, settings);
    assert.match(
      problems.join(),
      /^[^,]*: warning: the shortcode "y" failed, at content\/a.md:4: errorf: no$/,
    );
    assert.match(html, /kept/);
  }
});

Deno.test("warnf is a warning at the call, unless ignoreLogs has its id", async () => {
  const { problems } = await outcomeOf(
    '{{ warnf "old" }}{{ warnidf "Quiet" "hush" }}',
    {},
    'ignoreLogs = ["quiet"]',
  );
  assert.deepEqual(problems, ['content/a.md:4: warning: the shortcode "y" warns: old']);
});

Deno.test("two pages that show each other's content both build", async () => {
  const html = await written("A {{< show b >}}", { "show.html": "{{ (site.GetPage (.Get 0)).Plain }}" }, {
    "content/b.md": page("title: B", "B {{< show a >}}"),
  });
  assert.match(html, /^<p>A B\s*<\/p>$/);
});

Deno.test("a template that never ends is cut short after its first call, for one build", async () => {
  const template = "{{ range (int site.Data.turns.count) }}{{ end }}done";
  using site = hugoSite("{{< y >}}\n".repeat(200), { "y.html": template }, {
    "data/turns.yaml": "count: 99999999",
  });
  const { problems, diagnostics } = await site.attempt();
  assert.match(problems.join(), /and 199 other calls: it takes over [\d,]+ steps/);
  assert.ok(diagnostics.some(({ message }) => message.includes("was cut short")));
  site.write({ "data/turns.yaml": "count: 1" });
  await site.build();
  assert.match(mainOf(site), /done/);
});

Deno.test("calls that never end do not take the template from those that do", async () => {
  using site = hugoSite(`${"{{< y 99999999 >}}\n".repeat(5)}{{< y 3 >}}`, {
    "y.html": "{{ range (.Get 0) }}{{ end }}done",
  });
  assert.match((await site.attempt()).problems.join(), /and 4 other calls: it takes over 10,000,000 steps/);
  assert.match(mainOf(site), /done/);
});
