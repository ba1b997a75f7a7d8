import assert from "node:assert/strict";
import { parse, parseTemplate, render, renderPage, SourceError } from "../../mod.ts";
import { examplesOf } from "../support/manual.js";
import { page, TestSite } from "../support/site.js";

const rendered = async (template, text) => (await render(parse(text), { template })).trim();
const pictures = (count) => Array.from({ length: count }, (_, n) => `![a${n}](${n}.png)c${n}`).join("\n");

Deno.test("each section becomes the component of its name", () => {
  const names = ["2of3", "1of3", "triple", "pair", "single", "panel", "solo", "footer", "header"];
  const { diagnostics, ...components } = parseTemplate(names.map((name) => `@${name}  \nx\n`).join("\n"));
  assert.deepEqual(diagnostics, []);
  assert.equal(
    Object.keys(components).join(),
    "TwoOfThree,OneOfThree,Triple,Pair,Single,Panel,Solo,Footer,Header",
  );
});

Deno.test("a solo has its heading, image, alternative text, caption and paragraphs", async () => {
  assert.equal(
    await rendered("@solo\n@H|@F|@A|@C|@T", "## *Top*\n![Alt](a.png)A `cap`\nOne.\n\nTwo."),
    "<em>Top</em>|a.png|Alt|A <code>cap</code>|<p>One.</p>\n<p>Two.</p>",
  );
});

Deno.test("a grid is cut into rows by its number of pictures", async () => {
  const template = "@single\nS@A\n\n@pair\nP@A@A\n\n@triple\nT@A@A@A\n\n@1of3\nO@A\n\n@2of3\nW@A@A";
  const rows = await Promise.all([1, 2, 3, 4, 5].map((count) => rendered(template, pictures(count))));
  assert.deepEqual(rows, ["Sa0", "Pa0a1", "Ta0a1a2", "Ta0a1a2\nOa3", "Ta0a1a2\nWa3a4"]);
});

Deno.test("further uses of a letter in a row repeat the last picture", async () => {
  assert.equal(await rendered("@pair\n@F @F @F @T", pictures(2)), "0.png 1.png 1.png <p>c0</p>");
});

Deno.test("the built-in component stands in for a missing section", async () => {
  assert.match(await rendered("@solo\n@H", "##(panel)Dues\nPay."), /^<section class="g-panel">/);
});

Deno.test("only an at-sign with one letter is a macro", async () => {
  const template = "@header\n@media @S me@club.org @@S @1 [@Q] @Sé";
  const text = await renderPage(parse("@S Club\n"), { template });
  assert.equal(text.trim(), "@media Club me@club.org @S @1 [] @Sé");
});

Deno.test("a template from Windows reads like any other", async () => {
  assert.equal(await rendered("\ufeff@Panel\r\n<b>@H</b> \r\n\r\n", "##(panel)A\nB"), "<b>A</b>");
});

for (
  const [fault, text, line, message, hint] of [
    ["text before any section", "<html>", 1, /in no section/, /start with/],
    ["a blank line within a section", "@header\na\n\nb", 4, /in no section/, /blank line ends/],
    ["a misspelt section", "@header\na\n\n@foter\nb", 4, /unknown section @foter/, /"@footer"/],
    ["a section with no blank above it", "@header\na\n@footer\nb", 3, /inside another/, /blank line/],
    ["a menu with one item line", "@header\n@M\n<li>\n", 2, /needs two lines/, /@1 for the link/],
    ["two menus on a line", "@header\n@M @M\na\nb", 2, /only one @M/, /normal menu item/],
  ]
) {
  Deno.test(`${fault} is an error with its file, line and a hint`, () => {
    assert.throws(() => parseTemplate(text, "t.txt"), (error) => {
      assert.ok(error instanceof SourceError);
      assert.deepEqual([error.diagnostic.file, error.diagnostic.line], ["t.txt", line]);
      assert.match(error.diagnostic.message, message);
      assert.match(error.diagnostic.hint, hint);
      return true;
    });
  });
}

Deno.test("a macro that a block lacks stays as typed, with a warning", async () => {
  using site = new TestSite({
    "template/template-md.txt": "@panel\n<p id=p>@H @F</p>",
    "input/Home.md": "##(panel)A\nB",
  });
  assert.deepEqual((await site.attempt()).problems, [
    "template/template-md.txt:2:12: warning: @panel has no macro @F\n" +
    "  hint: its macros are @H @T; write @@ for an at-sign",
  ]);
  assert.deepEqual(site.texts("index.html", "#p"), ["A @F"]);
});

Deno.test("a section given twice is joined, with a warning", async () => {
  const template = parseTemplate("@panel\n@H\n\n@panel\n@T");
  assert.deepEqual(template.diagnostics.map(({ line, severity }) => [line, severity]), [[4, "warning"]]);
  assert.equal(await rendered(template, "##(panel)A\nB"), "A\n<p>B</p>");
});

Deno.test("@S and @Z come from the path unless the page defines either, and @T from front matter", async () => {
  using site = new TestSite({
    "template/template-md.txt": "@header\n<p>@S|@Z|@T</p>",
    "input/A/A.md": "",
    "input/A/B/C & D.md": "",
    "input/Own.md": "@Z <i>Mine</i>\n",
    "input/Titled.md": page("title: <Title>", ""),
  });
  await site.build();
  const said = ["a", "a-b-c---d", "own", "titled"].flatMap((name) => site.texts(`${name}.html`, "p"));
  assert.deepEqual(said, ["A||", "A B|C & D|", "|Mine|", "Titled||<Title>"]);
});

for (const [content, file] of [["input", "trees-oak.html"], ["content", "trees/oak/index.html"]]) {
  Deno.test(`@M is the folder's menu below the way to it, in a site with ${content}/`, async () => {
    using site = new TestSite({
      "template/template-md.txt": '@header\n@M\n<a href="@1">@2</a>\n<b title="@S">@2</b>',
      [`${content}/Trees/Ash.md`]: "",
      [`${content}/Trees/Oak.md`]: "",
    });
    await site.build();
    assert.deepEqual(site.texts(file, "a"), ["Home", "Trees", "Ash"]);
    assert.deepEqual(site.texts(file, "b[title=Trees]"), ["Oak"]);
  });
}

Deno.test("the manual's template builds the page that it describes", async () => {
  using site = new TestSite(examplesOf("template.md"));
  await site.build();
  assert.deepEqual(site.texts("index.html", "title, [aria-current], h1, aside, footer"), [
    "The club",
    "Home",
    "The club Since 1921",
    "DuesPay by May.",
    "Write to club@example.org",
  ]);
});
