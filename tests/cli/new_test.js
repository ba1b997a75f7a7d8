import assert from "node:assert/strict";
import { parse } from "../../mod.ts";
import { command } from "../support/command.js";
import { examplesOf } from "../support/manual.js";
import { filesBelow, TestSite } from "../support/site.js";

const siteWith = (files) => new TestSite({ "content/_index.md": "", ...files });
const start = (site, ...args) => command(["new", ...args, "--clock", "2025-06-09T20:00:00Z"], site);
const textOf = (site, file) => Deno.readTextFileSync(site.path(file));

Deno.test("a new page has a title from its name, and the time in the site's zone", async () => {
  using site = siteWith({ "gossamer.toml": 'timeZone = "Asia/Tokyo"' });
  assert.deepEqual(await start(site, "home/first-steps"), {
    code: 0,
    stdout: "Wrote content/home/first-steps.md\n",
    stderr: "",
  });
  assert.deepEqual(parse(textOf(site, "content/home/first-steps.md")).frontMatter, {
    title: "First Steps",
    date: "2025-06-10T05:00:00+09:00",
  });
});

Deno.test("a new MDX page has no ending in its title", async () => {
  using site = siteWith({});
  await start(site, "green-tea.page.mdx");
  assert.equal(parse(textOf(site, "content/green-tea.page.mdx")).frontMatter.title, "Green Tea");
});

Deno.test("a page is named after its bundle, without its language, whatever characters that has", async () => {
  using site = siteWith({ "gossamer.toml": "[languages.en]\n[languages.de]" });
  await start(site, "content/rock-'n'-roll #1/index.de.md");
  assert.equal(
    parse(textOf(site, "content/rock-'n'-roll #1/index.de.md")).frontMatter.title,
    "Rock 'N' Roll #1",
  );
});

Deno.test("the archetype is --kind's, else the section's, else the default", async () => {
  using site = siteWith({
    ...examplesOf("commands.md"),
    "archetypes/default.md": "D",
    "archetypes/k.md": "K",
  });
  await start(site, "guide/a", "--kind", "k");
  await start(site, "guide/first-steps");
  await start(site, "other/c");
  await start(site, "part/_index.md", "-k", "chapter");
  assert.deepEqual([textOf(site, "content/guide/a.md"), textOf(site, "content/other/c.md")], ["K", "D"]);
  assert.equal(
    textOf(site, "content/guide/first-steps.md"),
    '---\ntitle: "First Steps"\ndate: 2025-06-09T20:00:00+00:00\ndraft: true\n---\n',
  );
  assert.match(textOf(site, "content/part/_index.md"), /title: "Part"\ntype: chapter/);
});

Deno.test("an archetype that is a folder makes a bundle", async () => {
  const bytes = Uint8Array.of(255, 0, 123, 123);
  using site = siteWith({ "archetypes/trip/index.md": "{{ .Name }}", "archetypes/trip/maps/a.bin": bytes });
  await start(site, "posts/rome", "--kind", "trip");
  assert.equal(textOf(site, "content/posts/rome/index.md"), "rome");
  assert.deepEqual(Deno.readFileSync(site.path("content/posts/rome/maps/a.bin")), bytes);
  assert.match((await start(site, "oslo.md", "--kind", "trip")).stderr, /"trip" is a folder/);
});

Deno.test("an archetype's expressions are filled in, and its shortcodes left", async () => {
  const expected = {
    "title = '{{ replace .File.ContentBaseName `-` ` ` | title }}'": 'title = "It\'s Here"',
    'both: "{{ .Section }} and {{ .Site.Title }}"': 'both: "posts and Wood"',
    '{{ title (replace .Name "-" "|") | upper }}': "IT'S|HERE",
    "'{{ .Name | humanize }}'": "'It's here'",
    '{{ now.Format "2006" }} {{ .Date | time.Format "Jan 2" }}': "2025 Jun 9",
    "{{< toc >}} {{% x %}}": "{{< toc >}} {{% x %}}",
  };
  using site = siteWith({
    "gossamer.toml": 'title = "Wood"',
    "archetypes/default.md": Object.keys(expected).join("\n"),
  });
  assert.equal((await start(site, "posts/it's-here")).stderr, "");
  assert.deepEqual(textOf(site, "content/posts/it's-here.md").split("\n"), Object.values(expected));
});

Deno.test("an archetype is a whole Go template", async () => {
  using site = siteWith({
    "gossamer.toml": '[params]\nCrew = ["Al", "Bo"]',
    "archetypes/default.md": `{{- $words := split .Name "-" -}}
date: {{ now }}
{{ range site.Params.crew -}}
- {{ . }} & {{ index $words 1 }}
{{ end -}}
{{ printf "{{< map %q >}}" .File.Dir }} {{< map at="{{ .Name }}" >}}`,
  });
  assert.equal((await start(site, "trips/to-rome")).stderr, "");
  assert.equal(
    textOf(site, "content/trips/to-rome.md"),
    'date: 2025-06-09T20:00:00+00:00\n- Al & rome\n- Bo & rome\n{{< map "trips/" >}} {{< map at="to-rome" >}}',
  );
});

Deno.test("a line of an archetype that fails is left, with a warning", async () => {
  const failing = '{{ .Site.Pages }}\n{{ title ( }}\n{{{ getenv "HOME" }}}';
  using site = siteWith({ "archetypes/default.md": `{{ .Name }}\n${failing}` });
  const { code, stderr } = await start(site, "a");
  assert.deepEqual([code, textOf(site, "content/a.md")], [0, `a\n${failing}`]);
  assert.match(stderr, /^archetypes\/default\.md:2: warning: the line was left as it is: \.Pages: /m);
  assert.deepEqual(stderr.match(/(?<=\.md:)\d/g).sort(), ["2", "3", "4"]);
});

Deno.test("new writes nothing over a page, outside the content, or from an unknown archetype", async () => {
  using site = siteWith({ "content/a.md": "Mine" });
  const codes = [];
  for (const args of [["a"], ["../b"], ["content"], ["b", "--kind", "chaptre"]]) {
    codes.push((await start(site, ...args)).code);
  }
  assert.deepEqual(codes, [1, 2, 2, 1]);
  assert.deepEqual(filesBelow(site.root), ["content/_index.md", "content/a.md"]);
  assert.equal(textOf(site, "content/a.md"), "Mine");
});

Deno.test("a new page goes into whichever folder has the content", async () => {
  for (const folder of ["input/", "docs/", ""]) {
    using site = new TestSite({ [`${folder}a.md`]: "" });
    assert.equal((await start(site, "News/b")).stdout, `Wrote ${folder}News/b.md\n`);
  }
});
