import assert from "node:assert/strict";
import { page, TestSite } from "../support/site.js";

const showing = (expression) => `export default ({ page, site }) => JSON.stringify(${expression});`;
const shown = (site, path = "a") => JSON.parse(site.read(`${path}/index.html`));
const siteWith = (expression, files) =>
  new TestSite({
    "layouts/base.tsx": "export default ({ children }) => children;",
    "layouts/single.tsx": showing(expression),
    ...files,
  });

Deno.test("front matter keeps the letter case of its keys, and answers to any", async () => {
  const lookups = "slot.roomname, slot.ROOMNAME, 'roomname' in slot, Object.hasOwn(slot, 'roomname')";
  using site = siteWith(
    `[{ ...page.params }, page.param("SLOT"), (({ slot }) => [${lookups}])(page.params)]`,
    {
      "content/a.md": page(
        "slot: { roomName: East }\nlinks: [{ url: a }, { URL: b }]\nParams: { seatCount: 4 }",
      ),
    },
  );
  await site.build();
  assert.deepEqual(shown(site), [
    { slot: { roomName: "East" }, links: [{ url: "a" }, { URL: "b" }], seatCount: 4 },
    { roomName: "East" },
    ["East", "East", true, true],
  ]);
});

Deno.test("so do the settings of each language, data, and pages from code", async () => {
  using site = siteWith("[site.params, site.data.rooms, page.params]", {
    "gossamer.toml":
      '[params.venue]\nzipCode = 1\n[languages.en]\nweight = 1\n[languages.de.params]\ntagLine = "Hallo"',
    "data/rooms.yaml": "eastWing: { seatCount: 2 }",
    "content/_content.ts": 'export default () => [{ path: "a", frontMatter: { talkID: 3 } }];',
    "content/b.de.md": "Text.",
  });
  await site.build();
  assert.deepEqual(shown(site), [{ venue: { zipCode: 1 } }, { eastWing: { seatCount: 2 } }, { talkID: 3 }]);
  assert.deepEqual(shown(site, "de/b")[0], { venue: { zipCode: 1 }, tagLine: "Hallo" });
});

Deno.test("so does what a page inherits, and an edit of the letter case alone reaches it", async () => {
  const section = (key) => page(`cascade:\n- { target: { kind: section }, TRACKNAME: x }\n- { ${key}: Web }`);
  using site = siteWith("page.params", {
    "gossamer.toml": "[cascade.params]\nhostCity = 'Ulm'",
    "content/s/_index.md": section("trackName"),
    "content/s/a.md": "Text.",
  });
  await site.build();
  assert.deepEqual(shown(site, "s/a"), { hostCity: "Ulm", trackName: "Web" });
  site.write({ "content/s/_index.md": section("trackname") });
  await site.build();
  assert.deepEqual(shown(site, "s/a"), { hostCity: "Ulm", trackname: "Web" });
});
