import assert from "node:assert/strict";
import { SourceError } from "../../lib/diagnostic.ts";
import { parseData } from "../../lib/text/data.ts";
import { mergeAll, valueAt } from "../../lib/text/fields.ts";
import { readFrontMatter, splitPage } from "../../lib/text/front_matter.ts";
import { lineOfKey } from "../../lib/text/key_places.ts";
import { check, fc } from "../support/property.js";

function faultOf(step) {
  try {
    step();
  } catch (error) {
    assert.ok(error instanceof SourceError, error.stack);
    return error.diagnostic;
  }
  assert.fail("nothing was refused");
}

const fieldsOf = (text) => readFrontMatter(splitPage(text));

Deno.test("everyday YAML gives text, numbers, flags and lists, and a date stays text", () => {
  const text = `title: "A: b"
note: 'a #b'
date: 2024-02-30
lastmod: 2024-01-02T03:04:05+01:00

tags: [a b, 3]
by:
  - Zoé
constructor: own
draft: false
`;
  for (const asTyped of [true, false]) {
    assert.deepEqual(parseData(text, "yaml", { asTyped }), {
      title: "A: b",
      note: "a #b",
      date: "2024-02-30",
      lastmod: "2024-01-02T03:04:05+01:00",
      tags: ["a b", 3],
      by: ["Zoé"],
      constructor: "own",
      draft: false,
    });
  }
});

Deno.test("YAML that Hugo takes is read, though the specification forbids it", () => {
  const cases = [
    ["a: [\n  x,\n]", ["x"]],
    ["a: [\n\tx,\n\ty\n]", ["x", "y"]],
    ['a: "one\ntwo"', "one two"],
    ["a: {x: 1,\ny: 2}", { x: 1, y: 2 }],
    ["a:\n  b: [\n  x\n  ]", { b: ["x"] }],
    ['a: "it\\\'s"', "it's"],
    ["a: !!timestamp 2020-01-02", "2020-01-02"],
    ["a: !ruby/symbol x", "x"],
    ["a: !ruby/hash:Hash\n  b: 1", { b: 1 }],
    ["a: !!python/tuple [1, !x {b: 2}]", [1, { b: 2 }]],
    ["a: 1\na: 2", 2],
  ];
  for (const [text, value] of cases) assert.deepEqual(parseData(text, "yaml").a, value, text);
});

Deno.test("a malformed file is refused at its line, with a hint where one is likely", () => {
  const cases = [
    ["yaml", 'a: "open\nb: 1\nc: 2\n', 2, /close the quote/],
    ["yaml", "a: [\n  x,\n]\nb: c: d\n", 4, /in quotes/],
    ["yaml", "a:\n\tb: 1\n", 2, /spaces, not tabs/],
    ["yaml", 'a: "C:\\Users"\n', 1, /backslash/],
    ["yaml", "a:\u00a0x\nb: 1\n", 2, /no-break/],
    ["json", "```json\n{}\n```\n", 1, /backticks/],
    ["toml", "a = 1\nb = “x”\n", 2, /straight quotes/],
    ["toml", "a\u00a0= 1\n", 1, /no-break/],
    ["json", '{\n  "a": 1,\n}\n', 3],
    ["json", '{\n  "first": 1,\n  "second": nope,\n  "third": 3\n}\n', 3],
  ];
  for (const [format, text, line, hint] of cases) {
    const fault = faultOf(() => parseData(text, format));
    assert.equal(fault.line, line, text);
    if (hint) assert.match(fault.hint, hint);
  }
});

Deno.test("aliases work, and a file whose aliases multiply is refused", () => {
  assert.deepEqual(parseData("a: &x {p: 1}\nb: {<<: *x, q: 2}", "yaml").b, { p: 1, q: 2 });
  const repeat = (item, times) => `[${Array(times).fill(item).join(",")}]`;
  const doubling = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  const bombs = [
    ["a0: &a0 x", ...doubling].join("\n"),
    `a: &a ${repeat('""', 5000)}\nb: ${repeat("*a", 5000)}`,
    `a: &a {${"k".repeat(1000)}: 1}\nb: &b ${repeat("*a", 300)}\nc: ${repeat("*b", 300)}`,
  ];
  for (const text of bombs) assert.match(faultOf(() => parseData(text, "yaml")).message, /aliases expand/);
});

Deno.test("a long list may merge its defaults into every entry", () => {
  const defaults = Array.from({ length: 30 }, (_, n) => `k${n}: ${n}`).join(", ");
  assert.equal(parseData(`- &d {${defaults}}\n${"- <<: *d\n".repeat(500)}`, "yaml")[500].k29, 29);
});

Deno.test("values that nest without end are refused in every format", () => {
  const deep = "[".repeat(5000) + "]".repeat(5000);
  const texts = [["json", deep], ["yaml", deep], ["toml", `a = ${deep}`], ["yaml", "a: &a [*a]"]];
  for (const [format, text] of texts) {
    assert.match(faultOf(() => parseData(text, format)).message, /nest|depth/i);
  }
});

