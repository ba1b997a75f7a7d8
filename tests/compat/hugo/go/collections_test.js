import assert from "node:assert/strict";
import { assertOutcomes, run } from "../../../support/go.js";

const TREES = [
  { name: "oak", age: 90, tags: ["old", "tall"], at: { row: 2 }, planted: "1930-05-01" },
  { name: "Elm", age: 7.5, tags: ["tall"], at: { row: 1 }, planted: "2015-05-01" },
  { name: "ash", age: 90, felled: true },
];

/** Checks which trees each call gives, and in which order. */
function assertTrees(table) {
  const entries = Object.entries(table).map((
    [call, names],
  ) => [`{{ range ${call} }}{{ .name }}{{ end }}`, names]);
  assertOutcomes(Object.fromEntries(entries), { dot: TREES });
}

Deno.test("lists are made, cut and joined", () =>
  assertOutcomes({
    "slice (seq 3) (seq 0) (seq -2) (seq 2 0) (seq 1 3 8)": "[[1 2 3] [] [-1 -2] [2 1 0] [1 4 7]]",
    "seq 1 -1 5": "1: seq: steps of -1 never lead from 1 to 5",
    'slice (first 2 (seq 3)) (last 2 (seq 3)) (last 0 (seq 3)) (after "2" (seq 3)) (first 2 "abc")':
      "[[1 2] [2 3] [] [3] ab]",
    'slice (after (len "é-") "é-a") (first 5 "Schön") (first 4 "Schön") (last 2 "Schön") (last 0 "a")':
      "[a Schö Schö ön ]",
    'printf "%T" (after 1 (safeHTML " <b>"))': "template.HTML",
    'slice (delimit "one" ", ") (intersect "a" nil)': "[one []]",
    "first -1 (seq 3)": "1: first: the count -1 is negative",
    "slice 1 | append 2 3 | append (slice 4 5) | collections.Reverse": "[5 4 3 2 1]",
    "slice (slice 1) | append (slice 2 3)": "[[1] [2 3]]",
    'delimit (slice "a" 1 2.5) ", " " and "': "a, 1 and 2.5",
    'delimit (dict "b" 1 "a" 2) "-"': "2-1",
    'apply (slice "a-b" "c") "replace" "." "-" "+"': "[a+b c]",
    'apply (slice "a") "strings.ToUpper" "."': "[A]",
    '{{ with keyVals "k" 1 2 }}{{ .Key }}{{ .Values }}{{ end }}': "k[1 2]",
    '{{ with slice 1 | group "k" }}{{ .Key }}{{ .Pages }}{{ end }}': "k[1]",
  }));

Deno.test("lists are sets", () =>
  assertOutcomes({
    'slice (in (slice 1 "a") "a") (in (slice 1) "1") (in (slice 1) 1.0) (in "abc" "bc") (in nil 1)':
      "[true false true true false]",
    "slice (union (slice 1 2) (slice 2 3)) (intersect (slice 1 2 2) (slice 2 3)) (union nil (slice 1))":
      "[[1 2 3] [2] [1]]",
    "slice (complement (slice 1) (slice 2) (seq 4)) (slice 1 2 3 | symdiff (slice 3 4))": "[[3 4] [1 2 4]]",
    'uniq (slice 1 "1" 1 (dict "a" 1) (dict "a" 1) (dict "a" "1"))': "[1 1 map[a:1] map[a:1]]",
  }));

Deno.test("maps are made, read and merged", () =>
  assertOutcomes({
    'dict (slice "a" "b") 1 (slice "a" "c") 2 "d" nil': "map[a:map[b:1 c:2] d:<nil>]",
    'dict "a"': "1: dict: it needs an even number of values, which go in pairs",
    'slice (index (dict "a" (seq 3)) "a" 1) (index (slice (seq 3)) (slice 0 2)) (index (seq 3) 7) (index "a" 0)':
      "[2 3 <nil> 97]",
    'slice (isset (dict "a" nil) "a") (isset (dict "a" 1) "A") (isset (seq 2) 1) (isset (seq 2) 2)':
      "[true false true false]",
    'merge (dict "a" 1 "B" 1 "m" (dict "x" 1 "y" 1)) nil (dict "b" 2 "m" (dict "x" 2))':
      "map[a:1 b:2 m:map[x:2 y:1]]",
    'slice (querify "b" "x y" "a" 1) (querify (slice "a" "&")) (querify (dict "é" ""))':
      "[a=1&b=x+y a=%26 %C3%A9=]",
    'slice (len "é") (len (dict "a" 1)) (len slice)': "[2 1 0]",
  }));

