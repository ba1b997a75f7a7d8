import assert from "node:assert/strict";
import { command } from "../support/command.js";
import { layout } from "../support/layouts.js";
import { preview } from "../support/preview.js";
import { BASE_URL, page, TestSite } from "../support/site.js";

const FRAME = { "layouts/base.tsx": layout("<h1>{page.title}</h1><main>{children}</main>") };
const ADAPTER = "content/goods/_content.ts";
const FROM_ROWS = { ...FRAME, [ADAPTER]: "export default ({ data }) => data.rows;" };
const rows = (...pages) => ({ "data/rows.json": JSON.stringify(pages) });
const textOf = (site, folder) => site.texts(`${folder}/index.html`, "main")[0].trim();

Deno.test("pages from data are byte for byte those of the same Markdown files", async () => {
  const pages = [
    ["_index", { title: "Goods", cascade: { tags: ["all"] } }, "{{% children %}}"],
    [
      "Tin pot",
      { Title: "Tin", date: "2024-05-01", menu: "main" },
      'See [clay](old/clay.md#care), {{< ref "v1.2" >}}.',
    ],
    ["old/_index", { weight: 1 }, ""],
    ["old/clay", { tags: ["earth"], aliases: ["/mud/"] }, "# Clay\n\n## Care\n\nNone."],
    ["v1.2", { slug: "next" }, '{{% include "/goods/old/clay" %}}'],
    ["soon", { draft: true }, "Secret"],
  ];
  // The sidebar names its branches after their sources.
  const settings = `${BASE_URL}[params]\nsidebarmenus = false`;
  using files = new TestSite({
    "gossamer.toml": settings,
    ...Object.fromEntries(
      pages.map(([path, head, text]) => [`content/goods/${path}.md`, `${JSON.stringify(head)}\n${text}`]),
    ),
  });
  using data = new TestSite({
    "gossamer.toml": settings,
    [ADAPTER]: FROM_ROWS[ADAPTER],
    ...rows(...pages.map(([path, frontMatter, markdown]) => ({ path, frontMatter, markdown }))),
  });
  await files.build();
  assert.equal((await data.build()).held.size, 1);
  assert.deepEqual(data.snapshot(), files.snapshot());
  assert.match(
    (await command(["list"], data)).stdout,
    /\/goods\/tin-pot\/ +Tin +\(content\/goods\/_content\.ts/,
  );
});

Deno.test("an adapter may return, await or yield its pages, or be the list itself", async () => {
  const list = '[{ path: 7, markdown: "Seven" }]';
  for (
    const exported of [
      list,
      `async () => ${list}`,
      `function* () { yield* ${list}; }`,
      `async function* () { yield* ${list}; }`,
    ]
  ) {
    using site = new TestSite({ ...FRAME, [ADAPTER]: `export default ${exported}` });
    await site.build();
    assert.equal(textOf(site, "goods/7"), "Seven");
  }
});

Deno.test("text from data is never taken for front matter or macros", async () => {
  using site = new TestSite({
    ...FROM_ROWS,
    ...rows({ path: "a", markdown: "---\r\nurl: /x/\r\n---" }, { path: "b", markdown: "@T Other" }),
  });
  await site.build();
  assert.deepEqual([textOf(site, "goods/a"), textOf(site, "goods/b")], ["url: /x/", "@T Other"]);
});

Deno.test("an adapter serves each language that has none of its own beside it", async () => {
  const adapter = (mark) =>
    `export default ({ language }) => [{ path: "shop.de", markdown: \`${mark} \${language} \${language.isDefault}\` }];`;
  using site = new TestSite({
    "gossamer.toml": "[languages.en]\n[languages.de]\n[languages.fr]",
    "layouts/single.tsx": layout("<main>{page.plain} {page.translations.length}</main>"),
    [ADAPTER]: adapter("shared"),
    "content/goods/_content.fr.ts": adapter("own"),
  });
  await site.build();
  assert.deepEqual(["", "de/", "fr/"].map((prefix) => textOf(site, `${prefix}goods/shop.de`)), [
    "shared en true 2",
    "shared de false 2",
    "own fr false 2",
  ]);
});

Deno.test("a changed row renders only its page, and one that is gone takes its page along", async () => {
  const [a, b, c] = ["a", "b", "c"].map((path) => ({ path, markdown: path }));
  using site = new TestSite({ ...FROM_ROWS, ...rows(a, b, c) });
  const renderedAfter = async (...pages) => {
    site.write(rows(...pages));
    return (await site.build()).rendered.filter((path) => /^goods\/\w\//.test(path));
  };
  await site.build();
  assert.deepEqual(await renderedAfter(c, b, a), []);
  assert.deepEqual(await renderedAfter(a, { ...b, markdown: "New" }, c), ["goods/b/index.html"]);
  assert.deepEqual(await renderedAfter({ ...a, frontMatter: { title: "New" } }, c), ["goods/a/index.html"]);
  assert.ok(!site.has("goods/b/index.html"));
});

Deno.test("a message about a page's text names the adapter, the page and the line of that text", async () => {
  using site = new TestSite({
    ...FROM_ROWS,
    ...rows({ path: "tin", markdown: "One\n[two](/nope/)", title: "T" }),
  });
  assert.deepEqual((await site.attempt()).problems.map((each) => each.split("\n")[0]), [
    `${ADAPTER}: warning: a page's key "title" is not read`,
    `${ADAPTER}#tin:2: warning: the link "/nope/" leads nowhere in the site`,
  ]);
});

Deno.test("a preview follows the data, the adapter and what that imports", async () => {
  using site = new TestSite({ ...FROM_ROWS, ...rows({ path: "a", markdown: "First" }) });
  await using server = await preview(site);
  site.write(rows({ path: "a", markdown: "Second" }));
  await server.until("goods/a/", /Second/);
  site.write({
    "rows.ts": 'export default [{ path: "a", markdown: "Third" }];',
    [ADAPTER]: 'export { default } from "../../rows.ts";',
  });
  await server.until("goods/a/", /Third/);
  site.write({ "rows.ts": 'export default [{ path: "a", markdown: "Fourth" }];' });
  await server.until("goods/a/", /Fourth/);
});

const adapter = (code) => ({ [ADAPTER]: code });
for (
  const [fault, files, message] of [
    [
      "an exception",
      adapter('export default function* () {\n  throw new Error("no stock");\n}'),
      /ts:2:9: error: no stock$/,
    ],
    ["an exception as it loads", adapter("\nnull.a;"), /_content\.ts:2:6: error: Cannot read/],
    ["a syntax error", adapter("export default ("), /_content\.ts:1:17: error: Unexpected end/],
    [
      "no default export",
      adapter("export const pages = [];"),
      /_content\.ts:1: error: the file has no default/,
    ],
    ["no list", adapter("export default () => {};"), /_content\.ts: error: .*list of pages, not undefined/],
    ["malformed data", { "data/rows.json": "[" }, /^data\/rows\.json:1: error: malformed JSON/],
    ["a row that is no page", rows("tin"), /page 1 must be \{ path, frontMatter, markdown \}, not a string/],
    ["no path", rows({ path: "a" }, {}), /the path of page 2 must be text, not undefined/],
    ["an empty path", rows({ path: " " }), /the path of page 1 is empty/],
    ["a path above the top", rows({ path: "..\\../out" }), /leads out of the site/],
    ["a path to a host", rows({ path: "https://example.org/a" }), /leads out of the site/],
    [
      "a url above the top",
      rows({ path: "a", frontMatter: { url: "/../out" } }),
      /^content\/goods\/_content\.ts#a: error/,
    ],
    [
      "markdown that is no text",
      rows({ path: "a", markdown: [] }),
      /markdown of "a" must be text, not a list/,
    ],
    [
      "front matter that is text",
      rows({ path: "a", frontMatter: "x" }),
      /"a": frontMatter must be keys with values/,
    ],
    [
      "one path twice",
      rows({ path: "a" }, { path: "./a.md" }),
      /pages 1 and 2 both have the path "goods\/a"/,
    ],
    [
      "the address of a file",
      { "content/goods/a.md": page("title: A") },
      /would both be written to goods\/a\/index\.html/,
    ],
  ]
) {
  Deno.test(`an adapter with ${fault} is reported, and the output stays`, async () => {
    using site = new TestSite({ ...FROM_ROWS, ...rows({ path: "a" }) });
    await site.build();
    const before = site.snapshot();
    site.write(files);
    const { ok, problems } = await site.attempt();
    assert.deepEqual([ok, problems.length], [false, 1], problems.join("\n"));
    assert.match(problems[0], message);
    assert.deepEqual(site.snapshot(), before);
  });
}
