import assert from "node:assert/strict";
import { BUILT_IN } from "../../../components/all.ts";
import { layout } from "../../support/layouts.js";
import { examplesOf, namesIn, tableOf } from "../../support/manual.js";
import { TestSite } from "../../support/site.js";

Deno.test("the manual's layouts make one site together", async () => {
  using site = new TestSite({
    ...examplesOf("own-design.md", { opening: true }),
    ...examplesOf("layouts.md"),
    "gossamer.toml": '[[menus.main]]\npageRef = "/shop"',
  });
  await site.build();
  assert.deepEqual(site.texts("shop/tea/index.html", "main article > *"), [
    "Tea",
    "May 1, 2025",
    "A tin costs €12.00, as the grower ↗ asks.",
    "Drinks",
  ]);
  assert.deepEqual(site.texts("shop/index.html", "[aria-current], section > a"), ["Shop", "Tea"]);
});

Deno.test("the manual lists every component", () => {
  const listed = tableOf("layouts.md", "For").flatMap(([, cell]) => namesIn(cell));
  assert.deepEqual(listed.sort(), Object.keys(BUILT_IN).sort());
});

Deno.test("the manual lists every member of the page, the site and the hook", async () => {
  const prelude = `import { useGossamer } from "gossamer";
    const own = (value) => Object.getOwnPropertyNames(value).filter((name) => name !== "constructor");
    const members = (value) => [...own(value), ...own(Object.getPrototypeOf(value))].sort();`;
  using site = new TestSite({
    "content/a.md": "",
    "layouts/single.tsx": layout("{JSON.stringify([page, site, useGossamer()].map(members))}", prelude),
  });
  await site.build();
  const listed = ["page", "site", "useGossamer()"]
    .map((name) => tableOf("layouts.md", `Members of \`${name}\``).flatMap(([cell]) => namesIn(cell)).sort());
  assert.deepEqual(listed, JSON.parse(site.texts("a/index.html", "body")[0]));
});
