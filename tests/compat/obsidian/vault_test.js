import assert from "node:assert/strict";
import { model } from "../../support/model.js";

const notes = (...names) => Object.fromEntries(names.map((name) => [`${name}.md`, "Text."]));

Deno.test("the templates that a vault's settings name are no pages", () => {
  const site = model({
    ".obsidian/templates.json": '{"folder": "meta/Vorlagen/"}',
    ".obsidian/daily-notes.json": '{"folder": "days", "template": "days/Blank"}',
    ".obsidian/plugins/templater-obsidian/data.json": '{"templates_folder": "Scripts"}',
    ...notes("Meta/Vorlagen/Book", "Meta/About", "days/Blank", "days/Monday", "Scripts/New", "Templates/Cpp"),
  });
  assert.deepEqual(site.urls(), ["/days/monday/", "/meta/about/", "/templates/cpp/"]);
});

Deno.test("without such settings a folder called Templates is skipped with a note, in a vault only", () => {
  const files = notes("content/A", "content/Templates/Book");
  const site = model({ ...files, "content/.obsidian/app.json": "{}" });
  assert.deepEqual([site.urls(), site.diagnostics.map(({ file }) => file)], [["/a/"], ["content/Templates"]]);
  assert.deepEqual(model(files).urls(), ["/a/", "/templates/book/"]);
});

Deno.test("an alias is any name, which may be another note's too", () => {
  const site = model({
    ".obsidian/app.json": "{}",
    "a.md": '---\naliases: ["Q: why?", b, Shared]\n---',
    "b.md": "---\naliases: [Shared]\n---",
  });
  assert.deepEqual([site.urls(), site.diagnostics], [["/a/", "/b/"], []]);
});

Deno.test("a drawing's data and a step of R Markdown are no pages", () => {
  const site = model({ ".obsidian/app.json": "{}", ...notes("A", "A.knit", "Map.excalidraw") });
  assert.deepEqual([site.urls(), site.diagnostics.map(({ file }) => file)], [["/a/"], ["Map.excalidraw.md"]]);
});
