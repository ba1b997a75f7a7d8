import assert from "node:assert/strict";
import { indexBatch } from "../../../lib/plugins/search/batches.ts";
import { Reader } from "../../../lib/plugins/search/cbor.ts";
import { ENTRY, entryIn, fragmentPath } from "../../../lib/plugins/search/index_files.ts";
import { readPart, toPart, unpack } from "../../../lib/plugins/search/index_format.ts";
import { mergeParts } from "../../../lib/plugins/search/merge.ts";
import { runPagefind } from "../../../lib/plugins/search/pagefind.ts";
import { page, TestSite } from "../../support/site.js";

const TEXTS = [
  "<h1>Café</h1><p>Crème brûlée and creme fraiche</p>",
  '<h1>Trees</h1><img src="a.png" alt="A pear"><h2 id="x">Pruning trees</h2><p>well-known snake_case</p>',
  "<p>No title, but trees and 𐐀 and ｚ</p>",
  `<h1>Long</h1><p>${Array.from({ length: 9000 }, (_, number) => `word${number}`).join(" ")} café</p>`,
  "<h1>Pear</h1><p>Trees trees trees</p>",
  '<h1>Version a.b</h1><img src="/photos/medlar.jpg"><nav>menu</nav><h6>straße 🍐</h6>',
  "<h1>&nbsp;</h1>",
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

/** The index that a build has published, and the one that a single run of Pagefind makes of the same pages. */
async function indexesOf(site) {
  const pages = site.files().filter((path) => path.endsWith("index.html"))
    .map((path) => ({ url: `/${path.slice(0, -"index.html".length)}`, file: site.path(`public/${path}`) }))
    .filter(({ file }) => Deno.readTextFileSync(file).includes("data-pagefind-body"));
  const { files } = await indexBatch({ language: "en", pages });
  const readers = [
    (path) => Deno.readFileSync(site.path(`public/pagefind/${path}`)),
    (path) => files.get(path),
  ];
  return readers.map((read) => {
    const part = readPart(entryIn(read(ENTRY), "en"), read);
    const fragments = part.pages.map(([name]) =>
      JSON.parse(new TextDecoder().decode(unpack(read(fragmentPath(name)))))
    );
    const byURL = part.pages.map(([, words], number) => [fragments[number].url, words]);
    return {
      ...meaningOf({ ...part, pages: byURL }),
      fragments: Object.fromEntries(fragments.map((fragment) => [fragment.url, fragment])),
    };
  });
}

Deno.test("a site of over 400 pages has Pagefind's own index, when it is new and after edits", async () => {
  const rows = Array.from({ length: 401 }, (_, row) => [`content/${row}.md`, `Tree number${row}.`]);
  const texts = TEXTS.map((text, row) => [`content/${row * 60}-text.html`, page(`title: Text ${row}`, text)]);
  const pictures = { "static/60-text/a.png": "", "static/photos/medlar.jpg": "" };
  using site = new TestSite({ ...Object.fromEntries([...rows, ...texts]), ...pictures });
  const pagesWith = ({ words }, word) => Object.keys(words.find(([stem]) => stem === word)?.[1] ?? {});
  await site.build({ search: true });
  const [cold, whole] = await indexesOf(site);
  assert.ok(Object.keys(whole.pages).length > 401);
  assert.deepEqual(pagesWith(cold, "medlar"), ["/300-text/"], "a page is found by its picture's address");
  assert.deepEqual(cold, whole);

  site.write({
    "content/7.md": page("title: Crème", "![A quince](https://example.org/medlar.png)"),
    "content/8.md": null,
    "content/300-text.html": null,
    "content/new.md": "Trees of the café.",
  });
  const { written } = await site.build({ search: true });
  assert.ok(written.filter((path) => path.endsWith(".pf_fragment")).length < 10);
  const [edited, again] = await indexesOf(site);
  assert.deepEqual(pagesWith(edited, "medlar"), ["/7/"]);
  assert.deepEqual(edited, again);
});
