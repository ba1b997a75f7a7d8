import assert from "node:assert/strict";
import { command } from "../support/command.js";
import { preview } from "../support/preview.js";
import { page, run, TestSite } from "../support/site.js";

const pagesRendered = ({ rendered }) => rendered.filter((path) => path.endsWith(".html")).sort();
const zod = (shape) => `import { z } from "npm:zod@4.6.7";\nexport default z.object({ ${shape} });`;
const showing = (expression) => ({
  "layouts/single.tsx": `export default ({ page }) => <html><p>{${expression}}</p></html>;`,
});
const firstLines = ({ problems }) => problems.map((problem) => problem.split("\n")[0]);

const LIBRARIES = {
  zod: zod(`roomName: z.string(), seats: z.number().default(40), price: z.number(), starts: z.date(),
    speakers: z.array(z.object({ name: z.string() }))`),
  valibot: `import * as v from "npm:valibot@1.6.0";
    export default v.object({ roomName: v.string(), seats: v.optional(v.number(), 40), price: v.number(),
      starts: v.date(), speakers: v.array(v.object({ name: v.string() })) });`,
  ArkType: `import { type } from "npm:arktype@3.0.7";
    export default type({ roomName: "string", seats: "number = 40", price: "number", starts: "Date",
      speakers: type({ name: "string" }).array() });`,
};

for (const [name, schema] of Object.entries(LIBRARIES)) {
  Deno.test(`a schema of ${name} checks keys as they were typed, and its output is in params`, async () => {
    const talk = (room, second) =>
      page(
        `roomName: ${room}\nprice: 9.50\nstarts: 2025-05-01\nspeakers:\n  - name: Ann\n  - name: ${second}`,
      );
    using site = new TestSite({
      ...showing(
        "[Object.keys(page.params), page.params.seats, page.params.price * 2, page.params.starts.getUTCDate()].join(' ')",
      ),
      "content/talks/_schema.ts": schema,
      "content/talks/t.md": talk("true", "7"),
    });
    assert.deepEqual(firstLines(await site.attempt()).map((line) => line.replace(/(?<=valid):.*/, "")), [
      'content/talks/t.md:2: error: "roomName" is not valid',
      'content/talks/t.md:7: error: "speakers[1].name" is not valid',
    ]);
    site.write({ "content/talks/t.md": talk("East", "Bob") });
    await site.build();
    assert.deepEqual(site.texts("talks/t/index.html", "p"), ["roomName,price,starts,speakers,seats 40 19 1"]);
    assert.ok(!site.has("talks/_schema.ts"));
    assert.deepEqual(pagesRendered(await site.build()), []);
  });
}

Deno.test("an error is at the line that states the value, wherever that is", async () => {
  const cases = [
    [{ "a.md": page("title: A", "level: deep") }, 'a.md:1: error: "level" is missing'],
    [{ "a.md": page("title: A\nlevl: 1") }, 'a.md:3: error: "level" is missing'],
    [{ "a.md": page("other:\n  level: 1\nlevel: x") }, 'a.md:4: error: "level" is not'],
    [{ "a.md": page("title: A\nparams:\n  level: x") }, 'a.md:4: error: "level" is not'],
    [
      { "a.md": page("level: 1\nhosts:\n- name: A\n- age: 3\n- name: B") },
      'a.md:5: error: "hosts[1].name" is missing',
    ],
    [
      { "a.md": page("level: 1\nhosts:\n  - pet:\n      name: A\n    name: 1") },
      'a.md:6: error: "hosts[0].name"',
    ],
    [
      { "a.md": page("level: 1\nhosts: [{ name: A }, { name: 1 }]\nname: B") },
      'a.md:3: error: "hosts[1].name"',
    ],
    [
      { "a.md": '+++\nlevel = 1\n[[hosts]]\nname = "A"\n[[hosts]]\nname = 1\n+++' },
      'a.md:6: error: "hosts[1].name"',
    ],
    [{ "a.md": page("level: 9.50") }, 'a.md:2: error: "level" is not valid: Too big'],
    [{ "a.md": page("level: 1\ncode: 007") }, 'a.md:3: error: "code" is not valid: Too small'],
    [{ "a.md": page("level: 1\nroomname: East") }, 'a.md:3: error: "roomname" is not read'],
    [
      { "a.md": "A", "_index.md": page("title: T\ncascade:\n  level: x") },
      '_index.md:4: error: "level" is not',
    ],
    [{ "a.page.mdx": page("title: A\nlevel: x") }, 'a.page.mdx:3: error: "level" is not'],
    [
      { "a.page.tsx": 'export default () => null;\nexport const frontMatter = {\n  level: "x",\n};' },
      "a.page.tsx:3: ",
    ],
    [{ "_content.ts": 'export default () => [{ path: "r" }];' }, '_content.ts#r: error: "level" is missing'],
  ];
  const schema = zod(`level: z.number().max(5), roomName: z.string().default("Hall"),
    code: z.string().min(4).optional(), hosts: z.array(z.object({ name: z.string() })).optional()`);
  for (const [files, expected] of cases) {
    const inFolder = Object.entries({ ...files, "_schema.ts": schema }).map((
      [path, text],
    ) => [`content/t/${path}`, text]);
    using site = new TestSite(Object.fromEntries(inFolder));
    const lines = firstLines(await site.attempt());
    assert.deepEqual(lines.map((line) => line.slice("content/t/".length).slice(0, expected.length)), [
      expected,
    ], `${lines}`);
  }
});

