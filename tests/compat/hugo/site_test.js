import assert from "node:assert/strict";
import { hugoSite, mainOf, written } from "../../support/hugo.js";
import { jpeg, sharp } from "../../support/pictures.js";
import { page } from "../../support/site.js";

const CREW = {
  "content/crew/_index.md": page("title: Crew"),
  "content/crew/cook.md": page(
    "title: Cook\ndate: 2023-05-01\nRank: 2\ntags: [Galley, Deck]",
    "Cooks *well*.",
  ),
  "content/crew/mate.md": page("title: Mate\ndate: 2024-06-01\nrank: 1\ntags: [Deck]"),
  "data/boat.yaml": "name: Tern",
  "assets/rules.txt": "No wake",
  "notes/tides.txt": "ebb",
};
const COOK = '(site.GetPage "crew/cook")';

Deno.test("templates see pages, the site and its files as Hugo's do", async () => {
  const cases = [
    ['{{ range (site.GetPage "/crew").Pages }}{{ .Title }}{{ end }}', "MateCook"],
    [
      '{{ range (where site.RegularPages "Section" "crew").ByParam "rank" }}{{ .Params.RANK }}{{ end }}',
      "12",
    ],
    [
      '{{ range (site.GetPage "crew").Pages.GroupByDate "2006" }}{{ .Key }}:{{ len .Pages }} {{ end }}',
      "2024:1 2023:1",
    ],
    ["{{ range site.Taxonomies.tags.ByCount }}{{ .Page.Title }}{{ .Count }}{{ end }}", "Deck2Galley1"],
    [
      `{{ with ${COOK} }}{{ .Parent.Title }} {{ .File.Path }} {{ .Plain }}{{ end }}`,
      "Crew crew/cook.md Cooks well.",
    ],
    [`{{ ${COOK}.IsDescendant site.Home }} {{ eq ${COOK}.NextInSection.Title "Mate" }}`, "true true"],
    ['{{ .Page.Param "motto" }} {{ .Site.Title }} {{ site.Data.boat.name }}', "Onward Site Tern"],
    ['{{ relURL "x" }} {{ relURL "/x" }} {{ absURL "x" }}', "/sub/x /x https://example.org/sub/x"],
    ['{{ relref . "cook" }} {{ ref .Page "crew" }}', "/sub/crew/cook/ https://example.org/sub/crew/"],
    [
      '{{ readFile "notes/tides.txt" }} {{ range readDir "notes" }}{{ .Name }}{{ .Size }}{{ end }}',
      "ebb tides.txt3",
    ],
    ['{{ with resources.Get "rules.txt" }}{{ .Content }} {{ .MediaType }}{{ end }}', "No wake text/plain"],
    ['{{ ge hugo.Version "0.99.0" }} {{ emojify ":anchor:" }}', "true ⚓"],
  ];
  const templates = { "y.html": cases.map(([template]) => `<p>${template}</p>`).join("") };
  using site = hugoSite("{{< y >}}", templates, CREW, 'params.motto = "Onward"');
  await site.build({ baseURL: "https://example.org/sub/" });
  assert.deepEqual(site.texts("a/index.html", "p").map((text) => text.trim()), cases.map(([, text]) => text));
});

Deno.test("a resource is published when a template asks for its address", async () => {
  const made = '{{ (resources.FromString "made/n.txt" "so").RelPermalink }}';
  using site = hugoSite(
    "{{< y >}}",
    { "y.html": `{{ (resources.Get "rules.txt").RelPermalink }} ${made}` },
    CREW,
  );
  await site.build();
  assert.equal(mainOf(site), "<p>/rules.txt /made/n.txt</p>");
  assert.deepEqual([site.read("rules.txt"), site.read("made/n.txt")], ["No wake", "so"]);
});

Deno.test("a scaled picture has the size that its template was told", async () => {
  const template = '{{ range split "resize 20x,fit 30x30,fill 10x30 top,crop 15x15 png" "," }}' +
    '{{ with ($.Page.Resources.GetMatch "*.JPG").Process . }}' +
    '<img src="{{ .RelPermalink }}" alt="{{ .Width }}x{{ .Height }}">{{ end }}{{ end }}';
  using site = hugoSite("", { "y.html": template }, {
    "content/b/index.md": page("title: B", "{{< y >}}"),
    "content/b/boat.jpg": await jpeg(120, 60),
  });
  await site.build();
  const images = site.select("b/index.html", "img").map(({ attributes }) => attributes);
  assert.deepEqual(images.map(({ alt }) => alt), ["20x10", "30x15", "10x30", "15x15"]);
  for (const { src, alt } of images) {
    const { width, height } = await sharp(site.path(`public${src}`)).metadata();
    assert.equal(`${width}x${height}`, alt);
  }
});

