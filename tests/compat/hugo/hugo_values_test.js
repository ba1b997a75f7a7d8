import assert from "node:assert/strict";
import { TestSite } from "../../support/site.js";

const siteCalling = (template, files) =>
  new TestSite({
    "hugo.toml": 'baseURL = "https://example.org/"',
    "layouts/shortcodes/x.html": `[[${template}]]`,
    "content/a/index.md": "---\ntitle: A\nsitemap: {priority: 0.5}\n---\n{{< x >}}",
    ...files,
  });

async function written(site) {
  await site.build();
  return /<p>\[\[(.*?)\]\]/.exec(site.read("a/index.html"))[1];
}

Deno.test("a template can tell pages, sites, resources and pictures apart", async () => {
  const tests = "IsPage IsSite IsResource IsImageResource IsImageResourceProcessable".split(" ");
  using site = siteCalling(
    `{{ range slice .Page .Site "a" | append .Page.Resources }}${
      tests.map((name) => `{{ int (reflect.${name} .) }}`).join("")
    } {{ end }}`,
    { "content/a/b.png": "", "content/a/c.svg": "<svg/>", "content/a/d.txt": "" },
  );
  assert.equal(await written(site), "10100 01000 00000 00111 00110 00100 ");
});

Deno.test("a template knows its name, its callers and its page's entry in the sitemap", async () => {
  using site = siteCalling('{{ partial "p" . }} {{ templates.Current.Name }} {{ .Page.Sitemap.Priority }}', {
    "layouts/partials/p.html": "{{ with templates.Current }}{{ .Name }} {{ .Parent.Name }}{{ end }}",
  });
  assert.equal(await written(site), "_partials/p.html _shortcodes/x.html _shortcodes/x.html 0.5");
});

Deno.test("a deferred block runs with its data", async () => {
  using site = siteCalling('{{ with templates.Defer (dict "data" (dict "a" 1)) }}{{ .a }}{{ end }}');
  assert.equal(await written(site), "1");
});

Deno.test("the numbers of JSON data are floats, and those of YAML are not", async () => {
  using site = siteCalling("{{ range site.Data.club }}{{ div .won 2 }} {{ end }}", {
    "data/club/a.json": '{"won": 1}',
    "data/club/b.yaml": "won: 1",
  });
  assert.equal(await written(site), "0.5 0 ");
  site.write({ "data/club/a.json": null, "data/club/a.yaml": "won: 1" });
  assert.equal(await written(site), "0 0 ");
});

Deno.test("another language fills the gaps in a list of pages", async () => {
  using site = siteCalling(
    "{{ range site.RegularPages | lang.Merge (index hugo.Sites 1).RegularPages }}{{ .Title }} {{ end }}",
    {
      "hugo.toml": "[languages.en]\nweight = 1\n[languages.de]\nweight = 2",
      "content/a/index.de.md": "---\ntitle: Eins\n---",
      "content/b.de.md": "---\ntitle: Zwei\n---",
    },
  );
  assert.equal(await written(site), "A Zwei ");
});

Deno.test("a QR code is a picture with a size and an address", async () => {
  using site = siteCalling(
    '{{ with images.QR "a" (dict "scale" 2 "targetDir" "codes") }}{{ .Width }} {{ .RelPermalink }}{{ end }}',
  );
  const [width, url] = (await written(site)).split(" ");
  assert.equal(width, "58");
  assert.match(url, /^\/codes\/qr_\w+\.svg$/);
  assert.match(site.read(url), /viewBox="0 0 29 29".*d="M4 4h1v1h-1z/);
});

Deno.test("a function of Hugo's that is lacking is reported as that", async () => {
  using site = siteCalling('{{ diagrams.Goat "a" }}');
  assert.match((await site.attempt()).problems.join(), /diagrams\.Goat: Gossamer lacks this function/);
});

Deno.test("menu entries, files, resources and lists say what Hugo's do", async () => {
  const expected = {
    "{{ range site.Menus.main }}{{ .Menu }} {{ .PageRef }} {{ .Title }} {{ (index .Children 0).Parent }}{{ end }}":
      "main /a A Top",
    "{{ eq .Page.File.UniqueID (md5 .Page.File.Path) }}": "true",
    '{{ with (site.GetPage "/tags/x").Data }}{{ .Singular }} {{ .Plural }} {{ .Term }}{{ end }}':
      "tag tags x",
    "{{ range .Page.Resources }}{{ .Name }} {{ end }}": "c.txt b.md ",
    '{{ with site.Home }}{{ .BundleType }} {{ .PublishDate.Year }} {{ isset .Params "date" }}{{ end }}':
      "branch 2020 false",
  };
  using site = siteCalling(Object.keys(expected).join("|"), {
    "hugo.toml":
      '[menus]\nmain = [{name = "Top", pageRef = "/a"}, {name = "Kid", pageRef = "/d", parent = "Top"}]',
    "content/a/b.md": "",
    "content/a/c.txt": "",
    "content/d.md": "---\ndate: 2020-01-02\ntags: [x]\n---",
  });
  assert.deepEqual((await written(site)).split("|"), Object.values(expected));
});
