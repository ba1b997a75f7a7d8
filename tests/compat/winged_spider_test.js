import assert from "node:assert/strict";
import { planOf as linesOf } from "../../lib/compat/winged_spider/mod.ts";
import { formatPlan } from "../../lib/compat/winged_spider/plan.ts";
import { attemptModel, model } from "../support/model.js";
import { check, fc } from "../support/property.js";
import { page, TestSite } from "../support/site.js";

const TEMPLATE = {
  "template/template-md.txt":
    '@header\n<nav>\n@M\n<a href="@1">@2</a>\n<a href="@1">*@2</a>\n</nav>\n\n@footer\n<hr>\n',
};
const inputs = (...paths) => Object.fromEntries(paths.map((path) => [`input/${path}`, "Text"]));
const planOf = ({ project }) => formatPlan(linesOf(project)).trim().split("\n");
const menuOf = (site, path) =>
  site.select(path, "nav a").map(({ text, attributes }) => `${text} ${attributes.href}`);

Deno.test("every page is at the top of the output, under Winged Spider's name for it", async () => {
  using site = new TestSite({
    ...TEMPLATE,
    ...inputs("Home.md", "A/A.md", "A/B c.md", "Zoé 2.5k.md", "Raw.html"),
  });
  await site.build();
  assert.deepEqual(site.files(), ["a-b-c.html", "a.html", "index.html", "raw.html", "zo---2.5k.html"]);
  assert.equal(site.read("raw.html"), "Text");
});

Deno.test("two files with one flat name are an error that names both", () => {
  assert.match(
    attemptModel(inputs("A B.md", "A/B.md")).problems.join(),
    /error: input\/A B\.md and input\/A\/B\.md/,
  );
});

Deno.test("a page's menu is its folder's lines of the plan, after the way there", async () => {
  using site = new TestSite({
    ...TEMPLATE,
    ...inputs("Home.md", "Club/Club.md", "Club/Rules.md", "Old/2020/Race.md"),
    "plan.txt": "Home.md\nOld\\\nClub/\nClub/Club.md\nClub/Tides -> https://example.org/t\nClub/Rules.md\n",
  });
  await site.build();
  assert.deepEqual(menuOf(site, "index.html"), ["*Home index.html", "Old old.html", "Club club.html"]);
  assert.deepEqual(menuOf(site, "club-rules.html"), [
    "Home index.html",
    "Club club.html",
    "Tides https://example.org/t",
    "*Rules club-rules.html",
  ]);
  assert.deepEqual(menuOf(site, "old.html"), ["Home index.html", "*Old old.html", "2020 old-2020-race.html"]);
});

Deno.test("a file that the plan lacks goes in after its alphabetical neighbour", () => {
  assert.deepEqual(planOf(model({ ...inputs("A.md", "B.md", "C.md"), "plan.txt": "b.MD\nA.md\nB.md" })), [
    "B.md",
    "A.md",
    "C.md",
  ]);
});

Deno.test("plan.txt is written only when there is none, and generated-plan.txt always", async () => {
  using site = new TestSite(inputs("A.md"));
  await site.build();
  site.write(inputs("B.md"));
  await site.build();
  const texts = ["plan.txt", "generated-plan.txt"].map((name) => Deno.readTextFileSync(site.path(name)));
  assert.deepEqual(texts, ["A.md\n", "A.md\nB.md\n"]);
});

Deno.test("a line without a file, or one that leaves the site, is reported and left out", () => {
  const site = attemptModel({
    ...inputs("Rules.md"),
    "plan.txt": "Rulez.md\n../x.md\n../Up -> https://example.org/\nBare ->",
  });
  assert.deepEqual(
    site.diagnostics.map(({ severity, line }) => `${severity} ${line}`),
    [1, 2, 3, 4].map((n) => `warning ${n}`),
  );
  assert.equal(site.diagnostics[0].hint, 'did you mean "Rules.md"?');
  assert.deepEqual(planOf(site), ["Rules.md"]);
});

Deno.test("a link's folder is found in any letter case, and made where there is none", () => {
  const site = model({ ...inputs("Club/A.md"), "plan.txt": "club/New/Tides -> https://example.org/" });
  assert.deepEqual(planOf(site).sort(), [
    "Club/",
    "Club/A.md",
    "Club/New/",
    "Club/New/Tides -> https://example.org/",
  ]);
});

Deno.test("a draft is in no menu, and neither is a folder that has nothing else", async () => {
  using site = new TestSite({
    ...TEMPLATE,
    ...inputs("Home.md"),
    "input/Secret/Deep/A.md": page("draft: true"),
  });
  await site.build();
  assert.deepEqual([site.files(), menuOf(site, "index.html")], [["index.html"], ["*Home index.html"]]);
});

Deno.test("whatever the plan says, each page is in it once and at the top of the output", async () => {
  const pieces = fc.constantFrom("A", "a", "B", "/", "\\", "..", ".md", " -> u", "\n", "\n");
  const pages = ["A/B.md", "a/C.md", "B.md"];
  await check(
    fc.property(fc.array(pieces, { maxLength: 16 }), (parts) => {
      const { project, site } = attemptModel({ ...inputs(...pages), "plan.txt": parts.join("") });
      assert.equal(linesOf(project).filter(({ kind }) => kind === "file").length, pages.length);
      for (const path of site.claims.keys()) assert.match(path, /^[a-z\d.-]+\.html$/);
    }),
    150,
  );
});

Deno.test("an alias in a folder of a flat site leads up to its page", async () => {
  using site = new TestSite({ "input/A.md": "---\naliases: [/old/, former.html]\n---\nText." });
  await site.build();
  const targets = ["old/index.html", "former.html"].map((path) => site.select(path, "a")[0].attributes.href);
  assert.deepEqual(targets, ["../a.html", "a.html"]);
});

Deno.test("links with one label, and folders that differ by case alone, each keep their place", async () => {
  using site = new TestSite({
    "input/Home.md": "",
    "input/a/One.md": "1",
    "input/A/Two.md": "2",
    "plan.txt": "Home.md\nMap -> https://example.org/1\nMap -> https://example.org/2\n",
  });
  await site.build();
  const links = site.select("index.html", ".g-sidebar a").map(({ attributes }) => attributes.href);
  assert.deepEqual(links.sort(), [
    "a-one.html",
    "a-two.html",
    "https://example.org/1",
    "https://example.org/2",
  ]);
  const branches = Object.values(JSON.parse(site.read("gossamer/menu-en.json"))).join();
  assert.deepEqual([">One<", ">Two<"].filter((label) => branches.includes(label)), [">One<", ">Two<"]);
});
