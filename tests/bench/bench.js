/**
 * Times Gossamer beside Hugo (when it is on PATH) and Eleventy (from npm).
 *
 *     deno task bench [NAME...]
 */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PAGEFIND } from "../../lib/plugins/search/pagefind.ts";
import { compare, measure, measureBoth, measureCold, median, memoryOf, processorTimeOf } from "./measure.js";
import { startPreview, summarize } from "./preview.js";
import { editRow, pagePath, write, writeAlbum, writeClub, writePages, writeSite } from "./sites.js";

const DENO = [Deno.execPath(), "run", "-A"];
const GOSSAMER = [...DENO, fileURLToPath(new URL("../../cli.ts", import.meta.url))];
const BUILD = [...GOSSAMER, "build"];
const HUGO = ["hugo", "--quiet", "--destination", "output"];
const INDEX = [...DENO, "--no-config", PAGEFIND, "--site", "output", "--quiet"];
const ROUNDS = 3;
/** What a user gets without a setting. */
const USUAL = { isThemed: true, hasCode: true };
const DESIGN_EDITS = [
  ["20 edits of a stylesheet", "assets/css/tokens.css", (word) => `.${word} { top: 0 }`],
  ["20 edits of an island", "layouts/parts/Timer.island.tsx", (word) => `Timer.displayName = "${word}";`],
  [
    "20 edits of an island in every page",
    "layouts/Menu.island.tsx",
    (word) => `export const ${word} = "${word}";`,
  ],
  ["20 edits of Tailwind's stylesheet", "assets/tailwind.css", (word) => `.${word} { top: 0 }`],
];
const TRANSFORM = `import { mapTree } from "gossamer";
const text = (node) => ({ ...node, text: node.text.replaceAll("VERSION", "2.1") });
export default [{ name: "version", transform: (blocks) => mapTree(blocks, { text }) }];`;

const scratch = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));
const hasHugo = await measure(["hugo", "version"], scratch).then(() => true, () => false);

function site(pages, traits) {
  const root = Deno.makeTempDirSync({ dir: scratch });
  writeSite(root, pages, traits);
  return root;
}

/** Gives every page of the product starter Tailwind and an island. */
function addToFrame(root) {
  const frame = Deno.readTextFileSync(join(root, "layouts/base.tsx"))
    .replace("</head>", '<link rel="stylesheet" href="/tailwind.css" />$&').replace(
      "</header>",
      "<Menu />$&",
    );
  const files = {
    "layouts/base.tsx": `import Menu from "./Menu.island.tsx";\n${frame}`,
    "layouts/Menu.island.tsx": "export default () => <button>Menu</button>;\n",
    "assets/tailwind.css": '@import "tailwindcss";\n',
  };
  for (const [file, text] of Object.entries(files)) Deno.writeTextFileSync(join(root, file), text);
}

const newWord = () => `edit${crypto.randomUUID().slice(0, 8)}`;

function edit(root, number, word = newWord()) {
  Deno.writeTextFileSync(join(root, pagePath(number)), `\n${word}\n`, { append: true });
  return word;
}

async function besideHugo(
  name,
  root,
  ours = () => measureCold(BUILD, root),
  theirs = () => measureCold(HUGO, root),
) {
  if (hasHugo) await compare(`${name}, beside Hugo`, ROUNDS, ours, theirs);
  else console.log(`| ${name} | skipped | Hugo is not on PATH | |`);
}

/** Hugo has no search of its own, so Pagefind's command follows it. */
const andIndex = (root, run) => () => measureBoth(() => run(HUGO, root), () => measure(INDEX, root));

