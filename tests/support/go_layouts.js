import assert from "node:assert/strict";
import { BASE_URL, TestSite } from "./site.js";

/** A Hugo site whose Go layouts are run. Its lists and pages have empty layouts unless `files` has others. */
export function goSite(files, settings = "") {
  const hasLayout = (pattern) => Object.keys(files).some((path) => pattern.test(path));
  return new TestSite({
    "hugo.toml": `${BASE_URL}goLayouts = true\n${settings}\n`,
    ...!hasLayout(/(single|all)\.html$/) && { "layouts/single.html": "{{ .Content }}" },
    ...!hasLayout(/(list|all)\.html$/) && { "layouts/list.html": "{{ .Title }}" },
    ...files,
  });
}

/** What the layout writes for `content/a.md`. */
export async function shown(layout, text, files = {}, settings = "") {
  using site = goSite({ "layouts/single.html": layout, "content/a.md": text, ...files }, settings);
  await site.build();
  return site.read("a/index.html").trim();
}

/** Makes each edit, and holds the incremental build against a fresh one. */
export async function assertExact(site, edits) {
  await site.attempt();
  for (const edit of edits) {
    const before = site.snapshot();
    site.write(edit);
    const { problems } = await site.attempt();
    const incremental = site.snapshot();
    site.write({ public: null, ".gossamer": null });
    assert.deepEqual(problems, (await site.attempt()).problems);
    assert.deepEqual(incremental, site.snapshot());
    assert.notDeepEqual(incremental, before, `${Object.keys(edit)} changes nothing`);
  }
}
