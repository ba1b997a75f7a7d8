import assert from "node:assert/strict";
import { BASE_URL, TestSite } from "../../support/site.js";

const CUP = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const TEA = "Leaves. ^first\n\n## Brewing well\n\nHot.\n\n## Storing\n\nDry.";
const vault = (note, files) =>
  new TestSite({ ".obsidian/app.json": "{}", "Note.md": note, "drinks/Tea notes.md": TEA, ...files });
const inNote = (site, selector) => site.select("note/index.html", `.g-prose ${selector}`);

Deno.test("a comment is in no file of the output, unless it is code", async () => {
  using site = vault("# Note %%secret%%\n\nA %%secret%%b `%%code%%`\n\n%%\nsecret\n\nsecret\n%%\n\nEnd", {
    "gossamer.toml": `${BASE_URL}[outputs]\npage = ["html", "markdown", "json"]`,
  });
  await site.build();
  assert.deepEqual(inNote(site, "p").map(({ text }) => text), ["A b %%code%%", "End"]);
  assert.ok(site.has("note/index.md"));
  assert.deepEqual(site.files().filter((path) => site.read(path).includes("secret")), []);
});

Deno.test("an open comment holds back the rest, with a warning", async () => {
  using site = vault("Public\n\n%% secret");
  assert.match((await site.attempt()).problems.join(), /Note\.md:3: warning: a comment is never closed/);
  assert.doesNotMatch(site.read("note/index.html"), /secret/);
});

Deno.test("a wikilink finds a note, a heading, a block or a file anywhere in the vault", async () => {
  const note =
    "[[tea notes]] [[Tea notes#Brewing well|how]] [[drinks/Tea notes#^first]] [[Plan.pdf]] [md](Tea%20notes.md)";
  using site = vault(note, { "files/Plan.pdf": "PDF" });
  await site.build();
  assert.deepEqual(inNote(site, "a").map(({ text, attributes }) => [text, attributes.href]), [
    ["tea notes", "/drinks/tea-notes/"],
    ["how", "/drinks/tea-notes/#brewing-well"],
    ["drinks/Tea notes > ^first", "/drinks/tea-notes/#%5Efirst"],
    ["Plan.pdf", "/files/Plan.pdf"],
    ["md", "/drinks/tea-notes/"],
  ]);
});

Deno.test("an embed shows a picture at its size, a section or a block", async () => {
  using site = vault("![[cup.svg|100]]\n\n![[Tea notes#Brewing well]]\n\n![[Tea notes#^first]]", {
    "a/cup.svg": CUP,
  });
  await site.build();
  const [{ attributes }] = inNote(site, "img");
  assert.deepEqual([attributes.src, /width:100px/.test(attributes["data-g-style"])], ["/a/cup.svg", true]);
  assert.deepEqual(inNote(site, ":is(h2, p)").map(({ text }) => text).filter(Boolean), [
    "Brewing well",
    "Hot.",
    "Leaves.",
  ]);
});

Deno.test("a link to a missing note is reported, and a draft is not embedded", async () => {
  using site = vault("[[Gone]]\n\n![[Plan]]", { "Plan.md": "---\ndraft: true\n---\nsecret" });
  assert.deepEqual((await site.attempt()).problems.map((line) => line.split(": ")[0]), [
    "Note.md:1",
    "Note.md:3",
  ]);
  assert.doesNotMatch(site.read("note/index.html"), /secret/);
});

Deno.test("a note has math and footnotes in the line, and a subheading does not name it", async () => {
  using site = vault("## Tasks\n\n$x$ is so^[See [[Tea notes]].]");
  await site.build();
  assert.deepEqual(site.texts("note/index.html", "h1"), ["Note"]);
  assert.deepEqual([inNote(site, "math").length, inNote(site, ".footnotes a")[0].text], [1, "Tea notes"]);
});

Deno.test("a line end is a break, unless the vault's line breaks are strict", async () => {
  for (const [settings, breaks] of [["{}", 1], ['{"strictLineBreaks": true}', 0]]) {
    using site = vault("One\nTwo", { ".obsidian/app.json": settings });
    await site.build();
    assert.equal(inNote(site, "br").length, breaks);
  }
});

Deno.test("a note that is not to be published is not embedded either", async () => {
  using site = vault("![[Diary]]\n\n![[Diary#Day]]", {
    "own/Diary.md": "---\npublish: false\n---\n# Day\nsecret",
  });
  assert.equal((await site.attempt()).problems.length, 2);
  assert.doesNotMatch(site.read("note/index.html"), /secret/);
});

Deno.test("a note's name is its title as it stands", async () => {
  using site = vault("Text", { "iPhone set-up.md": "Text" });
  await site.build();
  assert.deepEqual(site.texts("iphone-set-up/index.html", "h1"), ["iPhone set-up"]);
});

Deno.test("a Markdown link names a heading by its text", async () => {
  using site = vault("[a](Plan.md#Two:%20parts) [b](#Here) [c](#)\n\n## Here", {
    "Plan.md": "a\n\n## Two: parts",
  });
  await site.build();
  assert.deepEqual(site.select("note/index.html", ".g-prose p a").map(({ attributes }) => attributes.href), [
    "/plan/#two-parts",
    "#here",
    "#",
  ]);
});

Deno.test("the percent signs of code in a shortcode start no comment", async () => {
  using site = vault('{{< highlight c >}}\nprintf("1%%");\n{{< /highlight >}}\n\nShown %%secret%%');
  await site.build();
  assert.deepEqual([inNote(site, "code")[0].text, inNote(site, "p").at(-1).text], [
    'printf("1%%");',
    "Shown",
  ]);
});
