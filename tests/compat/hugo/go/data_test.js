import { assertOutcomes } from "../../../support/go.js";

Deno.test("JSON has its keys in order, and cannot end a script", () =>
  assertOutcomes({
    'jsonify (dict "b" (slice 1.0 nil) "a" "<&>" "c" (time "2020-01-02"))':
      '{"a":"\\u003c\\u0026\\u003e","b":[1,null],"c":"2020-01-02T00:00:00Z"}',
    'jsonify (dict "indent" " " "noHTMLEscape" true) (dict "a" (slice "<") "b" dict)':
      '{\n "a": [\n  "<"\n ],\n "b": {}\n}',
  }));

Deno.test("unmarshal tells the format from the text", () =>
  assertOutcomes({
    'slice (unmarshal `{"a": [1]}`) (unmarshal "a: b") (unmarshal "a = 1") (unmarshal `[{"a": 1}]`) (unmarshal " ")':
      "[map[a:[1]] map[a:b] map[a:1] [map[a:1]] <nil>]",
    'unmarshal "a,b\\r\\n\\n\\"c,\\"\\"d\\",\\n" | jsonify': '[["a","b"],["c,\\"d",""]]',
    'unmarshal (dict "delimiter" ";" "comment" "#" "targetType" "map") "a;b\\n# c\\n1;2"': "[map[a:1 b:2]]",
    'unmarshal `<?xml?><r><!-- c --><i n="&lt;">a</i><i><![CDATA[<b>]]></i><x:e/></r>`':
      "map[e: i:[map[#text:a -n:<] <b>]]",
    'unmarshal (dict "format" "yaml") "[a, b]"': "[a b]",
    'unmarshal "<a><b></a>"': "1: unmarshal: malformed XML: unexpected </a>",
    'slice (div (index (unmarshal `{"a": [1]}`) "a" 0) 2) (div (unmarshal "a: 1").a 2)': "[0.5 0]",
    'unmarshal "words"': '1: unmarshal: "words" is not data in a known format',
  }));

Deno.test("remarshal writes a map in another format", () =>
  assertOutcomes({
    'transform.Remarshal "toml" .': "a = [1, 'b']\n\n[[m]]\n  x = true\n\n[t]\n  [t.u]\n    v = \"it's\"\n",
    'transform.Remarshal "yaml" .': "a:\n- 1\n- b\nm:\n- x: true\nt:\n  u:\n    v: it's\n",
    'transform.Remarshal "json" "a = 1"': '{\n   "a": 1\n}\n',
  }, { dot: "t: {u: {v: it's}}\na: [1, b]\nm: [{x: true}]" }));
