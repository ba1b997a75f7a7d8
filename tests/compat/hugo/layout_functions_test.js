import assert from "node:assert/strict";
import { pipedSite, refusal, textOf } from "../../support/pipes.js";
import { page, TestSite } from "../../support/site.js";

async function written(template, files, settings) {
  using site = pipedSite(template, files, settings);
  await site.build();
  return textOf(site);
}

/** Each result is that of Hugo 0.162. */
const RESULTS = {
  '{{ keyVals "key" "a" "b" }}': "key: [a b]",
  '{{ lang.FormatAccounting 2 "NOK" 512.5 }}': "NOK512.50",
  '{{ site.Version.Name }} {{ site.Role.Name }} {{ (site.Dimension "language").Name }}': "v1.0.0 guest en",
  '{{ range .Rotate "version" }}{{ .Title }}{{ end }}': "A",
  "{{ .OutputFormats.Canonical.RelPermalink }}": "/a/",
  "{{ site.Hugo.Environment }}": "production",
  "{{ site.Config.Privacy.YouTube.Disable }}": "false",
  '{{ (resources.FromString "a.jpeg" "").MediaType.FirstSuffix.Suffix }}': "jpg",
  '{{ (resources.FromString "a.ts" "").MediaType }}': "text/typescript",
  '{{ findRE "class=.\\\\w+" (transform.ToMath "\\\\x" (dict "output" "html" "macros" (dict "\\\\x" "y"))) 3 | len }}':
    "3",
};

Deno.test("functions and methods give what Hugo's do", async () => {
  assert.deepEqual((await written(Object.keys(RESULTS).join("\n"))).split("\n"), Object.values(RESULTS));
});

Deno.test("headings can be written as JSON", async () => {
  const json = await written("{{ .Fragments.HeadingsMap | jsonify }}", {
    "content/a.md": page("title: A", "## One"),
  });
  assert.equal(json, '{"one":{"ID":"one","Level":2,"Title":"One","Headings":null}}');
});

Deno.test("a formula has KaTeX's classes, and a wrong one is an error at the template's line", async () => {
  assert.match(
    await written('{{ transform.ToMath "x" (dict "output" "html") }}'),
    /^<span class="katex">.*class="base"/,
  );
  assert.match(
    await refusal('\n{{ transform.ToMath "\\\\nonsense" }}'),
    /^layouts\/single\.html:2: .*Undefined control sequence/,
  );
});

Deno.test("a description of an API has its operations, and follows references", async () => {
  const api = {
    info: { title: "Pets" },
    paths: {
      "/pets": { get: { operationId: "list", responses: { 200: { $ref: "#/components/responses/Pets" } } } },
    },
    components: {
      responses: { Pets: { description: "All", content: { "text/csv": { schema: { type: "string" } } } } },
    },
  };
  const template = '{{ with resources.Get "api.json" | openapi3.Unmarshal }}{{ .Info.Title }}' +
    "{{ range $path, $item := .Paths.Map }}{{ range $method, $op := $item.Operations }} {{ $method }} {{ $path }} " +
    "{{ .OperationID }}{{ .Summary }}{{ range .Responses.Map }} {{ .Value.Description }} " +
    "{{ range .Value.Content }}{{ .Schema.Value.Type.Slice }}{{ end }}{{ end }}{{ end }}{{ end }}{{ end }}";
  assert.equal(
    await written(template, { "assets/api.json": JSON.stringify(api) }),
    "Pets GET /pets list All [string]",
  );
});

Deno.test("a view that is lacking leaves its pages out, with a warning", async () => {
  using site = pipedSite('[{{ .Render "card" }}]');
  assert.match((await site.attempt()).problems.join(), /single\.html:1: warning: there is no layout "card"/);
  assert.equal(textOf(site), "[]");
});

Deno.test("a site in which no page has a layout gets the built-in theme, and is told so", async () => {
  using site = new TestSite({
    "gossamer.toml": "goLayouts = true\n",
    "content/a.md": page("title: A", "Words."),
  });
  const { diagnostics } = await site.build();
  assert.match(diagnostics.map(({ message }) => message).join(), /no page has a layout/);
  assert.match(site.read("a/index.html"), /Words\./);
});
