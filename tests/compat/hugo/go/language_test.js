import assert from "node:assert/strict";
import { CallError } from "../../../../lib/compat/hugo/go/template/errors.ts";
import { parseTemplate } from "../../../../lib/compat/hugo/go/template/parse.ts";
import { GoObject, toParams } from "../../../../lib/compat/hugo/go/template/values.ts";
import { assertOutcomes, run } from "../../../support/go.js";

Deno.test("text, comments and trimming", () =>
  assertOutcomes({
    "a {{ 1 }} b }} {": "a 1 b }} {",
    "a \n\t{{- 1 -}}\r\n b": "a1b",
    "a {{-3}} {{- -3 }}": "a -3-3",
    "a {{/* }} {{ x\n */}} b {{- /* c */ -}} d": "a  bd",
    '{{ "}}" }}{{ `{{\n` }}': "}}{{\n",
    "{{\n  print\n  1\n  2\n}}": "1 2",
  }));

Deno.test("literals are Go's", () =>
  assertOutcomes({
    "slice 0x1F 0o17 017 0b11 1_000 +4 'a' '\\n' true": "[31 15 15 3 1000 4 97 10 true]",
    "slice 1.0 .5 1e3 1e6 1.5e-7 123456.0 -2.50": "[1 0.5 1000 1e+06 1.5e-07 123456 -2.5]",
    'printf "%T %T %T" 1 1.0 1e3': "int float64 float64",
    '"\\t\\"\\\\\\u00e9\\xc3\\xa9\\101\\U0001F600"': '\t"\\ééA😀',
  }));

Deno.test("a pipeline hands each result on as the last argument", () =>
  assertOutcomes({
    '"a" | printf "%s%s" "b" | upper': "BA",
    '(dict "a" (dict "b" 2)).a.b | sub 5': "3",
    '"2006" | (time "2020-02-03").Format': "2020",
    '"a" | strings.ToUpper': "A",
    "(1)": "1",
  }));

Deno.test("a variable lives until the end of its block", () =>
  assertOutcomes({
    "{{ $a := 1 }}{{ if true }}{{ $a := 2 }}{{ $a }}{{ end }}{{ $a }}": "21",
    "{{ $a := 1 }}{{ if true }}{{ $a = 2 }}{{ end }}{{ $a }}": "2",
    "{{ $a := 1 }}{{ with 1 }}{{ $a := add $a 1 }}{{ $a }}{{ end }}": "2",
    "{{ if $a := 0 }}{{ else }}{{ $a }}{{ end }}": "0",
    "{{$é:=1}}{{ ($b := 2) }}{{ $é }}{{ $b }}": "212",
    "{{ if true }}{{ $a := 1 }}{{ end }}{{ $a }}": "1: the variable $a is not defined",
  }));

Deno.test("what is empty is false, and `and` and `or` stop early", () =>
  assertOutcomes({
    '{{ range slice 0 0.0 "" (safeHTML "") slice dict nil false (time "0001-01-01") }}{{ if . }}x{{ end }}{{ end }}':
      "",
    '{{ range slice 0.1 "0" "false" (slice 0) now newScratch }}{{ if . }}x{{ end }}{{ end }}': "xxxxxx",
    'slice (or 0 "" "a" (div 1 0)) (and 1 0 (div 1 0)) (and 1 2) (0 | or false)': "[a 0 2 0]",
    "{{ if 0 }}a{{ else if 0 }}b{{ else if 1 }}c{{ else }}d{{ end }}": "c",
    "{{ with 0 }}a{{ else with 7 }}{{ . }}{{ else }}b{{ end }}": "7",
  }));

Deno.test("range goes through lists, maps in key order, and numbers", () =>
  assertOutcomes({
    '{{ range $i, $v := slice "a" "b" }}{{ $i }}{{ $v }}{{ . }}{{ end }}': "0aa1bb",
    '{{ range $k, $v := dict "b" 1 "10" 2 "9" 3 "B" 4 }}{{ $k }}={{ $v }} {{ end }}': "10=2 9=3 B=4 b=1 ",
    "{{ range $n := 3 }}{{ $n }}{{ end }}": "012",
    "{{ range slice }}a{{ else }}b{{ end }}{{ range .none }}a{{ else }}c{{ end }}": "bc",
    "{{ range seq 9 }}{{ if eq . 2 }}{{ continue }}{{ else if eq . 4 }}{{ break }}{{ end }}{{ . }}{{ end }}":
      "13",
    "{{ range seq 2 }}{{ range seq 5 }}{{ . }}{{ break }}{{ end }}{{ . }}{{ end }}": "1112",
    "{{ $v := 0 }}{{ range $v = seq 3 }}{{ end }}{{ $v }}": "3",
    '{{ range "ab" }}{{ end }}': "1: range cannot go through a value of type string",
  }));

