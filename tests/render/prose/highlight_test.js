import assert from "node:assert/strict";
import hljs from "npm:highlight.js@11.12.0";
import { loadHighlighter } from "../../../lib/render/prose/code/highlight.ts";

const SAMPLES = {
  javascript: 'class A extends B { async run(x = `a${1}<b>`) { return /x&y/.test("z"); } } // TODO: "more"',
  xml: '<p class="a">A &amp; B<style>p { color: red }</style><script>let a = 1 < 2;</script></p><!-- open',
  python: 'def f(a: int = 0x1f):\n    """Says."""\n    return f"{a!r} b"',
  markdown: "# Title\n\n*A* [link](x) <b>bold</b>\n\n    code",
  bash: 'for x in "$@"; do cat <<EOF\n$x\nEOF\ndone',
  typescript: "const a: Array<number> = b.catch((c) => <T>c);",
  django: "<p>{% if a %}{{ b|length }}{% endif %}</p>",
  sql: "SELECT a, Count(*) FROM b WHERE c LIKE 'it''s' -- why\nORDER BY 1;",
  rust: 'fn main<\'a>(x: &\'a str) -> u8 { let mut s = r#"a"b"#; println!("{s}"); 0x1F_u8 }',
  c: "#include <a.h>\nstatic int f(char *p) { /* a */ return p[0] == '\\n' ? 1.5e3 : sizeof(\"b\"); }",
  yaml: "a: [1, true]\nb:\n  - c: |\n      text\n  - &d 'e' # f",
  css: '@media (min-width: 1px) { a:hover > .b[c="d"] { color: #fff !important } }',
  ruby: 'class A < B\n  def c(d = :e) = "#{d}" + %w[f g]\nend\n=begin\nh\n=end',
  lisp: '(defun f (x) (if (> x 1) \'a "b")) ; c',
};

/** It writes an apostrophe as a reference, which changes nothing. */
const plainly = (html) => html.replaceAll("&#x27;", "'");

Deno.test("code is coloured exactly as highlight.js would by itself", async () => {
  for (const [language, code] of Object.entries(SAMPLES)) {
    const expected = hljs.highlight(code, { language }).value;
    assert.match(expected, /<span/);
    assert.equal((await loadHighlighter(language))(code), plainly(expected), language);
  }
});
