import assert from "node:assert/strict";
import { renderToString } from "../../lib/preact.ts";
import { parseTemplate, SourceError } from "../../mod.ts";
import { check, fc } from "../support/property.js";

const PICTURE = { image: { src: "‹F›", alt: "‹A›" }, caption: "‹C›" };
const PROPS = {
  ...PICTURE,
  heading: "‹H›",
  children: "‹T›",
  pictures: [PICTURE],
  macros: { S: "‹S›", x: "‹x›" },
  menu: () => [{ url: "u", label: "l", current: false }, { url: "v", label: "m", current: true }],
};
const SECTIONS = ["header", "footer", "solo", "panel", "single", "pair", "triple", "1of3", "2of3"];

Deno.test("any text is a template that renders, or an error on one of its lines", async () => {
  const piece = fc.oneof(
    fc.constantFrom(...SECTIONS.map((name) => `\n\n@${name}\n`)),
    fc.constantFrom("\n", "\r\n", " ", "@", "@@", "@M", "@M\n", "@H", "@T", "@F", "@1", "@2", "@header"),
    fc.constantFrom("<a b=", '"', "'", ">", "<", "<script>", "<!--", "<style>", "=", "<constructor>"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  let rendered = 0;
  const property = fc.property(
    fc.constantFrom(...SECTIONS),
    fc.array(piece, { maxLength: 25 }),
    (first, pieces) => {
      const text = `@${first}\n${pieces.join("")}`;
      try {
        const { diagnostics: _, ...components } = parseTemplate(text);
        for (const component of Object.values(components)) renderToString(component(PROPS));
        rendered++;
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        const { line, hint } = error.diagnostic;
        assert.ok(hint && line >= 1 && line <= text.split(/\r\n?|\n/).length);
      }
    },
  );
  await check(property, 2000);
  assert.ok(rendered > 500, "many of the texts are well-formed");
});

/** Pairs of what is typed and what it must give. */
const literal = fc.constantFrom("<p>", "</p>", "a b", "é", "$&", "\\", "`", "@media.", "me@club.org", "@7")
  .map((text) => [text, text]);
const linesWith = (macros) =>
  fc.array(
    fc.array(fc.oneof(literal, fc.constantFrom(["@@H", "@H"], ...macros)), { minLength: 1 }),
    { minLength: 1, maxLength: 4 },
  );
const sideOf = (lines, side) => lines.map((line) => `${line.map((pair) => pair[side]).join("-")}\n`).join("");
const letters = (text) => [...text].map((letter) => [`@${letter}`, `‹${letter}›`]);

Deno.test("each section keeps all its text once and in order, in any order of sections", async () => {
  const sections = fc.record({
    Header: linesWith([...letters("Sx"), ["@Q", ""]]),
    Solo: linesWith(letters("HFACT")),
    Panel: linesWith([...letters("HT"), ["@F", "@F"]]),
    Pair: linesWith([...letters("FA"), ["@T", "<p>‹C›</p>"]]),
  });
  const order = fc.shuffledSubarray(["Header", "Solo", "Panel", "Pair"], { minLength: 1 });
  await check(fc.property(sections, order, fc.constantFrom("\n", " \t\r\n"), (lines, names, ending) => {
    const text = names.map((name) => `@${name.toLowerCase()}\n${sideOf(lines[name], 0)}`).join("\n");
    const template = parseTemplate(text.replaceAll("\n", ending));
    for (const name of names) assert.equal(renderToString(template[name](PROPS)), sideOf(lines[name], 1));
  }));
});

Deno.test("a menu gives one line for each item, and keeps the text around it", async () => {
  const item = fc.record({ label: fc.stringMatching(/^[a-z]+$/), current: fc.boolean() });
  await check(fc.property(linesWith([]), linesWith([]), fc.array(item), (above, below, items) => {
    const { Footer } = parseTemplate(`@footer\n${sideOf(above, 0)}@M\n(@2)\n[@2]\n${sideOf(below, 0)}`);
    const menu = items.map(({ label, current }) => current ? `[${label}]\n` : `(${label})\n`).join("");
    assert.equal(
      renderToString(Footer({ macros: {}, menu: () => items })),
      sideOf(above, 1) + menu + sideOf(below, 1),
    );
  }));
});