Deno.test("__proto__ is just a key, and constructor is none", () => {
  const texts = { json: '{"__proto__": {"x": 1}}', yaml: "__proto__: {x: 1}", toml: "[__proto__]\nx = 1" };
  for (const [format, text] of Object.entries(texts)) {
    const merged = mergeAll([parseData(text, format), JSON.parse('{"__proto__": {"y": 2}}')]);
    assert.deepEqual(valueAt(merged, "__proto__"), { x: 1, y: 2 });
    assert.equal(merged.x, undefined);
    assert.equal(valueAt(merged, "constructor"), undefined);
  }
});

Deno.test("tables merge at any depth, and any other value replaces what is under it", () => {
  const merged = mergeAll([{ a: { x: 1 }, b: { x: 1 }, c: [1] }, { a: { y: 2 }, b: 0, c: [2] }, {
    b: { z: 3 },
  }]);
  assert.deepEqual(merged, { a: { x: 1, y: 2 }, b: { z: 3 }, c: [2] });
});

Deno.test("a key is found on its own line, not in a value or another table", () => {
  const text = 'title: "Save the date: May"\nparams:\n  date: x\ndate: y\n';
  assert.equal(lineOfKey(text, "date"), 4);
  assert.equal(lineOfKey(text, "params.date"), 3);
});

Deno.test("front matter is found in each format, however its fences are typed", () => {
  const texts = [
    "---\ntitle: A\n---\nText",
    "\n\n---  \ntitle: A\n--- \nText",
    "---\ntitle: A\n-----\nText",
    "---\ntitle: A\n---Text",
    "---\ntitle: A\n...\nText",
    '+++\ntitle = "A"\n+++\nText',
    '{\n  "title": "A", "brace": "\\"}"\n}\nText',
  ];
  for (const text of texts) {
    assert.deepEqual([fieldsOf(text).title, splitPage(text).body], ["A", "Text"], text);
  }
});

Deno.test("prose between two rules and a leading shortcode are no front matter", () => {
  for (const text of ["---\nJust words\n---\nMore", "{{< note >}}"]) assert.equal(splitPage(text).body, text);
});

Deno.test("front matter that never ends, or is in the wrong fence, says so", () => {
  assert.match(faultOf(() => fieldsOf("---\ntitle: A\nText")).message, /never ends/);
  assert.match(faultOf(() => fieldsOf('---\ntitle = "A"\n---\n')).hint, /\+\+\+/);
});

Deno.test("any page gives fields or a diagnostic", async () => {
  const pieces = [
    "---\n",
    "+++\n",
    "a: ",
    "a = ",
    "[",
    "]",
    "{",
    "}",
    '"',
    "'",
    "\n",
    "\t",
    " ",
    "&x ",
    "*x",
    "\\",
    "!",
  ];
  const body = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(""));
  await check(
    fc.property(body, (text) => {
      try {
        assert.equal(typeof fieldsOf(`---\na: ${text}\n---\n`), "object");
      } catch (error) {
        assert.ok(error instanceof SourceError && error.diagnostic.line >= 1, error.stack);
      }
    }),
    2000,
  );
});

Deno.test("text without quotes in TOML or JSON gets a hint", () => {
  assert.throws(() => parseData("title = My site", "toml"), /hint: put the value in quotes/);
  assert.throws(() => parseData('{\n  "title": My site\n}', "json"), /hint: put the value in quotes/);
  assert.throws(() => parseData('title = "Open', "toml"), /close the quote/);
});

Deno.test("a number that JSON cannot hold is text, so that a cached page reads the same", () => {
  assert.deepEqual(parseData("a = inf\nb = nan", "toml"), { a: "Infinity", b: "NaN" });
});

Deno.test("a day that does not exist is refused in TOML, at its line", () => {
  for (
    const day of ["2023-02-30", "2023-02-29T10:00:00Z", "2024-04-31 10:00:00", "[2024-11-31T10:00:00+01:00]"]
  ) {
    const { message, line } = faultOf(() => parseData(`a = 1\nb = ${day}`, "toml"));
    assert.deepEqual([message, line], ["malformed TOML: this day does not exist", 2]);
  }
  assert.deepEqual(parseData('a = 2024-02-29\nb = "2023-02-30"', "toml"), {
    a: "2024-02-29",
    b: "2023-02-30",
  });
});

Deno.test("front matter may follow comments, and keeps its lines", () => {
  for (const top of ["<!-- a -->\n", "<!--\na\n-->\n\n<!-- b -->\n", "%% a %%\n", "[//]: # (a)\n"]) {
    const page = splitPage(`${top}---\ndraft: true\n---\nText.`);
    assert.deepEqual([readFrontMatter(page), page.body], [{ draft: true }, "Text."]);
    assert.equal(page.line, top.split("\n").length + 3);
  }
  assert.equal(splitPage("<!-- a -->\n---\nMind this: it is prose.\n\n---\n").head, undefined);
});
