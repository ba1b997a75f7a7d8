/** One cause gives one message, and many of a kind do not flood the screen. */
import assert from "node:assert/strict";
import { command } from "../support/command.js";
import { page, TestSite } from "../support/site.js";

const PAGES = { "content/s/a.md": page("title: A"), "content/s/b.md": page("title: B") };

async function problemsOf(files) {
  using site = new TestSite({ ...PAGES, ...files });
  return (await site.attempt()).problems.map((problem) => problem.split("\n")[0]);
}

Deno.test("a missing file that the settings name is reported once, at its key", async () => {
  assert.deepEqual(await problemsOf({ "gossamer.toml": 'logo = "a.png"\n[params]\nimages = ["/b.png"]' }), [
    'gossamer.toml:1: warning: "logo" names "a.png", which the site does not have',
    'gossamer.toml:3: warning: "images" names "/b.png", which the site does not have',
  ]);
});

Deno.test("so is one that front matter or a cascade names", async () => {
  const files = {
    "content/s/_index.md": page("cascade:\n  images: [/b.png]"),
    "content/c.md": page("title: C\nimages:\n  - c.png"),
  };
  assert.deepEqual(await problemsOf(files), [
    'content/c.md:4: warning: "images" names "c.png", which the site does not have',
    'content/s/_index.md:3: warning: "cascade.images" names "/b.png", which the site does not have',
  ]);
});

Deno.test("a flood of one warning is cut short with a count, and -v shows it all", async () => {
  const links = Array.from({ length: 50 }, (_, index) => `[x](/gone${index}/)`).join("\n\n");
  using site = new TestSite({
    "gossamer.toml": "search = false",
    "content/a.md": links,
    "content/z.md": "![](z.png)",
  });
  const { stderr, stdout } = await command(["check"], site);
  assert.equal(stderr.match(/^content\/a.md/gm).length, 20);
  assert.match(stderr, /"z.png" is missing[^]*30 more warnings in 1 file, such as: .*\n.*-v shows them all/);
  assert.match(stdout, /51 warnings/);
  assert.equal((await command(["check", "-v"], site)).stderr.match(/^content\/a.md/gm).length, 50);
});

Deno.test("Relearn's errorlevel does not make an error of a missing preview picture", async () => {
  const [problem] = await problemsOf({
    "hugo.toml": '[params]\nlink.errorlevel = "error"\nimages = ["a.png"]',
  });
  assert.match(problem, /^hugo.toml:3: warning: "images"/);
});

Deno.test("what the theme finds wrong on every page is said once", async () => {
  const layout = `import { useGossamer } from "gossamer";
    export default () => <p>{["nonesuch", "stack-overflow"].map((name) => useGossamer().icon(name))}</p>;`;
  assert.deepEqual(await problemsOf({ "layouts/single.tsx": layout }), [
    'content/s/a.md: warning: Font Awesome Free has no icon "nonesuch", here and in 1 other page',
  ]);
});

Deno.test("a file that cannot be read brings no messages about what is missing without it", async () => {
  const cases = [
    { "content/c.md": page("title: a: b"), "gossamer.toml": '[[menus.main]]\npageRef = "/c"' },
    { "content/s/a.de.md": "", "gossamer.toml": 'baseURL = "https://example.org/\n[languages.de]' },
  ];
  for (const files of cases) {
    using site = new TestSite({ ...PAGES, ...files });
    assert.deepEqual((await site.attempt()).diagnostics.map(({ severity }) => severity), ["error"]);
  }
});
