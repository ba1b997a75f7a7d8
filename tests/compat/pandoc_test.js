import assert from "node:assert/strict";
import { select } from "../support/html.js";
import { blocksOf, htmlOf } from "../support/markdown.js";

async function cellsOf(...lines) {
  const html = await htmlOf(lines.join("\n"));
  return ["th", "td"].map((tag) => select(html, tag).map(({ text }) => text).filter(Boolean).join("|"));
}

Deno.test("a simple table's columns are those of its rule, with or without a head", async () => {
  const [head, rule, ...rows] = [
    "  Name     Score",
    "  ------ -------",
    "  *Ann*        1",
    "  山田 b      22",
  ];
  assert.deepEqual(await cellsOf(head, rule, ...rows), ["Name|Score", "Ann|1|山田 b|22"]);
  assert.deepEqual(await cellsOf(rule, ...rows, rule), ["", "Ann|1|山田 b|22"]);
  assert.match(await htmlOf([head, rule, ...rows, "", "  : Scores"].join("\n")), /<p>Scores<\/p>$/);
});

Deno.test("a row of a multiline table or a grid may have several lines", async () => {
  const edge = "  -------------";
  const rows = ["  Ann   won", "  Lee   twice", "", "  Bob   lost"];
  const expected = ["Name|Note", "Ann Lee|won twice|Bob|lost"];
  assert.deepEqual(await cellsOf(edge, "  Name  Note", "  ----- -------", ...rows, edge), expected);
  const border = "+------+-------+";
  const head = [border, "| Name | Note  |", "+======+=======+"];
  const body = ["| Ann  | won   |", "| Lee  | twice |", border, "| Bob  | lost  |", border];
  assert.deepEqual(await cellsOf(...head, ...body), expected);
});

Deno.test("rules of spaced hyphens around prose stay rules", () => {
  const types = (text) => blocksOf(text).map(({ type }) => type).join();
  assert.equal(types("Some prose\n--- --- ---\nMore of it"), "paragraph,rule,paragraph");
  assert.equal(types("--- ---\n\nSome prose\n\n--- ---"), "rule,paragraph,rule");
});

Deno.test("a fence may be marked as HTML, or have its language in braces", async () => {
  assert.equal(await htmlOf("```{=html}\n<hr>\n```"), "<hr>");
  const infos = ["{r setup, echo=FALSE}", "{python}", "{code-block} c", "{.js}", "{linenos=true}"];
  const languages = infos.map((info) => blocksOf(`~~~${info}\na\n~~~`)[0].language);
  assert.deepEqual(languages, ["r", "python", "c", "js", ""]);
});
