import assert from "node:assert/strict";
import { posix } from "node:path";
import { VERSION } from "../../lib/own_files.ts";
import { namesIn, tableOf } from "../support/manual.js";
import { filesBelow, REPOSITORY } from "../support/site.js";

/** A module may import from its own layer and from those before it. The last is the repository's top. */
const LAYERS = [...tableOf("architecture.md", "Folder").map(([cell]) => namesIn(cell)[0]), ""];
/** About as many as fit on a screen. */
const MOST_FILES = 28;
const LIST = "lib/plugins/list.ts";
/** The folder of the plugin or the other tool that a module belongs to. */
const ownerOf = (path) => /^lib\/(?:plugins|compat)\/\w+\//.exec(path)?.[0];

const read = (path) => Deno.readTextFileSync(posix.join(REPOSITORY, path));
const below = (...folders) => folders.flatMap((folder) => filesBelow(REPOSITORY, folder));
const MODULES = ["cli.ts", "mod.ts", ...below("lib", "components", "templates")]
  .filter((path) => /\.tsx?$/.test(path) && !path.startsWith("templates/starters/"));

/** The modules that one names. Those of which it takes only types count when `withTypes` is set. */
function importsOf(path, withTypes = false, withLazy = true) {
  const statements = read(path).matchAll(
    /^(?:import|export) (type\b)?(?:[^;"]*? from )?"(\.[^"]+\.tsx?)"|import\("(\.[^"]+)"\)/gm,
  );
  return [...statements].filter(([, isType, early]) => (withTypes || !isType) && (withLazy || early))
    .map(([, , early, late]) => posix.join(posix.dirname(path), early ?? late));
}

function layerOf(path) {
  const names = path.split("/").slice(0, -1).slice(0, path.startsWith("lib/") ? 2 : 1);
  const layer = LAYERS.indexOf(names.map((name) => `${name}/`).join(""));
  assert.ok(layer >= 0, `${path} is in no folder of the table in docs/architecture.md`);
  return layer;
}

Deno.test("imports point up the architecture's table, types included", () => {
  const edges = MODULES.flatMap((from) => importsOf(from, true).map((to) => [from, to]));
  assert.ok(edges.some(([from, to]) => from === "components/kit.ts" && to === "lib/contract/hook.ts"));
  assert.deepEqual(edges.filter(([from, to]) => layerOf(to) > layerOf(from) && to !== LIST), []);
});

Deno.test("only the list reaches into a plugin's folder, so deleting one and its line breaks nothing", () => {
  const edges = MODULES.flatMap((from) => importsOf(from, true).map((to) => [from, to]));
  const reaching = edges.filter(([from, to]) => ownerOf(to) && ownerOf(to) !== ownerOf(from));
  assert.deepEqual(reaching.filter(([from]) => from !== LIST), []);
  assert.deepEqual(
    new Set(reaching.map(([, to]) => ownerOf(to))),
    new Set(MODULES.map(ownerOf).filter(Boolean)),
  );
  assert.deepEqual(edges.filter(([, to]) => to === LIST), [["lib/pipeline/plugin_loader.ts", LIST]]);
});

Deno.test("no optional feature is loaded before a site needs it", () => {
  const loaded = new Set(["cli.ts", "mod.ts"]);
  for (const path of loaded) for (const next of importsOf(path, false, false)) loaded.add(next);
  assert.deepEqual([...loaded].filter((path) => path.startsWith("lib/plugins/")), [LIST]);
  assert.deepEqual([...loaded].filter((path) => path.startsWith("lib/compat/hugo/")), [
    "lib/compat/hugo/setting_keys.ts",
  ]);
});

Deno.test("each folder in the architecture's table has modules, and none has too many to take in", () => {
  assert.deepEqual(LAYERS.filter((_, layer) => !MODULES.some((path) => layerOf(path) === layer)), []);
  assert.ok(LAYERS.filter((name) => /^lib\/\w/.test(name)).length <= 12);
  const folders = [...Map.groupBy(MODULES, posix.dirname)];
  assert.deepEqual(folders.filter(([, paths]) => paths.length > MOST_FILES).map(([folder]) => folder), []);
});

Deno.test("no circle of imports leaves its folder, even through types", () => {
  const edges = MODULES.flatMap((from) => importsOf(from, true).map((to) => [from, to]));
  const targets = Map.groupBy(edges, ([from]) => from);
  const leadsBack = ([from, to]) => {
    const reached = new Set([to]);
    for (const path of reached) for (const [, next] of targets.get(path) ?? []) reached.add(next);
    return reached.has(from);
  };
  const crossings = edges.filter(([from, to]) => posix.dirname(from) !== posix.dirname(to));
  assert.deepEqual(crossings.filter(leadsBack), []);
});

Deno.test("no module needs itself when it runs, by any way round", () => {
  const cleared = new Set();
  const visit = (path, trail) => {
    assert.ok(!trail.includes(path), [...trail.slice(trail.indexOf(path)), path].join(" → "));
    if (!cleared.has(path)) importsOf(path).forEach((next) => visit(next, [...trail, path]));
    cleared.add(path);
  };
  for (const path of MODULES) visit(path, []);
});

Deno.test("only lib/pipeline/output writes, and the pure stages never touch the system", () => {
  const using = (pattern) => MODULES.filter((path) => pattern.test(read(path)));
  assert.deepEqual(
    using(/Deno\.(write|mkdir|rename|remove|copyFile|create)/).filter((path) =>
      !path.startsWith("lib/pipeline/output/")
    ),
    [],
  );
  assert.deepEqual(
    using(/\bDeno\.\w/).filter((path) =>
      /^(components|lib\/(text|markdown|site|template|render))\//.test(path)
    ),
    [],
  );
});

Deno.test("each package has one exact version everywhere", () => {
  const texts = ["deno.json", ...MODULES, ...below("tests")].map(read);
  const specifiers = new Set(
    texts.flatMap((text) => text.match(/npm:(@[\w-]+\/)?[\w.-]+@[^\s"'`/]+/g) ?? []),
  );
  const versions = Map.groupBy(specifiers, (specifier) => specifier.slice(0, specifier.lastIndexOf("@")));
  assert.ok(versions.has("npm:preact"));
  assert.deepEqual(
    [...versions.values()].filter((each) => each.length > 1 || !/@\d+\.\d+\.\d+$/.test(each[0])),
    [],
  );
  assert.equal(JSON.parse(read("package.json")).version, VERSION);
});
