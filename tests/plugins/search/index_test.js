import assert from "node:assert/strict";
import { filesBelow, page, TestSite } from "../../support/site.js";

Deno.test("each destination's search index follows its own pages", async () => {
  using site = new TestSite({ "content/a.md": "Apples." });
  await site.build({ search: true });
  site.write({ "content/a.md": "Pears." });
  await site.build({ search: true, destination: "../other" });
  await site.build({ search: true });
  // The index's files are named by their digests.
  assert.deepEqual(site.files(), filesBelow(site.path("../other")));
  assert.deepEqual((await site.build({ search: true })).written, []);
});

Deno.test("a site is built without search when Pagefind dies before it answers", async () => {
  using site = new TestSite({
    "content/a.md": "Apples.",
    "pagefind.sh": "#!/bin/sh\nhead -c 1 > /dev/null\n",
  });
  Deno.chmodSync(site.path("pagefind.sh"), 0o755);
  const { code, said } = await site.run(["build"], {
    PAGEFIND_BINARY_PATH: site.path("pagefind.sh"),
    PAGEFIND_EXTENDED_BINARY_PATH: site.path("pagefind.sh"),
  });
  assert.equal(code, 0, said);
  assert.match(said, /note: the site has no search/);
  assert.doesNotMatch(said, /\n\s+at /);
  assert.ok(site.has("a/index.html"));
});

const inIndex = (paths) => paths.filter((path) => path.startsWith("pagefind/"));

Deno.test("only a language whose searchable text has changed is indexed again", async () => {
  using site = new TestSite({
    "gossamer.toml": "languages.en.weight = 1\nlanguages.de.weight = 2\n",
    "content/a.md": page("title: A", "Apples."),
    "content/a.de.md": page("title: A", "Äpfel."),
  });
  await site.build({ search: true });
  const before = site.snapshot();
  site.write({ "content/a.md": page("title: A\nkeywords: [fruit]", "Apples."), "static/custom.css": "p {}" });
  const restyled = await site.build({ search: true });
  assert.ok(restyled.written.includes("a/index.html"));
  assert.deepEqual(inIndex(restyled.written), []);

  const german = inIndex(site.files()).filter((path) => /[/.]de_/.test(path));
  site.write({ "content/a.md": page("title: A", "Pears.") });
  const { written, removed } = await site.build({ search: true });
  assert.ok(german.length >= 3 && inIndex(written).some((path) => /[/.]en_/.test(path)));
  assert.deepEqual([...written, ...removed].filter((path) => german.includes(path)), []);
  const after = site.snapshot();
  for (const path of german) assert.equal(after[path], before[path]);
});

Deno.test("a large site's index after edits is that of a cold build, and a damaged one is mended", async () => {
  const rows = Array.from(
    { length: 420 },
    (_, row) => [`content/${row}.md`, `Tree number${row} of the orchard.`],
  );
  using site = new TestSite(Object.fromEntries(rows));
  await site.build({ search: true });
  site.write({ "content/7.md": "Medlar.", "content/8.md": null, "content/new.md": "Quince of the orchard." });
  const { written } = await site.build({ search: true });
  assert.ok(written.filter((path) => path.endsWith(".pf_fragment")).length < 10);
  const edited = site.snapshot();

  site.write({ [`public/${site.files().find((path) => path.endsWith(".pf_index"))}`]: "Damaged." });
  await site.attempt({ search: true });
  assert.deepEqual(site.snapshot(), edited);

  site.write({ "public": null, ".gossamer": null });
  await site.build({ search: true });
  assert.deepEqual(site.snapshot(), edited);
});

Deno.test("each host's index is that of a cold build, as a language grows large and small again", async () => {
  const rows = Array.from({ length: 395 }, (_, row) => [`content/${row}.md`, `Tree number${row}.`]);
  const more = (text) =>
    Object.fromEntries(Array.from({ length: 10 }, (_, row) => [`content/m${row}.md`, text]));
  using site = new TestSite({
    ...Object.fromEntries(rows),
    "content/1.de.md": "Birne.",
    "gossamer.toml": `[languages.en]
      baseURL = "https://example.com/orchard/"
      [languages.de]
      baseURL = "https://example.de/"`,
  });
  const options = { search: true, minify: true };
  await site.build(options);
  for (const edits of [more("Quince."), more(null)]) {
    site.write(edits);
    const { written } = await site.build(options);
    assert.deepEqual(written.filter((path) => path.startsWith("de/pagefind/")), []);
    const edited = site.snapshot();
    site.write({ "public": null, ".gossamer": null });
    await site.build(options);
    assert.deepEqual(site.snapshot(), edited);
  }
  assert.ok(["en", "de"].every((host) => site.has(`${host}/pagefind/wasm.${host}.pagefind`)));
});

Deno.test("the index goes when search is turned off", async () => {
  using site = new TestSite({ "content/a.md": "Apples." });
  await site.build({ search: true });
  assert.ok(site.has("pagefind/pagefind.js"));
  await site.build();
  assert.deepEqual(inIndex(site.files()), []);
});