Deno.test("schemas apply to the published regular pages in and below their folders, the nearest last", async () => {
  using site = new TestSite({
    ...showing("JSON.stringify([page.params.kind, page.params.size, page.param('meta'), page.params.level])"),
    "content/t/_schema.ts": zod(`level: z.number(), kind: z.string().default("talk"),
      meta: z.object({ maxAge: z.number().default(1) }).optional()`),
    "content/t/w/_schema.ts": zod(
      'kind: z.string().default("workshop"), size: z.number().transform(async (n) => n + 1)',
    ),
    "content/t/_index.md": page("cascade:\n  level: 2"),
    "content/t/draft.md": page("draft: true\nlevel: x"),
    "content/t/b/index.md": page("meta: { ownKey: 5 }"),
    "content/t/b/part.md": page("level: x"),
    "content/t/w/a.md": page("size: 1"),
    "content/talks.md": page("level: x"),
  });
  await site.build();
  assert.deepEqual(site.texts("t/b/index.html", "p"), ['["talk",null,{"ownKey":5,"maxAge":1},2]']);
  assert.deepEqual(site.texts("t/w/a/index.html", "p"), ['["workshop",2,null,2]']);
  assert.deepEqual(site.texts("talks/index.html", "p"), ['[null,null,null,"x"]']);
});

Deno.test("a fault of the schema itself is reported once, in its file", async () => {
  const cases = [
    ["export const schema = 1;", /^content\/_schema\.ts:1: error: the file has no default export/],
    [
      "export default { level: String };",
      /:1: error: the default export is an object, and no Standard Schema/,
    ],
    ["export default {", /^content\/_schema\.ts:1:\d+: error: /],
    [
      zod("a: z.any().transform((a) =>\n  a.b.c)"),
      /_schema\.ts:3:\d+: error: Cannot read.*while checking content\/a\.md/,
    ],
    [zod("a: z.any().transform(() => new Set())"), /_schema\.ts: error: params\.a is a Set.*content\/a\.md/],
  ];
  for (const [schema, expected] of cases) {
    using site = new TestSite({
      "content/_schema.ts": schema,
      "content/a.md": page("a: 1"),
      "content/b.md": page("a: 1"),
    });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, `${problems}`);
    assert.match(problems[0], expected);
  }
});

Deno.test("an edit of a schema renders only the pages whose params it changes", async () => {
  using site = new TestSite({
    ...showing("page.params.seats"),
    "layouts/list.tsx": "export default () => <html />;",
    "layouts/404.tsx": "export default () => <html />;",
    "content/_schema.ts": zod("seats: z.number().default(40)"),
    "content/a.md": page("title: A"),
    "content/b.md": page("seats: 5"),
  });
  await site.build();
  site.write({ "content/_schema.ts": zod("seats: z.number().max(99).default(40)") });
  assert.deepEqual(pagesRendered(await site.build()), []);
  site.write({ "content/_schema.ts": zod("seats: z.number().default(500)") });
  assert.deepEqual(pagesRendered(await site.build({ threads: 2 })), ["a/index.html"]);
  assert.deepEqual(site.texts("a/index.html", "p"), ["500"]);
});

Deno.test("the preview follows a schema, what it imports, and front matter", async () => {
  using site = new TestSite({
    ...showing("page.params.seats + ' seats'"),
    "seats.ts": "export default 40;",
    "content/_schema.ts": `import seats from "../seats.ts";\n${zod("seats: z.number().default(seats)")}`,
    "content/a.md": page("title: A"),
  });
  await using server = await preview(site);
  await server.until("/a/", /40 seats/);
  site.write({ "seats.ts": "export default 50;" });
  await server.until("/a/", /50 seats/);
  site.write({ "content/a.md": page("seats: many") });
  await server.until("/a/", /is not valid/);
  site.write({ "content/_schema.ts": zod("seats: z.string().toUpperCase()") });
  await server.until("/a/", /MANY seats/);
  site.write({ "content/_schema.ts": null });
  await server.until("/a/", /many seats/);
});

Deno.test("LayoutProps types params, and a layout that imports the type is not rendered again", async () => {
  const layout = (key) =>
    `import type { LayoutProps, PageView } from "gossamer";
    import type { z } from "npm:zod@4.6.7";
    import type schema from "../content/_schema.ts";
    const Title = ({ page }: { page: PageView }) => <b>{page.title}</b>;
    export default ({ page }: LayoutProps<z.output<typeof schema>>) => <p><Title page={page} />{page.params.${key}.toFixed()}</p>;`;
  using site = new TestSite({
    "content/_schema.ts": zod("seats: z.number().default(40)"),
    "content/a.md": page("title: A"),
    "layouts/single.tsx": layout("seats"),
    "other/slip.tsx": layout("chairs"),
  });
  await command(["init"], site);
  const { stderr } = await run(Deno.execPath(), ["check", "."], { cwd: site.root });
  assert.deepEqual([...new Set(stderr.match(/(?<=at file:.*\/site\/)[^:]+/g))], ["other/slip.tsx"], stderr);
  await site.build();
  assert.deepEqual(pagesRendered(await site.build()), []);
});
