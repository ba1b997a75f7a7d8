import assert from "node:assert/strict";
import { parse } from "../../lib/pipeline/library/parse.ts";
import { renderPage } from "../../lib/pipeline/library/render.ts";
import { select } from "../support/html.js";
import { buildPage, htmlOf, MATH } from "../support/markdown.js";
import { page, TestSite } from "../support/site.js";

const tex = String.raw;
const config = "[params]\nmath = true";
const textsOf = (html, selector) => select(html, selector).map(({ text }) => text);

async function build(...paragraphs) {
  const { html, problems } = await buildPage(paragraphs.join("\n\n"), { config });
  assert.deepEqual(problems, []);
  return html;
}

Deno.test("only a page with a formula loads the rules that draw it, and a font", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A\nmath: true", tex`$\overline{A \cup B}$`),
    "content/b.md": page("title: B"),
  });
  await site.build();
  const links = (name) => site.select(`${name}/index.html`, 'link[href*="math.css"]').length;
  assert.deepEqual([links("a"), links("b"), site.select("a/index.html", ".tml-overline").length], [1, 0, 1]);
  assert.match(site.read("gossamer/math.css"), /\.tml-overline\s*\{[^}]*border-top/);
  assert.match(site.read("gossamer/math-script.woff2"), /^wOF2/);
  assert.match(site.read("gossamer/math.woff2"), /^wOF2/);
});

Deno.test("equations are numbered through the page, and a reference leads to its own, also ahead", async () => {
  const html = await build(
    tex`See \eqref{b}, $\ref{a}$ and $\eqref{c}$.`,
    tex`\begin{equation} x \label{a} \end{equation}`,
    tex`$$\begin{align} x \nonumber \\ y \label{b} \end{align}$$`,
    tex`$$z \tag{*} \label{c}$$`,
    tex`$$\begin{multline} x \\ y \end{multline}$$`,
  );
  assert.deepEqual(textsOf(html, ".tml-tag"), ["(1)", "(2)", "(*)", "(3)"]);
  const links = select(html, "a");
  assert.deepEqual(links.map(({ text }) => text), ["(2)", "1", "(*)"]);
  for (const { attributes } of links) assert.equal(select(html, attributes.href).length, 1);
});

Deno.test("a reference to no equation is reported", async () => {
  const { problems } = await buildPage(tex`$\eqref{gone}$`, { config });
  assert.match(problems.join(), /p\.md:4: warning: no equation has the label "gone"/);
});

Deno.test("a macro holds for the rest of its page, and for no other", async () => {
  const html = await build(
    tex`$\newcommand{\pair}[2][a]{#1,#2} \def\q{z} \DeclareMathOperator{\tr}{tr}$`,
    tex`$\pair{b}$ $\pair[c]{\q}$ $\tr$ $\renewcommand{\q}{y}\q$`,
  );
  assert.deepEqual(textsOf(html, "math").map((text) => text.replace("\u2061", "")), [
    "a,b",
    "c,z",
    "tr",
    "y",
  ]);
  assert.match((await buildPage(tex`$\q$`, { config })).problems.join(), /cannot be read/);
});

Deno.test("MathJax's own commands, bare line breaks and configured macros are set", async () => {
  const html = await build(
    tex`$$\begin{eqnarray*} a &=& \mbox{if} \\ b &<& c \end{eqnarray*}$$`,
    tex`$$a \\ b$$`,
    tex`$\require{cancel} \bbox[yellow]{x} \unicode{x41} \class{c}{y}$`,
  );
  assert.deepEqual(textsOf(html, "mtr"), ["a=if", "b<c", "a", "b"]);
  assert.equal(textsOf(html, "math").at(-1), "xAy");
  const macros = `${config}\nmathJaxInitialize = '{"tex": {"macros": {"half": "1/2"}}}'`;
  assert.deepEqual(textsOf((await buildPage(tex`$\half$`, { config: macros })).html, "math"), ["1/2"]);
});

Deno.test("signs in text, paired delimiters and plain TeX's forms are set as MathJax sets them", async () => {
  const html = await build(
    tex`$\text{max_size&5%}$ $\DeclarePairedDelimiter\ceil{\lceil}{\rceil}\ceil*{x}$ $\ceil{y}$`,
    tex`$\root 3 \of x$ $\buildrel a \over =$`,
    tex`$$z \eqno(4)$$`,
  );
  assert.deepEqual(textsOf(html, "math"), ["max_size&5%", "⌈x⌉", "⌈y⌉", "x3", "=a", "z(4)"]);
});

Deno.test("prices and variables of the shell are no formulas", async () => {
  for (
    const text of ["$5 and $10", "$5-$10", "20$-30$", "5$ or 6$", "$HOME/$USER", "($6) or 20$", "$A and $B"]
  ) {
    assert.equal(await htmlOf(text, { math: MATH }), `<p>${text}</p>`);
  }
  const html = await htmlOf("It costs $20. Its area is $r^2$, the $n$th of $-1$.", { math: MATH });
  assert.deepEqual(textsOf(html, "math"), ["r2", "n", "−1"]);
});

Deno.test("a Hugo page's math may be escaped for Markdown, and turned on by a theme's shortcode", async () => {
  const { html, problems } = await buildPage(tex`{{< katex >}} \\(a\_1\\) and $\\{b\\}$`, {
    configFile: "hugo.toml",
  });
  assert.deepEqual([textsOf(html, "math"), select(html, "msub").length, problems], [["a1", "{b}"], 1, []]);
});

Deno.test("a page that belongs to no site holds the font for its formulas", async () => {
  const html = await renderPage(parse("```math\nx\n```"));
  const urls = [...html.matchAll(/src: url\(["']([^,"']*)/g)].map(([, url]) => url);
  assert.deepEqual(urls, ["data:font/woff2;base64", "data:font/woff2;base64"]);
});

Deno.test("a percent sign after a number starts no comment", async () => {
  assert.deepEqual(textsOf(await build("$p = 50% + q$"), "mi").at(-1), "q");
});
