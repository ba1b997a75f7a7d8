import assert from "node:assert/strict";
import { decodeText } from "../../lib/text/decode.ts";
import { glob } from "../../lib/text/glob.ts";
import { outputPath } from "../../lib/text/paths.ts";
import { countOf, measureText } from "../../lib/text/words.ts";
import { check, fc } from "../support/property.js";
import { Buffer } from "node:buffer";
import { posix, win32 } from "node:path";

Deno.test("a stray byte in UTF-8 spoils no other letter", () => {
  const bytes = Buffer.concat([Buffer.from("Grüße aus Köln\nété "), Buffer.from([0x80])]);
  assert.deepEqual(decodeText(bytes), { text: "Grüße aus Köln\nété €", legacyLine: 2 });
});

Deno.test("Windows-1252 is read as that, also where two of its letters look like UTF-8", () => {
  assert.equal(decodeText(Buffer.from("\x84Fu\xdf\x93 \xfcber \xe4", "latin1")).text, "„Fuß“ über ä");
});

Deno.test("globs are Hugo's: two stars cross folders anywhere, and case does not matter", () => {
  const matching = [["**.jpg", "a/b.JPG"], ["{a,b/*}.md", "b/c.md"], ["[!a]?", "bc"], ["a\\*", "a*"]];
  for (const [pattern, path] of matching) assert.ok(glob(pattern)(path), pattern);
  for (const [pattern, path] of [["*.jpg", "a/b.jpg"], ["a.b", "axb"], ["{a", "b"], ["[z-a]", "b"]]) {
    assert.ok(!glob(pattern)(path), pattern);
  }
});

Deno.test("each CJK character is a word, and is read faster than one", () => {
  assert.deepEqual(measureText("Deno は速い — really"), { words: 5, minutes: 1 });
  assert.equal(measureText("字".repeat(1000)).minutes, 2);
  assert.equal(measureText("word ".repeat(1000)).minutes, 5);
});

Deno.test("counts have commas and plurals", () => {
  assert.deepEqual([1, 999, 1234567].map((count) => countOf(count, "page")), [
    "1 page",
    "999 pages",
    "1,234,567 pages",
  ]);
});

Deno.test("a path that is taken for the output stays in it, on Windows too", async () => {
  const pieces = fc.constantFrom("..", ".", "/", "\\", "a", "C:", " ", "\0", ".git");
  await check(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      const path = outputPath(parts.join(""));
      if (path === undefined) return;
      assert.match(posix.resolve(`/out/${path}`), /^\/out(\/|$)/);
      assert.match(win32.resolve(`D:\\out/${path}`), /^D:\\out(\\|$)/);
      assert.doesNotMatch(path, /^\.git(\/|$)|\0/);
    }),
    3000,
  );
});