Deno.test("the pages within a bundle have their front matter and their content", async () => {
  const template =
    '{{ range (site.GetPage "b").Resources.ByType "page" }}<h2>{{ .Title }}</h2>{{ .Content }}{{ end }}';
  const html = await written("{{< y >}}", { "y.html": template }, {
    "content/b/index.md": page("headless: true"),
    "content/b/one.md": page("title: One", "*so*"),
  });
  assert.equal(html, "<h2>One</h2><p><em>so</em></p>");
});

Deno.test("a page is built again when anything that its templates read has changed", async () => {
  const template =
    `{{ partial "p" }} {{ ${COOK}.Summary }} {{ len site.RegularPages }} {{ site.Data.boat.name }} ` +
    '{{ readFile "notes/tides.txt" }} {{ fileExists "notes/new.txt" }} {{ T "hi" }} {{ site.Params.hue }} ' +
    '{{ site.Data.flags.a }} {{ len (resources.Match "*") }}';
  using site = hugoSite("{{< y >}}", {}, {
    ...CREW,
    "themes/t/layouts/shortcodes/y.html": template,
    "themes/t/layouts/partials/p.html": "first",
  }, 'theme = "t"');
  await site.build();
  for (
    const [edit, expected] of [
      [{ "themes/t/layouts/partials/p.html": "second" }, /second/],
      [{ "layouts/partials/p.html": "third" }, /third/],
      [{ "content/crew/cook.md": page("title: Cook", "Bakes.") }, /Bakes/],
      [{ "content/new.md": page("title: New") }, / 4 Tern/],
      [{ "data/boat.yaml": "name: Dab" }, /Dab/],
      [{ "notes/tides.txt": "flood" }, /flood/],
      [{ "notes/new.txt": "" }, /true/],
      [{ "themes/t/i18n/en.yaml": "hi: ahoy" }, /ahoy/],
      [{ "themes/t/hugo.toml": 'params.hue = "teal"' }, /teal/],
      [{ "themes/t/data/flags.yaml": "a: alfa" }, /alfa/],
      [{ "themes/t/assets/more.txt": "" }, /alfa 2/],
      [{ "layouts/shortcodes/y.html": "own" }, /^<p>own/],
    ]
  ) {
    site.write(edit);
    await site.build();
    assert.match(mainOf(site), expected);
  }
});

Deno.test("the settings that older versions of Hugo had methods for are there", async () => {
  const template = "{{ site.Social.github }} {{ site.DisqusShortname }} [{{ site.GoogleAnalytics }}]";
  const settings = 'disqusShortname = "club"\n[social]\ngithub = "ann"';
  using site = hugoSite("{{< y >}}", { "y.html": template }, {}, settings);
  await site.attempt();
  assert.equal(mainOf(site), "<p>ann club []</p>");
});

Deno.test("of two resources whose names differ in letter case, a template gets the one that it names", async () => {
  const template =
    '{{ with (site.GetPage "b").Resources }}{{ (.Get "a.txt").Content }} {{ (.GetMatch "a.txt").Content }}{{ end }}';
  const resources = "resources: [{ src: 1.txt, name: a.TXT }, { src: 2.txt, name: a.txt }]";
  const files = {
    "content/b/index.md": page(`title: B\n${resources}`),
    "content/b/1.txt": "upper",
    "content/b/2.txt": "lower",
  };
  assert.equal(await written("{{< y >}}", { "y.html": template }, files), "<p>lower lower</p>");
});

Deno.test("getCSV and getJSON read the site's files, anew when they change", async () => {
  const template = '{{ range getCSV ";" "content/" (.Get 0) }}{{ index . 1 }} {{ end }}' +
    '{{ (getJSON "/static/boat.json").name }}';
  using site = hugoSite('{{< y "votes.csv" >}}', { "y.html": template }, {
    "content/votes.csv": 'Ann;yes\nBo;"no; never"\n',
    "static/boat.json": '{"name": "Tern"}',
  });
  await site.build();
  assert.match(mainOf(site), /yes no; never Tern/);
  site.write({ "content/votes.csv": "Ann;maybe\n" });
  await site.build();
  assert.match(mainOf(site), /maybe Tern/);
});
