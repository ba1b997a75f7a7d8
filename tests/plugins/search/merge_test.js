import assert from "node:assert/strict";
import { Reader } from "../../../lib/plugins/search/cbor.ts";
import { readPart, toPart, unpack } from "../../../lib/plugins/search/index_format.ts";
import { mergeParts } from "../../../lib/plugins/search/merge.ts";
import { runPagefind } from "../../../lib/plugins/search/pagefind.ts";
import { indexPlainPages } from "../../../lib/plugins/search/plain_part.ts";

const TEXTS = [
  "<h1>Café</h1><p>Crème brûlée and creme fraiche</p>",
  '<h1>Trees</h1><img src="a.png" alt="A pear"><h2 id="x">Pruning trees</h2><p>well-known snake_case</p>',
  "<p>No title, but trees and 𐐀 and ｚ</p>",
  `<h1>Long</h1><p>${Array.from({ length: 9000 }, (_, number) => `word${number}`).join(" ")} café</p>`,
  "<h1>Pear</h1><p>Trees trees trees</p>",
];
const PAGES = TEXTS.map((text, number) => ({
  url: `/${number}/`,
  html: () => `<html><body>${text}</body></html>`,
}));

async function partOf(pages) {
  const batch = { language: "en", pages };
  return toPart(await runPagefind(batch), batch, pages.map(({ url }) => url)).part;
}

/** What an index says, whatever its order, its numbers and its chunks. */
function meaningOf({ pages, fields, chunks }) {
  const postings = (reader) => {
    let page = 0;
    const numbers = () => reader.list(() => reader.number());
    const inFields = () => numbers().map((number) => number < 0 ? fields[-1 - number] : number);
    return Object.fromEntries(reader.list(() => {
      reader.number();
      return [pages[page += reader.number()][0], [numbers(), inFields()]];
    }));
  };
  const words = chunks.flatMap((chunk) => {
    const reader = new Reader(chunk);
    const spelling = () => (reader.number(), [reader.text(), postings(reader)]);
    reader.number();
    return reader.list(() => [...spelling(), Object.fromEntries(reader.list(spelling))]);
  });
  return { pages: Object.fromEntries(pages), words };
}

function merged(parts, pages) {
  const { name, files } = mergeParts(parts, pages.map(({ url }) => url), "en");
  const packed = new Map([...files].map(([path, pack]) => [path, pack()]));
  return readPart({ hash: name }, (path) => packed.get(path));
}

Deno.test("parts that are merged say what one run of Pagefind says", async () => {
  const whole = meaningOf(await partOf(PAGES));
  assert.ok(whole.words.length > 9000);
  const parts = [
    await partOf(PAGES.slice(3)),
    await partOf(PAGES.slice(2, 3)),
    await partOf(PAGES.slice(0, 2)),
  ];
  const index = merged(parts, PAGES);
  assert.ok(index.chunks.length > 1);
  assert.deepEqual(meaningOf(index), whole);

  const fewer = [PAGES[1], PAGES[4]];
  assert.deepEqual(meaningOf(merged([index], fewer)), meaningOf(await partOf(fewer)));
});

const MARKED = [
  ...TEXTS.filter((text) => text.startsWith("<h1>")).map((text) => text.replace("a.png", "")),
  `<h1><img src="/logo.png"> A <em>title</em> &amp; more</h1><h3 id="a b">Deep <code>getElementById()</code></h3>
   <p>One<br>two, th<b>re</b>e 🍐 <span id=s>four <a href="x>y">five</a></span>six</p><p>x\u200by &lt;b&gt; &amp;lt;</p>`,
  `<h1>Left out</h1><nav><p>menu</p></nav><svg><path/><text>drawn</text></svg>shown<!-- <p>hidden -->
   <script>let a = "<p>code</p>";</script><div class="a g-diagram">graph</div><p data-pagefind-ignore>no</p>end`,
  `<h1>Tables</h1><table><tr><td>a-b-c-d-e-f-gg</td><td>Über</table><ul><li>one!</li><li>(two)</li></ul></b><h6>straße</h6>`,
  `<h1>Custom</h1><style-picker>light</style-picker><iframe-host>dark</iframe-host><p>after</p>`,
  `<h1>Names</h1><h2 id="data-pagefind-ignore">Ignoring</h2><p>text</p>`,
  `<header data-pagefind-ignore><h1>Hidden <b>title</b></h1>by someone</header><p>text</p>`,
  `<h1>Spaces</h1><img src="" alt="one\x85two">`,
  "<h1>&nbsp;</h1>",
].map((text, number) => ({
  url: `/${number}/`,
  html: () => `<html><div data-pagefind-body>${text}</div></html>`,
}));

for (const language of ["en", "de-at", "vi"]) {
  Deno.test(`pages that only mark their text are indexed as Pagefind indexes them, in ${language}`, async () => {
    const batch = { language, pages: MARKED };
    const names = MARKED.map((_, number) => `page${number}`);
    const [own, theirs] = [
      await indexPlainPages(batch, names),
      toPart(await runPagefind(batch), batch, names),
    ];
    const fragmentsOf = ({ part, files }) =>
      Object.fromEntries(part.pages.map(([name]) => [
        name,
        JSON.parse(new TextDecoder().decode(unpack(files.get(`fragment/${name}.pf_fragment`)))),
      ]));
    assert.deepEqual(fragmentsOf(own), fragmentsOf(theirs));
    assert.deepEqual([...own.files.keys()].sort(), [...theirs.files.keys()].sort());
    const wordsOf = ({ part }) => meaningOf(part).words.toSorted(([a], [b]) => a < b ? -1 : 1);
    assert.deepEqual(wordsOf(own), wordsOf(theirs));
  });
}
