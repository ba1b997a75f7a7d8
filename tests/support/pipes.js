import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { page, TestSite } from "./site.js";

/** A site with the pages `a` and `b`, whose one Go layout is the template. */
export function pipedSite(template, files = {}, settings = "") {
  return new TestSite({
    "hugo.toml":
      `baseURL = "https://example.org/"\ndisableKinds = ["home", "section", "taxonomy", "term", "rss", "sitemap", "404"]\n${settings}`,
    "gossamer.toml": "goLayouts = true\n",
    "layouts/single.html": template,
    "content/a.md": page("title: A", "First."),
    "content/b.md": page("title: B", "Second."),
    ...files,
  });
}

export const textOf = (site) => site.read("a/index.html").trim();

/** The address and the text of the file that a pipeline publishes. */
export async function published(pipeline, files, settings) {
  using site = pipedSite(`{{ (${pipeline}).RelPermalink }}`, files, settings);
  await site.build();
  return { url: textOf(site), text: site.read(textOf(site).slice(1)), files: site.snapshot() };
}

/** What the build says of a template that cannot work. */
export async function refusal(template, files, settings) {
  using site = pipedSite(template, files, settings);
  const { ok, problems } = await site.attempt();
  assert.equal(ok, false);
  assert.equal(problems.length, 1, problems.join("\n"));
  return problems[0];
}

/** Builds after an edit, and holds the output against that of a build from nothing. */
export async function assertExact(site, edit) {
  site.write(edit);
  const report = await site.build();
  using fresh = new TestSite();
  for (const { name } of Deno.readDirSync(site.root)) {
    if (name !== "public" && name !== ".gossamer") {
      cpSync(site.path(name), fresh.path(name), { recursive: true });
    }
  }
  await fresh.build();
  assert.deepEqual(site.snapshot(), fresh.snapshot());
  return report;
}
