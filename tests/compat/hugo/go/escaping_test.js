import assert from "node:assert/strict";
import { decodeReferences } from "../../../../lib/text/html.ts";
import { assertOutcomes, run } from "../../../support/go.js";
import { check, fc } from "../../../support/property.js";

const assertEscaped = (table) => assertOutcomes(table, { escapes: true, dot: `<b>"a" & 'b' + c</b>` });

Deno.test("in text and attributes", () =>
  assertEscaped({
    "<p>{{ . }}</p>": "<p>&lt;b&gt;&#34;a&#34; &amp; &#39;b&#39; &#43; c&lt;/b&gt;</p>",
    "{{ safeHTML . }}": `<b>"a" & 'b' + c</b>`,
    '{{ "<" | html }} {{ "<" | htmlEscape }} {{ index dict "a" }}': "&lt; &amp;lt; ",
    '<p title="{{ safeHTML . }}">': '<p title="&#34;a&#34; & &#39;b&#39; &#43; c">',
    '<p title={{ "a b=" }} id={{ "" }}>': "<p title=a&#32;b&#61; id=ZgotmplZ>",
    '<p {{ "open" }} {{ "a=b" }} {{ "onclick" }} {{ safeHTMLAttr "a=\'b\'" }}>':
      "<p open ZgotmplZ ZgotmplZ a='b'>",
    '<h{{ 2 }} {{ if 1 }}id="{{ "<" }}"{{ end }}>{{ "<" }}</h{{ 2 }}>': '<h2 id="&lt;">&lt;</h2>',
    '<textarea>{{ safeHTML "<b>&amp;" }}<i></textarea><i>': "<textarea>&lt;b&gt;&amp;&lt;i></textarea><i>",
    'a < b <!-- {{ . }} --> <{{ "p" }}>': "a &lt; b  &lt;p>",
  }));

Deno.test("in addresses", () =>
  assertEscaped({
    '<a href="{{ "/a b/é?x=1&y=%20%" }}">': '<a href="/a%20b/%c3%a9?x=1&amp;y=%20%25">',
    '<meta content="0; URL={{ "javascript:a" }}" name="{{ "a:b" }}">{{ "<" }}':
      '<meta content="0; URL=#ZgotmplZ" name="a:b">&lt;',
    '<a href="/s?q={{ "a&b c/" }}#{{ "#" }}">': '<a href="/s?q=a%26b%20c%2f#%23">',
    '<a href="?{{ querify "a" "b c" | safeURL }}&d={{ "e f" | urlquery }}">':
      '<a href="?a=b&#43;c&d=e&#43;f">',
    '<a href=" {{ "JavaScript:x" }}" data-url="{{ "tel:1" }}">': '<a href=" #ZgotmplZ" data-url="#ZgotmplZ">',
    '<a href="{{ safeURL "tel:1" }}" src="{{ "mailto:a@b" }}" cite="/{{ "a:b" }}">':
      '<a href="tel:1" src="mailto:a@b" cite="/a:b">',
    '<img srcset="{{ "é.png 1x, x:y 2x" }}">': '<img srcset="%c3%a9.png 1x,#ZgotmplZ">',
  }));

Deno.test("in scripts", () =>
  assertEscaped({
    '<script>f({{ "</a>" }}, {{ 1 }}, {{ dict "b" (slice true) "a" nil }}, {{ safeJS "g()" }})</script>':
      '<script>f("\\u003c/a\\u003e",  1 , {"a":null,"b":[true]}, g())</script>',
    '<script>a = "\\"{{ "\'/\\n" }}"; b = /[/]{{ "." }}/; c = b / {{ "." }}</script>{{ "<" }}':
      '<script>a = "\\"\\u0027\\/\\n"; b = /[/]\\./; c = b / "."</script>&lt;',
    "<script>a // it's {{ 1 }}\n/* \" */{{ 2 }}</script>": "<script>a \n  2 </script>",
    '<script>`{{ "${" }}${ {a: {{ "b" }}} }{{ "`" }}`</script>':
      '<script>`\\u0024\\u007b${ {a: "b"} }\\u0060`</script>',
    "<a onclick=\"f({{ `a` }}, '{{ `'` }}', &quot;{{ `/` }}&quot;)\">":
      "<a onclick=\"f(&#34;a&#34;, '\\u0027', &quot;\\/&quot;)\">",
    '<script type="text/template">{{ "<" }}</script><script type=module>{{ "a" }}</script>':
      '<script type="text/template">&lt;</script><script type=module>"a"</script>',
  }));

Deno.test("in styles", () =>
  assertEscaped({
    '<p style="width: {{ "50%" }}; {{ "a:b;" }}; {{ safeCSS "a:b;" }}">':
      '<p style="width: 50%; ZgotmplZ; a:b;">',
    '<style>a { b: url({{ "a b" }}) url("{{ "x:y" }}") "{{ "<a\\"" }}" /* c */ {{ "#fff" }} }</style>':
      '<style>a { b: url(a%20b) url("#ZgotmplZ") "\\3c a\\22 "   #fff }</style>',
  }));

Deno.test("a definition goes on from where its caller is, and the whole must end in text", () =>
  assertEscaped({
    '{{ define "t" }}{{ . }}{{ end }}<a href="{{ template "t" "a b" }}">': '<a href="a%20b">',
    '<a title="{{ 1 }}>': "1: the template ends within a tag, a comment, a script or a style",
  }));

Deno.test("no text leaves the place where it is written", async () => {
  const pieces = fc.constantFrom(..."<>\"'`&\\/ =\n${}a", "</script>", "<!--", "\u2028", "&quot;");
  await check(fc.property(fc.string({ unit: pieces, minLength: 1 }), (dot) => {
    const within = (before, after) =>
      run(`${before}{{ . }}${after}`, { dot, escapes: true }).text.slice(before.length, -after.length);
    for (const [before, after] of [["<p>", "</p>"], ['<p id="', '">'], ["<p id='", "'>"], ["<p id=", ">"]]) {
      assert.doesNotMatch(within(before, after), before.endsWith("=") ? /[<>"' \n]/ : /[<>"']/);
      assert.equal(decodeReferences(within(before, after)), dot);
    }
    for (const mark of ["", '"', "'", "`"]) {
      const code = within(`<script>${mark}`, `${mark}</script>`);
      assert.doesNotMatch(code, /</);
      assert.equal(new Function(`return ${mark}${code}${mark}`)(), dot);
    }
    assert.equal(decodeURIComponent(within('<a href="?q=', '">')), dot);
  }));
});