Deno.test("define, template and block", () => {
  assertOutcomes({
    '{{ template "t" 1 }}{{ define "t" }}({{ . }}{{ $ }}){{ end }}{{ template "t" 2 }}': "(11)(22)",
    '{{ block "b" 5 }}{{ . }}{{ end }}{{ template "b" 6 }}': "56",
    '{{ define "n" }}{{ if . }}{{ . }}{{ template "n" sub . 1 }}{{ end }}{{ end }}{{ template "n" 3 }}':
      "321",
    '{{ $a := 1 }}{{ define "t" }}{{ $a }}{{ end }}': "1: the variable $a is not defined",
    '{{ template "t" }}': '1: there is no template "t"',
  });
  const findTemplate = () => parseTemplate("far {{ . }}", { file: "b.html", escapes: false });
  assert.equal(run('{{ template "t" 1 }}', { findTemplate }).text, "far 1");
});

Deno.test("return ends a template, wherever it stands", () => {
  const returned = (source) => run(source).returned?.value;
  assert.equal(returned("{{ range seq 5 }}{{ if gt . 2 }}{{ return . }}{{ end }}{{ end }}{{ return 0 }}"), 3);
  assert.equal(returned("{{ return add 1 2 }}"), 3);
  assert.equal(returned("{{ 2 | return }}"), 2);
  assert.deepEqual(run("a{{ return }}b"), { text: "a", returned: undefined });
  assert.equal(run('{{ define "t" }}a{{ return }}b{{ end }}{{ template "t" }}c').text, "ac");
});

Deno.test("try gives the value or the error", () =>
  assertOutcomes({
    "{{ with try (div 4 2) }}{{ .Value }}{{ if .Err }}!{{ end }}{{ end }}": "2",
    "{{ with try (div 4 0) }}{{ .Value }}{{ .Err }}{{ end }}": "div: cannot divide by 0",
  }));

Deno.test("a host's objects have the methods of their type, and its parameters ignore case", () => {
  const PAGE = {
    name: "page",
    methods: {
      Title: ({ title }) => title,
      Greet: ({ title }, word, mark = "!") => `${word} ${title}${mark}`,
    },
  };
  const page = { title: "Oak" };
  const dot = {
    one: GoObject.of(PAGE, page),
    same: GoObject.of(PAGE, page),
    twin: GoObject.of(PAGE, { ...page }),
    params: toParams({ myKey: { Inner: 1 }, day: "2020-02-03" }),
  };
  assertOutcomes({
    '{{ .one.Title }} {{ "Hi" | .one.Greet }}': "Oak Hi Oak!",
    "slice (eq .one .same) (eq .one .twin) (len (uniq (slice .one .same .twin)))": "[true false 2]",
    '{{ .params.MYKEY.inner }} {{ index .params "MyKey" "INNER" }} {{ .params.mykey }}': "1 1 map[inner:1]",
    '{{ .params.day.Format "Jan 2" }}{{ .none.deeper.still }}': "Feb 3",
    '(where (slice .one) "Title" "Oak").Size': "1",
    ".one.title": "1: .title: there is no such field or method in type page",
    ".one.Greet": "1: .Greet: it needs 1 argument but has 0",
  }, { dot, listMethods: { Size: (list) => list.length } });
});

Deno.test("a mistake is reported at its line", () =>
  assertOutcomes({
    "a\n{{ if 1 }}\n\n": "2: {{ if }} has no {{ end }}",
    "a\n\n{{ end }}": "3: unexpected {{ end }}",
    "{{ if 1 }}{{ else }}\n{{ else }}{{ end }}": "2: expected end but found else",
    "\n{{ print\n1": "2: {{ is not closed",
    '{{/*\n*/}}{{ "a }}': '2: the quote " is not closed',
    "{{/* a }}": "1: a comment is not closed",
    "{{ (1 }}": "1: expected ) but found }}",
    "{{ }}": "1: a value is missing before }}",
    "{{ 1 + 2 }}": '1: unexpected "+"',
    "{{ 1x }}": "1: 1x is a malformed number",
    '{{ "\\d" }}': '1: "\\d" has a malformed escape',
    "{{ break }}": "1: {{ break }} is outside a range",
    "{{ $a := 1 }}{{ $a 2 }}": "1: only a function or a method can take arguments",
    "{{ print -}}\n\n{{ print\n (uper 1) }}": '4: uper: there is no such function; did you mean "upper"?',
    "{{ strings.Nothing }}": "1: strings.Nothing: there is no such function",
    "{{ if false }}{{ nothing }}{{ end }}ok": "ok",
    '{{ define "t" }}\n{{ int "x" }}{{ end }}\n{{ template "t" }}': '2: int: "x" is not a whole number',
  }));

Deno.test("a host finds its own errors again", () => {
  const refusal = new CallError("no"), interruption = new Error("later");
  const throwing = (error) => ({
    functions: new Map([["f", () => {
      throw error;
    }]]),
  });
  assert.throws(() => run("{{ f }}", throwing(refusal)), (error) => error.cause === refusal);
  assert.throws(() => run("{{ try f }}", throwing(interruption)), (error) => error === interruption);
});
