import assert from "node:assert/strict";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';

/** A site with a page for each text, called p0, p1 and so on. */
async function siteOf(texts, config = "") {
  const pages = Object.fromEntries(texts.map((text, index) => [`content/p${index}.md`, text]));
  const site = new TestSite({ "gossamer.toml": BASE_URL + config, "content/l.svg": LOGO, ...pages });
  await site.build();
  return site;
}

Deno.test("the heading that a page opens with is its title, and is shown once", async () => {
  const openings = [
    '<h1 align="center">\n<img src="/l.svg"> Kettle\n</h1>',
    "<!-- licence -->\n# Kettle",
    '<a name="top"></a>\n\n![Logo](l.svg)\n\nKettle\n======',
    '<div align="center">\n\n# Kettle [![Tests](l.svg)](https://example.com)\n\n</div>',
    "[![Tests][badge]](https://example.com)\n\n# Kettle\n\n[badge]: l.svg",
    "English | [Deutsch](p0.md)\n\n# Kettle",
    "[TOC]\n\n# Kettle",
    "## Kettle",
  ];
  using site = await siteOf(openings.map((opening) => `${opening}\n\nIt boils.`));
  openings.forEach((opening, index) => {
    const [titles, headings] = ["title", "main :is(h1, h2)"].map((each) =>
      site.texts(`p${index}/index.html`, each)
    );
    assert.deepEqual([titles, headings], [["Kettle · Site"], ["Kettle"]], opening);
  });
});

Deno.test("a heading that repeats the stated title is shown once, however it is typeset", async () => {
  using site = await siteOf([page("title: Tom's -- pot", "# Tom's -- *pot*"), page("title: C", "# C++")]);
  assert.deepEqual([0, 1].map((index) => site.texts(`p${index}/index.html`, "h1")), [["Tom’s – pot"], [
    "C",
    "C++",
  ]]);
});

Deno.test("a later heading is no title, though an address that is made of it stays", async () => {
  using site = new TestSite({
    "gossamer.toml": '[permalinks]\nnotes = "/:title/"',
    "content/notes/2024-03-01-tea.md": "What I know.\n\n## Brewing",
  });
  await site.build();
  assert.deepEqual(site.texts("brewing/index.html", "h1"), ["2024-03-01 tea"]);
});

const summariesOf = (site) => site.read("index.xml").match(/<item>[^]*?<\/item>/g);

Deno.test("a divider ends the summary wherever it stands", async () => {
  const texts = [
    "Teaser <!-- more --> Spoiler",
    "- Teaser\n  <!--more-->\n- Spoiler",
    "> [!NOTE]\n> Teaser\n> <!--more-->\n> Spoiler",
    "**Teaser<!--more--> Spoiler**",
    "| Teaser<!--more--> | Spoiler |\n|-|-|",
    "<div><p>Teaser<!--more Read on-->Spoiler</p></div>",
    "{{< notice >}}\nTeaser <!--more--> Spoiler\n{{< /notice >}}",
  ];
  using site = await siteOf(texts.map((text) => page("summary: Stated", `${text}\n\nSpoiler`)));
  assert.deepEqual(
    summariesOf(site).map((item) => item.match(/Teaser|Spoiler|Stated/g)),
    texts.map(() => ["Teaser"]),
  );
});

Deno.test("the line below a divider is Markdown, even where raw HTML is right above", async () => {
  for (const unsafe of [true, false]) {
    const above = ["<hr>\n", "<div>Teaser</div> <script></script> ", "<!-- a note --> <hr>\n\n<hr>\n"];
    using site = new TestSite({
      "hugo.toml": `markup.goldmark.renderer.unsafe = ${unsafe}`,
      ...Object.fromEntries(
        above.map((
          html,
          at,
        ) => [`content/p${at}.md`, page("title: T", `${html}<!--more-->\n    The **rest**`)]),
      ),
    });
    await site.attempt();
    for (const at of above.keys()) assert.deepEqual(site.texts(`p${at}/index.html`, "p strong"), ["rest"]);
  }
  using site = await siteOf(["<div><pre>\n<!--more-->\n  **kept**\n</pre></div>"]);
  assert.match(site.read("p0/index.html"), /\n {2}\*\*kept\*\*\n/);
});

Deno.test("a page without a paragraph has a summary too", async () => {
  const texts = [
    "- Teaser",
    "<script>Spoiler</script>\n<p>Teaser</p>",
    "| Teaser |\n|-|",
    "```\nTeaser\n```",
    "![Teaser](l.svg)",
    '{{< figure src="/l.svg" alt="Teaser" >}}',
  ];
  using site = await siteOf(texts);
  assert.deepEqual(
    summariesOf(site).map((item) => item.match(/Teaser|Spoiler/g)),
    texts.map(() => ["Teaser"]),
  );
});

Deno.test("a picture's description does not pass for the text of a summary", async () => {
  using site = await siteOf([
    page("title: Dues", "![A chart](l.svg)\n\n| Who | Pays |\n|-|-|\n| Juniors | ten |"),
  ]);
  assert.match(site.read("index.xml"), /Who Pays Juniors ten/);
});
