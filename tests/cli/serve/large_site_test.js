import assert from "node:assert/strict";
import { Session } from "../../../lib/cli/serve/session.ts";
import { Builder } from "../../../lib/pipeline/builder.ts";
import { designedSite } from "../../support/assets.js";
import { preview } from "../../support/preview.js";
import { TestSite } from "../../support/site.js";

const island = (word) => `export default () => <b>${word}</b>;`;
const PAGES = Array.from(
  { length: 220 },
  (_, number) => [`content/p${number}.md`, `[Text](/p${number}.txt)`],
);

Deno.test("a large site's preview renders the open pages first, and serves no other stale", async () => {
  using site = designedSite("", {
    ...Object.fromEntries(
      PAGES.flatMap(([file, text], number) => [[file, text], [`assets/p${number}.txt`, "text"]]),
    ),
    "layouts/Word.island.tsx": island("one"),
    "layouts/single.tsx": `import Word from "./Word.island.tsx";
      export default ({ children, page }) => <div><Word />{children}</div>;`,
  });
  let built = Promise.withResolvers();
  await using running = await preview(site, { onBuild: (result) => built.resolve(result) });
  await running.get("p99/");

  site.write({ "layouts/Word.island.tsx": island("two") });
  await running.until("p99/", /<b>two/);
  assert.match((await running.get("p98/")).text, /<b>two/);
  assert.equal((await running.get("p97.txt")).text, "text");

  // Nobody asks for this page, and its fault still shows.
  built = Promise.withResolvers();
  site.write({ "layouts/Word.island.tsx": island("three"), "assets/p96.txt": null });
  const { diagnostics } = await built.promise;
  assert.deepEqual(diagnostics.filter(({ severity }) => severity !== "note").map(({ file }) => file), [
    "content/p96.md",
  ]);
});

Deno.test("a large site is served before it is whole, and is reported once, when it is", async () => {
  using site = new TestSite({
    ...Object.fromEntries(PAGES.map(([file], number) => [file, `Page ${number}. [Note](/note.txt)`])),
    "content/p200.md": "[Lost](/lost/) ![](/only.svg)",
    "static/note.txt": "A note.",
    "assets/only.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  });
  const reports = [];
  const whole = Promise.withResolvers();
  const options = { source: site.root, port: 0 };
  const session = await Session.start(options, (report) => whole.resolve(reports.push(report)));
  await using _ = { [Symbol.asyncDispose]: () => session.close() };
  const get = async (path) => await (await fetch(session.urls[0] + path)).text();

  assert.equal(reports.length, 0);
  const texts = await Promise.all(["p7/", "p8/", "p9/", "note.txt"].map(get));
  assert.deepEqual(texts.map((text) => /Page \d|A note/.exec(text)[0]), [
    "Page 7",
    "Page 8",
    "Page 9",
    "A note",
  ]);

  await whole.promise;
  const [{ ok, written, diagnostics }] = reports;
  assert.ok(ok && ["p7/index.html", "p219/index.html", "only.svg"].every((path) => written.includes(path)));
  assert.deepEqual(diagnostics.flatMap(({ file }) => file ?? []), ["content/p200.md"]);
  assert.equal(reports.length, 1);
});

Deno.test("a large site's preview has at once what only an unrendered page wants", async () => {
  using site = new TestSite({ ...Object.fromEntries(PAGES), "assets/p5.txt": "Five." });
  const session = await Session.start({ source: site.root, port: 0 }, () => {});
  await using _ = { [Symbol.asyncDispose]: () => session.close() };
  assert.equal(await (await fetch(`${session.urls[0]}p5.txt`)).text(), "Five.");
});

Deno.test("a link to what only an unrendered page wants is no error, and a lost one still is", async () => {
  using site = new TestSite({
    ...Object.fromEntries(PAGES.map((_, number) => [`content/posts/p${number}.md`, "Text."])),
    "hugo.toml": 'params = { shape = "blog", link = { errorlevel = "error" } }',
    "content/about.md": "[Older](/posts/page/2/)",
  });
  let built = Promise.withResolvers();
  const session = await Session.start({ source: site.root, port: 0 }, (report) => built.resolve(report));
  await using _ = { [Symbol.asyncDispose]: () => session.close() };
  assert.match(await (await fetch(`${session.urls[0]}about/`)).text(), /href="\/posts\/page\/2\/">Older/);
  assert.equal((await built.promise).ok, true);

  built = Promise.withResolvers();
  site.write({ "content/about.md": "[Older](/posts/page/99/)", "layouts/shortcodes/new.html": "" });
  const { diagnostics } = await built.promise;
  assert.deepEqual(diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message), [
    'the link "/posts/page/99/" leads nowhere in the site',
  ]);
});

Deno.test("serve() settles after the first report, though a large site reads a folder outside", async () => {
  using site = new TestSite({
    ...Object.fromEntries(PAGES),
    "../common/note.md": "A note.",
    "hugo.toml": `module.mounts = [
      { source = "content", target = "content" },
      { source = "../common", target = "content/shared" },
    ]`,
  });
  const results = [];
  await using _ = await preview(site, { onBuild: ({ ok }) => results.push(ok) });
  assert.deepEqual(results, [true]);
});

Deno.test("a data module runs once, however many steps a large site's preview takes", async () => {
  using site = new TestSite({
    ...Object.fromEntries(PAGES),
    "data/runs.ts": `export default async () => {
      await Deno.stat(".");
      return { count: globalThis.largeSiteRuns = (globalThis.largeSiteRuns ?? 0) + 1 };
    };`,
    "layouts/single.tsx": "export default ({ site }) => <b>Run {site.data.runs.count}</b>;",
  });
  const whole = Promise.withResolvers();
  const session = await Session.start({ source: site.root, port: 0 }, whole.resolve);
  await using _ = { [Symbol.asyncDispose]: () => session.close() };
  const runIn = async (path) => /Run \d+/.exec(await (await fetch(session.urls[0] + path)).text())[0];
  assert.equal(await runIn("p7/"), "Run 1");
  await whole.promise;
  assert.equal(await runIn("p8/"), "Run 1");
});

Deno.test("a large site's preview reports as removed only the files that are gone", async () => {
  using site = new TestSite({
    ...Object.fromEntries(
      PAGES.flatMap(([file, text], number) => [[file, text], [`assets/p${number}.txt`, "text"]]),
    ),
    "hugo.toml": 'title = "One"',
  });
  let built = Promise.withResolvers();
  const session = await Session.start({ source: site.root, port: 0 }, (report) => built.resolve(report));
  await using _ = { [Symbol.asyncDispose]: () => session.close() };
  await session.finish();

  built = Promise.withResolvers();
  site.write({ "hugo.toml": 'title = "Two"', "content/p5.md": null });
  assert.deepEqual((await built.promise).removed.toSorted(), ["p5.txt", "p5/index.html"]);
});

Deno.test("an edit that is made and undone during one step leaves no trace", async () => {
  using site = new TestSite({ ...Object.fromEntries(PAGES), "content/a.md": "Lasting." });
  // Only a file that has been left alone for a while is read as late as its page is rendered.
  await new Promise((resolve) => setTimeout(resolve, 2100));
  const builder = new Builder(site.root, {});
  const nothing = { urgent: new Set(), quota: 0 };
  await builder.build(undefined, nothing);
  await builder.build(undefined, nothing);

  site.write({ "content/a.md": "Passing." });
  await builder.build([]);
  site.write({ "content/a.md": "Lasting." });
  await builder.build(["content/a.md"]);
  assert.deepEqual(site.texts("a/index.html", "main p"), ["Lasting."]);
});
