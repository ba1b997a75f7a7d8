import assert from "node:assert/strict";
import { searchableOf, searchTextOf } from "../../../lib/plugins/search/searchable.ts";

const MARKED = `<div title="a<b" data-pagefind-body><h1>Pears</h1><div><!-- </div> --></div>ripe</div>`;

Deno.test("only the marked element is indexed, whatever looks like a mark before it", () => {
  const befores = [
    "",
    "<!-- <main data-pagefind-body> -->",
    `<script>let a = "<main data-pagefind-body>";</script>`,
    "<p>Write data-pagefind-body or data-pagefind-meta=a</p>",
    `<p title="data-pagefind-body"></p>`,
  ];
  for (const before of befores) {
    const page = `<!-- <html lang=fr> --><html lang=de-AT>${before}${MARKED}<p>footer</p></html>`;
    assert.equal(searchTextOf(page), `<html>${MARKED}</html>`);
    const { language, isMarked, isCustom } = searchableOf(page, "en");
    assert.deepEqual([language, isMarked, isCustom], ["de-at", true, false]);
  }
});

Deno.test("a page with a field of its own, or with no title in its marked text, is indexed whole but for the sidebar", () => {
  for (const page of [`<p data-pagefind-meta="a">b</p>${MARKED}`, "<h1>A</h1><p data-pagefind-body>b</p>"]) {
    assert.equal(searchTextOf(`<nav id=G-sidebar><a>menu</a></nav>${page}`), page);
  }
});
