import assert from "node:assert/strict";
import { modelSite } from "../../lib/pipeline/prepare.ts";
import lint from "../../lib/plugins/lint/mod.ts";
import { loadProject } from "../../lib/project/load.ts";
import { openFolder } from "../../lib/project/site_folder.ts";
import { PluginSet } from "../../lib/render/jobs/plugin_set.ts";
import { TestSite } from "../support/site.js";

/** The model that the core makes with these plugins alone. */
function modelWith(files, { active = [], formats = {}, signs = {} } = {}) {
  using folder = new TestSite(files);
  const messages = [];
  const report = ({ file, message }) => messages.push(`${file}: ${message}`);
  const options = { source: folder.root };
  const { grammar } = new PluginSet(active, []);
  const project = loadProject(
    openFolder(options, signs, report),
    { active, formats, listFormats: [], grammar },
    options,
    report,
  );
  const site = modelSite(project, active, report);
  const pageFiles = site.main.pages.flatMap(({ source }) => source?.file ?? []).sort();
  return { site, project, messages, pageFiles };
}

Deno.test("a folder of pages that no plugin lists makes no site, and the hint names those that do", () => {
  assert.throws(() => modelWith({ "input/A.md": "Text" }, { signs: { pages: ["order.txt"] } }), (error) => {
    assert.match(error.message, /there is no site in /);
    assert.match(error.message, /in content\/, docs\/ or pages\/;/);
    return true;
  });
});

Deno.test("a listed folder of pages is read, and a file of its tool with two endings is reported", () => {
  const files = { "pages/a.md": "Text", "order.txt.txt": "a.md" };
  const { pageFiles, messages } = modelWith(files, { active: [lint], signs: { pages: ["order.txt"] } });
  assert.deepEqual(pageFiles, ["pages/a.md"]);
  assert.deepEqual(messages, ["order.txt.txt: is not read, since its name has two endings"]);
});

Deno.test("only listed content formats make pages, by what their line says of them", () => {
  const files = {
    "content/a.wiki": "---\ntitle: Stated\n---\nText",
    "content/b.wiki": "Text",
    "content/b.md": "Exported",
    "content/c.org": "Text",
    "template/template-wiki.txt": "@header",
    "template/template-pgn.txt": "@header",
  };
  const wiki = { makesPages: true, hasFrontMatter: true, isExported: true, hasTemplate: true };
  const { site, project, pageFiles, messages } = modelWith(files, { formats: { wiki } });
  assert.deepEqual(pageFiles, ["content/a.wiki", "content/b.md"]);
  assert.equal(site.main.byPath.get("a").title, "Stated");
  assert.deepEqual(messages, ["content/b.wiki: skipped, since a page of its name lies beside it"]);
  assert.equal(project.templates.wiki.file, "template/template-wiki.txt");
  assert.deepEqual(project.statics.map(({ path }) => path), ["template-pgn.txt"]);
});

Deno.test("a plugin's conventions, skipped files, data and redirects reach the model", () => {
  const plugin = {
    name: "other",
    conventions: (usual) => ({ ...usual, publishKeys: ["live"] }),
    skippedContent: () => (file) => file === "content/forms",
    readData: ({ pages }) => pages.length,
    formerRoutes: ({ kind, path }) => kind === "page" ? [`old/${path}/`] : [],
  };
  const files = { "content/a.md": "Text", "content/b.md": "---\nlive: false\n---", "content/forms/c.md": "" };
  const { site, project, pageFiles } = modelWith(files, { active: [plugin] });
  assert.deepEqual(pageFiles, ["content/a.md"]);
  assert.deepEqual([...site.held], [["content/b.md", "draft"]]);
  assert.deepEqual(project.pluginData, { other: 2 });
  assert.equal(site.claims.get("old/a/index.html").page.url, "/a/");
});