Deno.test("where", () =>
  assertTrees({
    'where . "age" 90': "oakash",
    'where . "age" "<" 8': "Elm",
    'where . "age" "ne" "90"': "",
    'where . ".at.row" "ge" 2': "oak",
    'where . "felled" "!=" true': "oakElm",
    'where . "tags" nil': "ash",
    'where . "name" "in" (slice "ash" "oak")': "oakash",
    'where . "name" "not in" (slice "ash" "oak")': "Elm",
    'where . "tags" "intersect" (slice "old")': "oak",
    'where . "name" "like" `(?i)^e`': "Elm",
    'where . "planted" "gt" (time "2000-01-01")': "Elm",
    'where . "name" "near" 1': '1: where: there is no operator "near"',
  }));

Deno.test("sort is stable, and follows the language", () => {
  assertTrees({
    'sort . "name"': "ashElmoak",
    'sort . "age" "desc"': "oakashElm",
    'sort . "at.row"': "ashElmoak",
    'sort (dict "z" (index . 0) "y" (index . 1))': "Elmoak",
  });
  assertOutcomes({
    'sort (slice "z" "ä" "b")': "[ä b z]",
    'sort (dict "a" 1 "b" 10 "c" 9) "value" "desc"': "[10 9 1]",
  });
  assertOutcomes({ 'sort (slice "z" "ä" "b")': "[b z ä]" }, { locale: "sv" });
});

Deno.test("comparing", () =>
  assertOutcomes({
    'slice (eq 1 2 1) (eq "1" 1) (eq (safeHTML "a") "a") (eq nil "") (eq (seq 2) (seq 2)) (ne 1 2 3)':
      "[true false true false true true]",
    'slice (lt 1 1.5) (lt "10" "9") (lt "9" 10) (gt (seq 2) 1) (ge nil 0) (le 1 2 0)':
      "[true true true true true false]",
    'slice (lt (time "2020-01-01") now) (eq (time "2020-03-01").Month 3)': "[true true]",
    'slice (default 1 0) (default 1 "") (default 1 false) (default 1 slice) (default 1 "a") (default 1)':
      "[1 1 false 1 a 1]",
    'slice (cond true 1 2) (cond "" 1 2) (not 0)': "[1 2 true]",
  }));

Deno.test("a scratch keeps, adds and forgets", () => {
  const table = {
    '{{ .Set "a" 1 }}{{ .Add "a" 2 }}{{ .Add "b" "x" }}{{ .Add "b" "y" }}{{ .Values }}': "map[a:3 b:xy]",
    '{{ .Set "a" slice }}{{ .Add "a" 1 }}{{ .Add "a" (slice 2 3) }}{{ .Get "a" }}{{ .Delete "a" }}{{ .Values }}':
      "[1 2 3]map[]",
    '{{ .SetInMap "m" "b" 1 }}{{ .SetInMap "m" "a" 2 }}{{ .SetInMap "m" "c" 3 }}{{ .DeleteInMap "m" "c" }}{{ .GetSortedMapValues "m" }}':
      "[2 1]",
    '{{ .Set "m" $ }}{{ .SetInMap "m" "b" 2 }}{{ .Get "m" }} {{ $ }}': "map[a:1 b:2] map[a:1]",
  };
  const entries = Object.entries(table).map((
    [source, text],
  ) => [`{{ with newScratch }}${source}{{ end }}`, text]);
  assertOutcomes(Object.fromEntries(entries), { dot: { a: 1 } });
});

Deno.test("chance differs from call to call and from page to page, but not from build to build", () => {
  const draw = (seed) =>
    run(
      "{{ range 2 }}{{ shuffle (seq 20) }}|{{ math.Rand }}|{{ now.UnixNano }}|{{ math.Counter }}|{{ end }}",
      { seed },
    ).text.split("|");
  assert.deepEqual(draw("a"), draw("a"));
  assert.equal(new Set(draw("a")).size, 9);
  assert.notEqual(draw("a")[0], draw("b")[0]);
  assertOutcomes({
    "sort (shuffle (seq 5))": "[1 2 3 4 5]",
    "slice (len (uniq (collections.D 1 5 9))) (collections.D 1 5 2)": "[5 [0 1]]",
  });
});
