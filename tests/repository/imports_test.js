import assert from "node:assert/strict";
import { posix } from "node:path";
import { VERSION } from "../../lib/own_files.ts";
import { filesBelow, REPOSITORY } from "../support/site.js";

/** A module may import from its own layer and from those before it. */
const LAYERS = [
  "templates",
  "lib",
  "lib/text",
  "lib/markdown",
  "lib/chess",
  "lib/pictures",
  "lib/project",
  "lib/site",
  "lib/template",
  "components",
  "lib/render",
  "lib/output",
  "lib/build",
  "lib/serve",
  "lib/cli",
  "",
];

const read = (path) => Deno.readTextFileSync(posix.join(REPOSITORY, path));
const below = (...folders) => folders.flatMap((folder) => filesBelow(REPOSITORY, folder));
const MODULES = ["cli.ts", "mod.ts", ...below("lib", "components", "templates")]
  .filter((path) => /\.tsx?$/.test(path) && !path.startsWith("templates/starters/"));

/** The modules that one needs when it runs. Types are gone by then, and may point either way. */
function importsOf(path) {
  const statements = read(path).matchAll(
    /^(?:import|export) (?!type\b)(?:[^;"]*? from )?"(\.[^"]+\.tsx?)"|import\("(\.[^"]+)"\)/gm,
  );
  return [...statements].map(([, early, late]) => posix.join(posix.dirname(path), early ?? late));
}

function layerOf(path) {
  const names = path.split("/").slice(0, -1),
    layer = LAYERS.indexOf(names.slice(0, names[0] === "lib" ? 2 : 1).join("/"));
  assert.ok(layer >= 0, `${path} is in no layer`);
  return layer;
}

Deno.test("imports point one way", () => {
  const edges = MODULES.flatMap((from) => importsOf(from).map((to) => [from, to]));
  assert.ok(edges.some(([from, to]) => from === "cli.ts" && to === "lib/cli/main.ts"));
  assert.deepEqual(edges.filter(([from, to]) => layerOf(to) > layerOf(from)), []);
});

Deno.test("no module imports itself, by any way round", () => {
  const cleared = new Set();
  const visit = (path, trail) => {
    assert.ok(!trail.includes(path), [...trail.slice(trail.indexOf(path)), path].join(" → "));
    if (!cleared.has(path)) importsOf(path).forEach((next) => visit(next, [...trail, path]));
    cleared.add(path);
  };
  for (const path of MODULES) visit(path, []);
});

Deno.test("only lib/output writes, and the pure stages never touch the system", () => {
  const using = (pattern) => MODULES.filter((path) => pattern.test(read(path)));
  assert.deepEqual(
    using(/Deno\.(write|mkdir|rename|remove|copyFile|create)/).filter((path) =>
      !path.startsWith("lib/output/")
    ),
    [],
  );
  assert.deepEqual(
    using(/\bDeno\.\w/).filter((path) => /^(components|lib\/(text|markdown|chess|site|render))\//.test(path)),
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
