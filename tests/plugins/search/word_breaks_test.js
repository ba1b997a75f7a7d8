import assert from "node:assert/strict";
import { withWordBreaks } from "../../../lib/plugins/search/word_breaks.ts";

Deno.test("words that only a tag or a sign beyond ASCII parts are two for Pagefind", () => {
  const cases = [
    ["<kbd>Ctrl</kbd><kbd>Del</kbd>", "Ctrl Del"],
    ["Windows、Linux（Debian）", "Windows、 Linux（ Debian）"],
    ["pears•plums", "pears • plums"],
    ["l‘eau d´Anne ‘so’", "l'eau d'Anne ‘so'"],
    ["\ufb01nal", "final"],
  ];
  for (const [html, text] of cases) {
    assert.equal(withWordBreaks(html, "en").replace(/<[^>]*>/g, "").replace(/ +/g, " ").trim(), text);
  }
});