const BENCHMARKS = {
  default(root = site(5000, USUAL)) {
    return besideHugo("Cold, 5,000 pages, theme and search", root, undefined, andIndex(root, measureCold));
  },
  async "default-edit"(root = site(5000, USUAL)) {
    await measure(BUILD, root);
    const rebuild = () => edit(root, 0) && measure(BUILD, root);
    await besideHugo("One edit in 5,000 pages, theme and search", root, rebuild, andIndex(root, measure));
  },
  "no-search": () => besideHugo("Cold, 5,000 pages, theme", site(5000, { ...USUAL, hasSearch: false })),
  async photos(root = site(0, { ...USUAL, hasSearch: false })) {
    await writeAlbum(root, 16);
    await besideHugo("Cold, 16 photographs, theme", root);
  },
  plain: () => besideHugo("Cold, 5,000 pages, bare", site(5000)),
  code: () => besideHugo("Cold, 2,000 pages with code, bare", site(2000, { hasCode: true })),
  async rebuild() {
    const root = site(5000);
    await measure(BUILD, root);
    await besideHugo(
      "One edit in 5,000 pages, bare",
      root,
      () => edit(root, 0) && measure(BUILD, root),
      () => measure(HUGO, root),
    );
  },
  async eleventy() {
    await measure(["npm", "install", "--prefix", scratch, "@11ty/eleventy@3.1.8"], scratch);
    const root = site(5000),
      eleventy = ["node", join(scratch, "node_modules/@11ty/eleventy/cmd.cjs"), "--quiet"];
    await compare(
      "Cold, 5,000 pages, bare, beside Eleventy",
      ROUNDS,
      () => measureCold(BUILD, root),
      () => measureCold(eleventy, root),
    );
  },
  async small() {
    const root = join(scratch, "club");
    writeClub(root);
    write(scratch, "empty.ts", "");
    await compare(
      "Cold, 8 pages, bare, beside `deno run` of an empty file",
      15,
      () => measureCold(BUILD, root),
      () => measure([...DENO, "empty.ts"], scratch),
    );
  },
  async data() {
    const [rows, files] = [site(5000, { isFromData: true }), site(5000)];
    await compare(
      "Cold, 5,000 pages from data, bare, beside 5,000 files",
      ROUNDS,
      () => measureCold(BUILD, rows),
      () => measureCold(BUILD, files),
    );
    await compare(
      "One changed row in 5,000, bare, beside one changed file",
      ROUNDS,
      () => (editRow(rows, newWord()), measure(BUILD, rows)),
      () => edit(files, 0) && measure(BUILD, files),
    );
  },
  async shortcodes() {
    const [calling, plain] = [site(5000, { hasCalls: true }), site(5000)];
    await compare(
      "Cold, 5,000 pages with five Go shortcodes each, bare, beside none",
      ROUNDS,
      () => measureCold(BUILD, calling),
      () => measureCold(BUILD, plain),
    );
  },
  async transform() {
    const [changed, plain] = [0, 1].map(() => site(5000, { ...USUAL, hasSearch: false }));
    write(changed, "gossamer.plugins.ts", TRANSFORM);
    await compare(
      "Cold, 5,000 pages, theme, with a transform of every text node, beside none",
      5,
      () => measureCold(BUILD, changed),
      () => measureCold(BUILD, plain),
    );
  },
  /** In processor time, since cards are drawn on several threads. */
  async cards() {
    const [drawn, bare] = [0, 1].map(() => site(300, { isThemed: true, hasSearch: false }));
    const settings = Deno.readTextFileSync(join(drawn, "gossamer.toml"));
    write(drawn, "gossamer.toml", `socialCards = true\n${settings}`);
    await measure(BUILD, drawn);
    const cards = [...Deno.readDirSync(join(drawn, ".gossamer/pictures"))].length;
    for (const [name, run] of [["drawn", measureCold], ["cached", measure]]) {
      const each = [];
      for (let round = 0; round < ROUNDS; round++) {
        const timeOf = (root) => processorTimeOf(() => run([...BUILD, "--force"], root));
        each.push((await timeOf(drawn) - await timeOf(bare)) * 1000 / cards);
      }
      console.log(`\n${cards} social cards, ${name}: ${median(each).toFixed(1)} ms of processor time each`);
    }
  },
  async growth() {
    const [large, small] = [site(50_000, USUAL), site(5000, USUAL)];
    await compare(
      "Cold, 50,000 pages, theme and search, beside 5,000",
      1,
      () => measureCold(BUILD, large),
      () => measureCold(BUILD, small),
    );
  },
  /** From the start of the process to the first page that has a photograph. */
  async "first-page"(root = site(360, USUAL)) {
    await writeAlbum(root, 40);
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      const started = performance.now();
      await using server = await startPreview(GOSSAMER, root);
      await server.time("day0/", () => "srcset");
      times.push(performance.now() - started);
    }
    console.log(
      `\nPreview of 400 pages and 40 photographs, theme and search: first page in ${
        Math.round(median(times))
      } ms`,
    );
  },
  /** From the write of a file to the response that has the edit. */
  async preview() {
    const root = site(5000, USUAL);
    await using server = await startPreview(GOSSAMER, root);
    const times = [], memory = [];
    for (let number = 0; number < 1000; number++) {
      const path = pagePath(number).replace(/^content\/(.*)\.md$/, "$1/");
      times.push(await server.time(path, () => edit(root, number)));
      if (number % 100 === 99) memory.push(Math.round(memoryOf(server.pid)));
    }
    console.log(`\nPreview of 5,000 pages, theme and search, 1,000 edits: ${summarize(times)};`);
    console.log(`memory after each hundred: ${memory.join(", ")} MB`);
  },
  /** The same for a stylesheet and an island, in the product starter alone and with more pages. */
  async design() {
    for (const pages of [0, 1000]) {
      const root = Deno.makeTempDirSync({ dir: scratch });
      await measure([...GOSSAMER, "init", "--starter", "product"], root);
      writePages(root, pages);
      // The starter has a home page.
      Deno.removeSync(join(root, "content/_index.md"));
      addToFrame(root);
      await using server = await startPreview(GOSSAMER, root);
      for (const [name, file, lineWith] of DESIGN_EDITS) {
        const times = [];
        const append = (word = newWord()) => {
          Deno.writeTextFileSync(join(root, file), `${lineWith(word)}\n`, { append: true });
          return word;
        };
        for (let round = 0; round < 20; round++) times.push(await server.time("teas/assam/", append, true));
        console.log(
          `\nPreview of the product starter with ${pages} more pages, ${name}: ${summarize(times)}`,
        );
      }
    }
  },
};

const unknown = Deno.args.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  throw new Error(`there is no benchmark "${unknown}"; there are ${Object.keys(BENCHMARKS).join(", ")}`);
}
// Fills Deno's module cache.
await measure(BUILD, site(20, { hasCode: true, isThemed: true }));
console.log("| Measure | Gossamer | The other | Ratio |\n|---|---|---|---|");
for (const name of Deno.args.length ? Deno.args : Object.keys(BENCHMARKS)) await BENCHMARKS[name]();
