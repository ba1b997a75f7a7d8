import assert from "node:assert/strict";
import { functionsOf, PURE } from "../../../../lib/compat/hugo/go/functions/library.ts";
import { TemplateError } from "../../../../lib/compat/hugo/go/template/errors.ts";
import { assertOutcomes, outcomeOf, run } from "../../../support/go.js";
import { check, fc } from "../../../support/property.js";

const STEPS = "it takes over 10,000,000 steps";
const ITEMS = "a list would have over 1,000,000 items";
const CHARACTERS = "a text would have over 20,000,000 characters";

Deno.test("what would never end is stopped, also within try", () =>
  assertOutcomes({
    '{{ define "t" }}{{ template "t" }}{{ end }}{{ template "t" }}':
      "1: templates call each other over 200 deep",
    '{{ define "t" }}{{ range . }}{{ template "t" . }}{{ end }}{{ end }}{{ template "t" 99 }}': `1: ${STEPS}`,
    "{{ range math.MaxInt64 }}{{ end }}": `1: ${STEPS}`,
    "{{ range 9999 }}{{ $_ := try (seq 999999) }}{{ end }}": `1: seq: ${STEPS}`,
    '{{ $a := strings.Repeat 999999 "a" }}{{ range 9999 }}{{ $_ := len $a }}{{ end }}': `1: len: ${STEPS}`,
    [`${"(".repeat(300)}1${")".repeat(300)}`]: "1: actions nest over 200 deep",
    ["{{ if 1 }}".repeat(300)]: "1: actions nest over 200 deep",
    [`1${" | not".repeat(50_000)}`]: "1: not: maximum call stack size exceeded",
  }));

Deno.test("what would fill the memory is stopped", () =>
  assertOutcomes({
    "seq 1000000000": `1: seq: ${ITEMS}`,
    'strings.Repeat 1000000000 "a"': `1: strings.Repeat: ${CHARACTERS}`,
    'printf "%999999999d" 1': `1: printf: ${CHARACTERS}`,
    '{{ $a := "a" }}{{ range 99 }}{{ $a = print $a $a }}{{ end }}': `1: print: ${CHARACTERS}`,
    "{{ $a := slice 1 }}{{ range 99 }}{{ $a = append $a $a }}{{ end }}": `1: append: ${ITEMS}`,
    "{{ $a := 1 }}{{ range 99 }}{{ $a = slice $a $a }}{{ end }}{{ $a }}": `1: ${ITEMS}`,
    '{{ $a := strings.Repeat 9999 "a" }}{{ range 9999 }}{{ $a }}{{ end }}': `1: ${CHARACTERS}`,
    '{{ $a := strings.Repeat 99999 "a" }}{{ replace $a "a" $a }}': `1: replace: ${CHARACTERS}`,
  }));

Deno.test("a regular expression never backtracks", () =>
  assertOutcomes({ 'findRE "^(a+)+$" (print (strings.Repeat 5000 "a") "!")': "[]" }));

Deno.test("no name reaches a prototype", () => {
  for (const name of ["constructor", "__proto__", "toString", "hasOwnProperty", "length", "self", "text"]) {
    assertOutcomes({ [`slice .${name} (index . "${name}") (isset . "${name}")`]: "[<nil> <nil> false]" }, {
      dot: {},
    });
    for (const value of ["slice", '"a"', "1.0", "now", "newScratch", 'safeHTML "a"', "try 1"]) {
      assert.match(outcomeOf(`{{ $a := ${value} }}{{ $a.${name} }}`), /no such field/);
    }
    for (const call of [name, `strings.${name}`, `apply (seq 1) "${name}"`]) {
      assert.match(outcomeOf(`{{ ${call} }}`), /no such function/);
    }
  }
  assertOutcomes({
    'merge (dict "__proto__" (dict "a" 1)) (dict (slice "__proto__" "b") 2)': "map[__proto__:map[a:1 b:2]]",
    '{{ with newScratch }}{{ .SetInMap "m" "__proto__" (dict "a" 1) }}{{ (.Get "m").a }}{{ .Values }}{{ end }}':
      "map[m:map[__proto__:map[a:1]]]",
  });
  assert.deepEqual(Object.keys(Object.prototype), []);
});

/** Whatever a template holds, it either runs or fails at one of its lines. */
function assertOrderly(source) {
  try {
    assert.equal(typeof run(source, { escapes: true, dot: { A: [1, { B: "b" }] } }).text, "string");
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    assert.ok(error.line >= 1 && error.line <= source.split("\n").length, `line ${error.line}`);
  }
}

const piecesOf = (text) =>
  fc.array(fc.constantFrom(...text.split("~")), { maxLength: 8 }).map((each) => each.join(""));

Deno.test("any source is run or refused", async () => {
  const action = piecesOf(
    ' ~ ~\n~if ~else ~end~range ~with ~define "t"~template "t" ~block "b" ~break~return ~try ~$~$a~ := ~ = ~,~.~.A~(~)~ | ~1~-~1e~"~`~\'~\\~"a"~nil~print ~/*~*/~}}~{{~é~\ud800',
  ).map((inner) => `{{${inner}}}`);
  const markup = piecesOf(
    "<~>~</~a~ ~=~\"~'~`~${~}~/~*~\\~<!--~-->~<script>~</script>~<style>~url(~<a href=~ onclick=~\n",
  );
  const sound = fc.constantFrom(
    "{{ . }}",
    "{{ if . }}",
    "{{ range .A }}",
    "{{ else }}",
    "{{ end }}",
    "{{ $a := 1 }}",
  );
  const sources = (...parts) => fc.array(fc.oneof(...parts), { maxLength: 8 }).map((each) => each.join(""));
  await check(fc.property(sources(action, sound, markup), assertOrderly), 3000);
  await check(fc.property(sources(fc.constant("{{ . }}"), markup), assertOrderly), 2000);
});

Deno.test("any function takes or refuses any arguments", async () => {
  const value = fc.constantFrom(
    ...'nil~true~0~-1~3~2.5~1e300~""~"a"~"."~"%"~"-9"~"a,b"~"<a>"~"\\ud800"~.~.A~slice~(slice nil)~now~newScratch~(safeHTML "<b>")~(math.Sqrt -1)'
      .split("~"),
  );
  const name = fc.constantFrom(
    ...functionsOf(PURE).keys(),
    "now.AddDate",
    "now.Add",
    "now.Round",
    "(urls.Parse 1).Parse",
  );
  await check(
    fc.property(
      name,
      fc.array(value, { maxLength: 4 }),
      (name, args) => assertOrderly(`{{ ${name} ${args.join(" ")} }}`),
    ),
    10_000,
  );
});

Deno.test("text without actions is written as it is, and any text can be quoted", async () => {
  await check(fc.property(fc.string({ unit: "grapheme" }), (dot) => {
    if (!dot.includes("{{")) assert.equal(run(dot).text, dot);
    assert.equal(run(`{{ ${run('{{ printf "%q" . }}', { dot }).text} }}`).text, dot);
  }));
});
