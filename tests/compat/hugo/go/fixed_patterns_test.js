import assert from "node:assert/strict";
import { RE2JS } from "npm:re2js@2.10.0";
import { fixedPattern } from "../../../../lib/compat/hugo/go/template/fixed_patterns.ts";
import { check, fc } from "../../../support/property.js";

const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(""));

Deno.test("only a pattern that cannot backtrack is left to JavaScript", () => {
  assert.ok(fixedPattern(String.raw`([\s>])you([\s<.,;?!:])`));
  for (const pattern of ["a*", "(a|b)", "a{2}", "a?", "(?i)a", "[[:alpha:]]"]) {
    assert.equal(fixedPattern(pattern), undefined);
  }
});

Deno.test("a fixed pattern finds what Go's engine finds", () => {
  const patterns = textOf(
    String.raw`a b - ( (?: \b ) (a) [ [^ ] [a\s] [^b] ^ $ . ? \s \w \d \n \. \- \] 😀`.split(" "),
    5,
  );
  const texts = textOf([..."ab-.]1 \n\v\u00a0😀"], 8);
  check(
    fc.property(patterns, texts, (pattern, text) => {
      const fixed = fixedPattern(pattern);
      if (!fixed) return;
      const matcher = RE2JS.compile(pattern).matcher(text), expected = [];
      while (matcher.find()) expected.push([matcher.start(), matcher.group()]);
      assert.deepEqual([...text.matchAll(fixed)].map((match) => [match.index, match[0]]), expected);
    }),
    5000,
  );
});
