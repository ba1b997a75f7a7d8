/** What holds for every extension, whatever is typed. */
import assert from "node:assert/strict";
import { blocksOf, MATH, nodesOf, textsFrom, withWords } from "../support/markdown.js";
import { check, fc } from "../support/property.js";

const COMMON = ["W", "W", " ", "\n", "\n\n", "*", "`", "\\", "- ", "> ", "  "];
const SIGNS = {
  marks: ["==", "++", "~", "~~", "^", "=", "+"],
  math: ["$", "$$", "\\(", "\\)", "\\[", "\\]", "\n$$\n"],
  callouts: ["> [!note]", "> [!a]- ", "\n> ", "[!", "]"],
  "definition lists": ["\n: ", "\n:\t", "\n:    ", "\n:", "\n    ", "\n---", "\n:\t\t", "\n: \t"],
  "headings without a space": ["\n##", "\n#", " ##", "\n===", "{", "}"],
  typography: ['"', "'", "--", "...", "<< ", ">>", "&"],
  emoji: [":", ":+1:", "_", "1"],
  "emphasis in Chinese": ["**", "。", "漢", "「", "」"],
};

for (const [name, signs] of Object.entries(SIGNS)) {
  Deno.test(`${name}: each word comes out once and in order`, async () => {
    await check(
      fc.property(textsFrom([...COMMON, ...signs, ...signs], 18), (pattern) => {
        const { text, words } = withWords(pattern.replace(/`{3,}|~{3,}/g, "``"));
        const tree = JSON.stringify(blocksOf(text, { math: MATH, emoji: true, headingIds: undefined }));
        assert.deepEqual(tree.match(/w\d+w/g) ?? [], words);
        assert.doesNotMatch(tree, /[\ufdd0-\ufdd2]/);
      }),
      1000,
    );
  });
}

Deno.test("footnotes: each reference has its note, and no word comes out twice", async () => {
  const signs = ["[^a]", "[^b]", "\n[^a]: ", "\n[^b]: ", "\n    ", "[^", "]"];
  await check(
    fc.property(textsFrom([...COMMON, ...signs, ...signs], 18), (pattern) => {
      const blocks = blocksOf(withWords(pattern).text);
      const words = JSON.stringify(blocks).match(/w\d+w/g) ?? [];
      assert.equal(new Set(words).size, words.length);
      const marks = nodesOf(blocks).filter(({ type }) => type === "footnote");
      const counts = Object.values(Object.groupBy(marks, ({ number }) => number)).map(({ length }) => length);
      assert.deepEqual(blocks.at(-1)?.notes?.map(({ references }) => references) ?? [], counts);
    }),
    1000,
  );
});

Deno.test("heading ids are unique", async () => {
  const titles = fc.array(fc.constantFrom("a", "A", "a 1", "a-1", "a {#a}", "b {#a-1}", "?", "heading"));
  await check(fc.property(titles, (chosen) => {
    const ids = blocksOf(chosen.map((title) => `# ${title}\n`).join("")).map(({ id }) => id);
    assert.equal(new Set(ids).size, chosen.length);
  }));
});

/** Blocks with links in them, nested in each other. Each `(L)` is a link's address. */
const { blocks: DOCUMENT } = fc.letrec((tie) => {
  const margin = (first, rest) => tie("blocks").map((text) => first + text.replaceAll("\n", `\n${rest}`));
  return {
    blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join("\n\n")),
    block: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        "[a](L) *b\n[c](L)* `d\ne` ![f](L)  \n[g](L)",
        "## [a](L)",
        "a\n[b](L)\n===\n[c](L)",
        "|[a](L)|\n|-|\n|[b](L)|\n|[c](L)|",
        "```\na\n\n```\n[b](L)",
        "[d]: /x\n[d]: /y\n\n\n[a](L)",
        "[a](L)\n: [b](L)\n\n[c](L)\n: [d](L)",
        "{{< icon\nstar >}} [a](L)",
        "##(panel)[a](L)\n[b](L)",
        "- [ ] [a](L)\n[b](L)\n-\n  [c](L)",
        "a[^n]\n\n[^n]: [a](L)\n    [b](L)",
      ),
      margin("> ", "> "),
      margin("> [!note] [t](L)\n> ", "> "),
      margin("1. a\n\n   ", "   "),
      tie("blocks").map((text) => `{{% notice\n tip %}}\n${text}\n{{% /notice %}}`),
    ),
  };
});

Deno.test("a link knows its line, in whatever it stands", async () => {
  await check(
    fc.property(DOCUMENT, (pattern) => {
      const text = pattern.split("\n").map((line, index) => line.replaceAll("(L)", `(${index + 1})`)).join(
        "\n",
      );
      for (const { line, href, src } of nodesOf(blocksOf(text))) {
        if (href ?? src) assert.equal(line, Number(href ?? src));
      }
    }),
    600,
  );
});
