import assert from "node:assert/strict";
import { layout } from "../support/layouts.js";
import { TestSite } from "../support/site.js";

const SHOWN = { "content/a.md": "A", "layouts/single.tsx": layout("{JSON.stringify(site.data)}") };
const dataOf = (site) => JSON.parse(site.texts("a/index.html", "body")[0]);

Deno.test("a module gives a value or a function's, as JSON would have it, beside the files of its folder", async () => {
  using site = new TestSite({
    ...SHOWN,
    "data/club/boats.ts": 'import { double } from "./sums.ts";\nexport default async () => [double(2)];',
    "data/club/sums.ts": "export const double = (n: number) => 2 * n;",
    "data/club/types.ts": "export interface Boat {}",
    "data/club/oars.json": "8",
    "data/facts.ts":
      'export default Object.freeze({ at: new Date(0), url: new URL("https://a.org"), no: undefined });',
  });
  await site.build();
  assert.deepEqual(dataOf(site), {
    club: { oars: 8, boats: [4] },
    facts: { at: "1970-01-01T00:00:00Z", url: "https://a.org/" },
  });
});

Deno.test("a module fetches once in each build, and only a new answer renders its readers again", async () => {
  let [requests, left] = [0, 7];
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, () => {
    requests++;
    return Response.json({ left });
  });
  using site = new TestSite({
    ...SHOWN,
    "data/stock.ts": `export default await (await fetch("http://127.0.0.1:${server.addr.port}/")).json();`,
    "content/_content.ts": "export default ({ data }) => [{ path: `left-${data.stock.left}` }];",
  });
  await site.build({ threads: 2 });
  assert.deepEqual((await site.build()).rendered, []);
  left = 6;
  await site.build();
  assert.deepEqual([requests, dataOf(site), site.has("left-6/index.html")], [
    3,
    { stock: { left: 6 } },
    true,
  ]);
});

Deno.test("a theme's module runs unless the site has data of that name", async () => {
  using site = new TestSite({
    ...SHOWN,
    "gossamer.toml": 'theme = "plain"',
    "themes/plain/data/a.ts": "export default 1;",
    "themes/plain/data/b.ts": "throw new Error();",
    "data/b.yaml": "2",
  });
  await site.build();
  assert.deepEqual(dataOf(site), { a: 1, b: 2 });
});

for (
  const [code, message] of [
    [
      'export default async () => {\n  await 0;\n  throw new Error("closed");\n};',
      /^data\/d\.ts:3:9: error: closed$/,
    ],
    ['export default () => Promise.reject("closed");', /^data\/d\.ts: error: closed$/],
    ['import "./gone.ts";', /^data\/d\.ts:1:8: error: Could not resolve/],
    ["export default () => {};", /^data\/d\.ts: error: the default export gives nothing/],
    [
      "export default { rows: [{ by: new Map() }] };",
      /data\.d\.rows\[0\]\.by is a Map, which is no plain data/,
    ],
    ["export default { price: 0 / 0 };", /data\.d\.price is NaN/],
    ["export default { late: Promise.resolve() };", /data\.d\.late is a Promise.*\n +hint: await it/],
    ["const loop = {};\nloop.next = loop;\nexport default loop;", /data\.d holds itself/],
    ["export const rows = [];", /^data\/d\.ts: warning: skipped: the file has no default export/],
  ]
) {
  Deno.test(`a fault in a data module is the one thing reported: ${code.split("\n")[0]}`, async () => {
    using site = new TestSite({ ...SHOWN, "data/d.ts": code });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, problems.join("\n"));
    assert.match(problems[0], message);
  });
}

Deno.test("a failure that nothing awaits is reported at its place", async () => {
  using site = new TestSite({
    ...SHOWN,
    "data/d.ts": "export default () => {\n  [1].forEach(async (row) => row.a.b);\n  return [];\n};",
  });
  const { code, stderr } = await site.run(["build"]);
  assert.equal(code, 1);
  assert.match(stderr, /^data\/d\.ts:2:\d+: error: Cannot read.*\n +hint: an await is missing/m);
  assert.deepEqual(site.files(), []);
});

Deno.test("code that never finishes is an error that names its file, once the timeout has passed", async () => {
  const never = "new Promise(() => {})";
  for (
    const [file, code] of [
      ["data/stock.ts", `export default () => ${never};`],
      ["data/stock.ts", `export default await ${never};`],
      ["content/_content.ts", `export default async function* () { await ${never}; }`],
    ]
  ) {
    using site = new TestSite({ ...SHOWN, "gossamer.toml": 'timeout = "1s"', [file]: code });
    const { code: status, said } = await site.run(["build"]);
    assert.equal(status, 1);
    assert.match(said, new RegExp(`^${file}: error: .* has not finished after 1 s`, "m"));
  }
  using site = new TestSite({ ...SHOWN, "gossamer.toml": 'timeout = "soon"' });
  assert.match((await site.attempt()).problems[0], /^gossamer\.toml:1: error: .*must be a length of time/);
});

Deno.test("a file of data/ is called skipped only if no code imports it", async () => {
  using site = new TestSite({
    ...SHOWN,
    "data/rooms.txt": "East",
    "data/other.txt": "West",
    "data/plan.ts": 'export { default } from "./rooms.txt?raw";',
  });
  const { diagnostics } = await site.build();
  assert.deepEqual(dataOf(site), { plan: "East" });
  assert.deepEqual(diagnostics.flatMap(({ file }) => file ?? []), ["data/other.txt"]);
});
