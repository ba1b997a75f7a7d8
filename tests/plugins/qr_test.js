import assert from "node:assert/strict";
import { encode } from "npm:uqr@0.1.3";
import { select } from "../support/html.js";
import { buildPage } from "../support/markdown.js";

Deno.test("a QR code draws each dark square of its text, which is not Markdown", async () => {
  const text = "WIFI:S:*club*;P:a--b;;";
  const { html, problems } = await buildPage(`{{< qr level="high" scale=3 >}}\n${text}\n{{< /qr >}}`);
  const { data, size } = encode(text, { ecc: "H", border: 4 });
  const drawn = data.map((row) => row.map(() => false));
  for (const run of select(html, "svg path")[0].attributes.d.matchAll(/M(\d+) (\d+)h(\d+)/g)) {
    const [, x, y, length] = run.map(Number);
    drawn[y].fill(true, x, x + length);
  }
  assert.deepEqual([drawn, problems], [data, []]);
  const { width, "aria-label": label } = select(html, "svg")[0].attributes;
  assert.deepEqual([width, label], [String(size * 3), text]);
});

Deno.test("a QR code that cannot be made says why", async () => {
  const calls = ["", 'text="a" level="top"', 'text="a" scale="big"', `text="${"a".repeat(4000)}"`];
  const { problems } = await buildPage(calls.map((each) => `{{< qr ${each} />}}`).join("\n"));
  assert.deepEqual(
    problems.map((each) => /:(\d): warning: the QR code (\w+ \w+ \w+)/.exec(each).slice(1).join(" ")),
    [
      "4 has no text",
      "5 has the level",
      "6 has the scale",
      "7 cannot hold so",
    ],
  );
});
