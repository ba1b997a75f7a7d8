/**
 * Times Gossamer beside Hugo (when it is on PATH) and Eleventy (from npm).
 *
 *     deno task bench [NAME...]
 */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare, measure, measureCold, median, memoryOf } from "./measure.js";
import { pagePath, write, writeClub, writeSite } from "./sites.js";

const DENO = [Deno.execPath(), "run", "-A"];
const GOSSAMER = [...DENO, fileURLToPath(new URL("../../cli.ts", import.meta.url))];
const BUILD = [...GOSSAMER, "build"];
const HUGO = ["hugo", "--quiet", "--destination", "output"];
const ROUNDS = 5;

const scratch = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));
const hasHugo = await measure(["hugo", "version"], scratch).then(() => true, () => false);

function site(pages, traits) {
  const root = Deno.makeTempDirSync({ dir: scratch });
  writeSite(root, pages, traits);
  return root;
}

function edit(root, number) {
  const word = `edit${crypto.randomUUID().slice(0, 8)}`;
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

const BENCHMARKS = {
  plain: () => besideHugo("Cold, 5,000 pages", site(5000)),
  code: () => besideHugo("Cold, 2,000 pages with code", site(2000, { hasCode: true })),
  async rebuild() {
    const root = site(5000);
    await measure(BUILD, root);
    await besideHugo(
      "One edit in 5,000 pages",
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
      "Cold, 5,000 pages, beside Eleventy",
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
      "Cold, 8 pages, beside `deno run` of an empty file",
      15,
      () => measureCold(BUILD, root),
      () => measure([...DENO, "empty.ts"], scratch),
    );
  },
  async themed() {
    const [themed, plain] = [site(1000, { isThemed: true }), site(1000)];
    await compare(
      "Cold, 1,000 pages with theme and search, beside without",
      3,
      () => measureCold(BUILD, themed),
      () => measureCold(BUILD, plain),
    );
  },
  async growth() {
    const [large, small] = [site(50_000), site(5000)];
    await compare(
      "Cold, 50,000 pages, beside 5,000",
      3,
      () => measureCold(BUILD, large),
      () => measureCold(BUILD, small),
    );
  },
  /** From the write of a file to the response that has the edit. */
  async preview() {
    const root = site(5000, { isThemed: true }),
      [command, ...args] = [...GOSSAMER, "serve", "--port", "0", "--quiet"];
    await using server = new Deno.Command(command, { args, cwd: root, stdout: "piped", stderr: "null" })
      .spawn();
    const [url] = /http\S+/.exec(new TextDecoder().decode((await server.stdout.getReader().read()).value));
    const times = [], memory = [];
    for (let number = 0; number < 500; number++) {
      const address = url + pagePath(number).replace(/^content\/(.*)\.md$/, "$1/"),
        started = performance.now(),
        word = edit(root, number);
      while (!(await (await fetch(address)).text()).includes(word)) {
        if (performance.now() - started > 30_000) throw new Error(`${address} never got its edit`);
        await new Promise((resolve) => setTimeout(resolve, 3));
      }
      times.push(performance.now() - started);
      if (number % 100 === 99) memory.push(Math.round(memoryOf(server.pid, "VmRSS")));
    }
    const slow = times.toSorted((a, b) => a - b)[474];
    console.log(
      `\nPreview of 5,000 themed pages, 500 edits: served in ${
        Math.round(median(times))
      } ms (95th percentile ${Math.round(slow)} ms);`,
    );
    console.log(`memory after each hundred: ${memory.join(", ")} MB`);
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
