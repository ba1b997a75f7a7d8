import assert from "node:assert/strict";
import { goSite, shown } from "../../../support/go_layouts.js";
import { page, run } from "../../../support/site.js";

const posts = (...dates) =>
  Object.fromEntries(
    dates.map((date, at) => [`content/posts/p${at}.md`, page(`title: P${at}\ndate: ${date}`)]),
  );

Deno.test("a list is paginated by the first call, and its first part has a redirect", async () => {
  using site = goSite({
    ...posts("2024-01-05", "2024-01-04", "2024-01-03"),
    "layouts/section.html":
      `{{ range (.Paginate .Pages 2).Pages }}{{ .Title }} {{ end }}{{ with .Paginator -}}
      {{ .PageNumber }}/{{ .TotalPages }} {{ .TotalNumberOfElements }} {{ .Prev.URL }}|{{ .Next.URL }}|{{ .Last.URL }}{{ end }}`,
  });
  await site.build();
  assert.equal(site.read("posts/index.html"), "P0 P1 1/2 3 |/posts/page/2/|/posts/page/2/");
  assert.equal(site.read("posts/page/2/index.html"), "P2 2/2 3 /posts/||/posts/page/2/");
  assert.match(site.read("posts/page/1/index.html"), /url=\/posts\/"/);
  assert.ok(!site.has("page/1/index.html"));
});

Deno.test("groups are paginated by their pages, so that one may go on in the next part", async () => {
  using site = goSite({
    ...posts("2024-03-01", "2023-03-01", "2023-02-01"),
    "layouts/section.html":
      '{{ range (.Paginate (.Pages.GroupByDate "2006")).PageGroups }}{{ .Key }}:{{ range .Pages }}{{ .Title }}{{ end }};{{ end }}',
  }, "pagination.pagerSize = 2");
  await site.build();
  assert.equal(site.read("posts/index.html"), "2024:P0;2023:P1;");
  assert.equal(site.read("posts/page/2/index.html"), "2023:P2;");
});

Deno.test("a title is the front matter's alone, and a section without a file has its name's plural", async () => {
  const layout = "[{{ .Title }}][{{ .LinkTitle }}]{{ range site.Sections }} {{ .Title }}{{ end }}";
  assert.equal(await shown(layout, "# Heading", { "content/person/b.md": "Text." }), "[][] People");
});

Deno.test("a summary ends at the divider, or is stated, or ends with a paragraph", async () => {
  const layout = "{{ .Summary }}|{{ .Truncated }}|{{ .ContentWithoutSummary }}|{{ .WordCount }}";
  const summary = (text) => shown(layout, text, {}, "summaryLength = 4");
  assert.equal(
    await summary("# One\n\ntwo\n\nthree four five\n\nsix"),
    '<h1 id="one">One</h1>\n<p>two</p>\n<p>three four five</p>|true|<p>six</p>|6',
  );
  assert.equal(await summary("one two"), "<p>one two</p>|false||2");
  assert.equal(await summary(page("summary: a *b*", "one")), "a <em>b</em>|false|<p>one</p>\n|1");
  assert.equal(await summary(page("summary: a", "one\n<!--more-->\ntwo")), "<p>one</p>|true|<p>two</p>|2");
  assert.equal(
    await shown("{{ .WordCount }} {{ .ReadingTime }}", "日本語 word", {}, "hasCJKLanguage = true"),
    "4 1",
  );
});

Deno.test("related pages come from the list that is asked, by the weights of the indices", async () => {
  const other = (title, date, more) => ({
    [`content/${title}.md`]: page(`title: ${title}\ndate: ${date}\n${more}`),
  });
  const layout = `{{ define "titles" }}{{ range . }}{{ .Title }} {{ end }}|{{ end }}
    {{- template "titles" site.Pages.Related . }}
    {{- template "titles" (where site.RegularPages "Title" "ne" "both").Related . }}
    {{- template "titles" site.Pages.Related (dict "document" . "indices" (slice "keywords")) }}`;
  const files = {
    ...other("both", "2020-01-01", "tags: [x]\nkeywords: [k]"),
    ...other("tag", "2021-01-01", "tags: [x]"),
    ...other("newer", "2025-01-01", "keywords: [k]"),
    ...other("none", "2019-01-01", "tags: [y]"),
  };
  const text = page("title: A\ndate: 2024-01-01\ntags: [x]\nkeywords: [k]");
  assert.equal(await shown(layout, text, files), "both tag |tag |both |");
});

Deno.test("a layout gets the settings as they are typed, and none of our theme's strings", async () => {
  const layout =
    `{{ site.Language.Locale }}|{{ site.Language.Direction }}|{{ T "Search" }}|{{ site.Params.mainSections }}|
    {{- range site.Params.links }}{{ .linkText }}{{ end }}|{{ site.Params.author }}`;
  const settings = 'languageCode = "en-us"\nauthor.name = "N"\nparams.links = [{ linkText = "T" }]';
  assert.equal(await shown(layout, "Text.", posts("2024-01-01"), settings), "en-us|||[posts]|T|");
});

Deno.test("a namespace can be passed on, and a return without a value ends nothing", async () => {
  assert.equal(
    await shown('{{ $s := dict "of" strings }}{{ $s.of.ToUpper "a" }}{{ return }}b', "Text."),
    "Ab",
  );
});

Deno.test("GitInfo is a file's last commit, and follows a new one", async () => {
  using site = goSite({
    "content/a.md": page("title: A"),
    "content/b.md": page("title: B"),
    "layouts/single.html":
      "{{ with .GitInfo }}{{ .Subject }} by {{ .AuthorName }} {{ .AuthorDate.Year }} {{ len .Hash }} {{ .Parent.Subject }}{{ else }}none{{ end }}",
  }, "enableGitInfo = true");
  const git = (...args) =>
    run("git", ["-c", "user.name=Ann", "-c", "user.email=a@example.org", ...args], { cwd: site.root });
  const commit = (subject) => git("commit", "-m", subject, "--date=2020-02-03T04:05:06Z", "content/a.md");
  await git("init");
  await git("add", "content/a.md");
  await commit("First");
  await site.build();
  assert.deepEqual(["a", "b"].map((name) => site.read(`${name}/index.html`)), [
    "First by Ann 2020 40 ",
    "none",
  ]);
  site.write({ "content/a.md": page("title: A", "More.") });
  await site.build();
  await commit("Second");
  await site.build();
  assert.equal(site.read("a/index.html"), "Second by Ann 2020 40 First");
});
