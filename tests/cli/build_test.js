import assert from "node:assert/strict";
import { command } from "../support/command.js";
import { BASE_URL, filesBelow, page, TestSite } from "../support/site.js";

const SETTINGS = `${BASE_URL}search = false\ndisableKinds = ["taxonomy", "term"]\n`;
const siteWith = (files) =>
  new TestSite({ "gossamer.toml": SETTINGS, "content/a.md": page("title: A"), ...files });
const BROKEN = { "content/a.md": "[gone](gone.md)" };

Deno.test("a build says one line, with what it held back", async () => {
  using site = siteWith({ "content/b.md": page("draft: true"), "content/c.md": page("date: 2030-01-01") });
  const { code, stdout, stderr } = await command(["build", "--clock", "2025-01-01"], site);
  assert.deepEqual([code, stderr], [0, ""]);
  assert.match(
    stdout,
    /^Built 2 pages into \S+\/site\/public\/ in [\d.]+ s: \d+ files written, 0 removed; held back: 1 draft, 1 future\.\n$/,
  );
  assert.match(
    (await command(["build", "-DF", "-d", "out"], site)).stdout,
    /^Built 4 pages into \S+\/site\/out\//,
  );
});

Deno.test("a warning fails only a strict build, and -q keeps the warning alone", async () => {
  using site = siteWith(BROKEN);
  const strict = await command(["build", "--strict"], site);
  assert.deepEqual([strict.code, strict.stdout, site.files()], [1, "Not built; 1 warning.\n", []]);
  const quiet = await command(["build", "-q"], site);
  assert.deepEqual([quiet.code, quiet.stdout], [0, ""]);
  assert.match(quiet.stderr, /^content\/a\.md:1: warning: the link "gone\.md"/);
});

Deno.test("check and --dry-run write nothing at all", async () => {
  using site = siteWith(BROKEN);
  const before = filesBelow(site.root);
  const check = await command(["check"], site);
  assert.deepEqual([check.code, check.stdout], [1, "Checked 2 pages; 1 warning.\n"]);
  const dry = await command(["build", "--dry-run", "-v"], site);
  assert.equal(dry.code, 0);
  assert.match(dry.stdout, /^would write \S+\/site\/public\/a\/index\.html$/m);
  assert.doesNotMatch(dry.stdout + (await command(["check", "-v"], site)).stdout, /^wrote/m);
  assert.deepEqual(filesBelow(site.root), before);
});

Deno.test("the process reports every error without colour or a stack trace, and exits with 1", async () => {
  using site = siteWith({ "content/a.md": page("title: [a"), "content/b.md": page("date: soon") });
  const { code, stdout, stderr } = await site.run(["build"], { NO_COLOR: "" });
  assert.deepEqual([code, stdout], [1, "Not built; 2 errors.\n"]);
  assert.match(stderr, /^content\/a\.md:\d+.*: error: [^]*^content\/b\.md:2.*: error: /m);
  assert.ok(!stderr.includes("\x1b") && !stderr.includes(".ts:"));
});

Deno.test("a folder that is no site is an error for each command that needs one", async () => {
  using site = new TestSite();
  for (const args of [["build"], ["check"], ["list"], ["new", "a"], ["eject", "Link"]]) {
    const { code, stderr } = await command(args, site);
    assert.equal(code, 1);
    assert.match(stderr, /^error: there is no site in .*\n.*`init`/);
  }
  assert.deepEqual(filesBelow(site.root), []);
});

Deno.test("list shows pages and menus, and a title cannot steer the terminal", async () => {
  using site = siteWith({ "content/a.md": page('title: "A\\e[2J"\nmenus: main') });
  assert.deepEqual(
    (await command(["list"], site)).stdout.split("\n").map((line) => line.split(/ +/).join(" ")),
    [
      "home https://example.org/ Site",
      "page https://example.org/a/ A\ufffd[2J (content/a.md)",
      "",
      "menu main (en)",
      " A\ufffd[2J /a/",
      "",
    ],
  );
  const { pages } = JSON.parse((await command(["list", "--json"], site)).stdout);
  assert.deepEqual(pages.map(({ title }) => title), ["Site", "A\x1b[2J"]);
});

Deno.test("list --untranslated names the pages that a language lacks", async () => {
  using site = siteWith({ "gossamer.toml": `${SETTINGS}[languages.en]\n[languages.de]` });
  assert.match(
    (await command(["list", "--untranslated"], site)).stdout,
    /^de lacks:\n +page +content\/a\.md$/m,
  );
});
