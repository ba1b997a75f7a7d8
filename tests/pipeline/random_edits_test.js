import assert from "node:assert/strict";
import { check, fc } from "../support/property.js";
import { BASE_URL, filesBelow, page, TestSite } from "../support/site.js";

const SOURCES = [
  "a",
  "b",
  "_index",
  "s/_index",
  "s/a",
  "s/b.de",
  "s/b",
  "s/t/_index",
  "s/t/c/index",
  "tags/x/_index",
]
  .map((name) => `content/${name}.md`);
const FRONT_MATTER = [
  "title: One",
  "title: Two",
  "weight: 2",
  "date: 2020-01-01",
  "date: 2021-01-01",
  "draft: true",
  "tags: [x]",
  "tags: [x, y]",
  "slug: moved",
  "menu: main",
  "hidden: true",
  "aliases: [/old/]",
  "description: About",
  "cascade: {color: red}",
  "color: blue",
];
const TEXTS = [
  "Words.",
  "# Top",
  "## Part",
  "[a](/a#part)",
  "[b](b.md)",
  '{{% include "note.md" %}}',
  '{{% include "/s/a" %}}',
  "{{% children %}}",
  "{{< param color >}}",
  "[file](/file.txt)",
  "[asset](asset.txt)",
  "{{% resources %}}",
  "```js\nlet a\n```",
  "<!--more-->",
];
const OTHERS = {
  "note.md": ["## Part", "A note."],
  "static/file.txt": ["1", "22"],
  "assets/asset.txt": ["1", "22"],
  "content/s/t/c/extra.txt": ["1", "22"],
  "data/d.json": ['{"n": 1}', '{"n": 2}'],
  "i18n/de.toml": ['home = "Heim"', 'home = "Anfang"'],
};
const CONFIGURATIONS = [
  "",
  "paginate = 1\n",
  'fallbackContent = true\n[outputs]\nsection = ["html", "rss", "print", "json"]\n',
]
  .map((more) => `${BASE_URL}${more}[languages.en]\nweight = 1\n[languages.de]\nweight = 2\n`);
const layoutWith = (mark) =>
  `export default ({ page, site, children }) => <html>${mark}{children}{JSON.stringify([
  page.params, page.lastmod, site.data.d, site.title, site.t("home"), page.parent?.title, page.next?.url, page.previous?.plain,
  page.paginate().items.map((each) => [each.title, each.plainSummary]), page.terms().map((term) => term.children.length),
  page.translations.map((each) => each.url), page.resources.map(({ name, size }) => [name, size]), site.pages.map((each) => each.title),
  site.menus.main?.map(({ name, current }) => [name, current]), site.getPage("/a")?.wordCount,
])}</html>;`;

const edits = (others) =>
  fc.array(
    fc.oneof(
      {
        weight: 6,
        arbitrary: fc.record({
          path: fc.constantFrom(...SOURCES),
          text: fc.tuple(
            fc.subarray(FRONT_MATTER, { maxLength: 4 }),
            fc.shuffledSubarray(TEXTS, { maxLength: 3 }),
          )
            .map(([head, body]) => page(head.join("\n"), body.join("\n\n"))),
        }),
      },
      {
        weight: Math.ceil(Object.keys(others).length / 3),
        arbitrary: fc.constantFrom(
          ...Object.entries(others).flatMap(([path, texts]) => texts.map((text) => ({ path, text }))),
        ),
      },
      { weight: 2, arbitrary: fc.record({ append: fc.nat(), text: fc.constantFrom(...TEXTS) }) },
      fc.record({ rename: fc.nat(), path: fc.constantFrom(...SOURCES) }),
      fc.record({ remove: fc.nat() }),
    ),
    { minLength: 10, maxLength: 14 },
  );

function apply(site, edit) {
  const files = filesBelow(site.root).filter((path) =>
    !/^(\.gossamer|public|fresh|hugo\.toml|layouts|word\.ts)/.test(path)
  );
  const pages = files.filter((path) => SOURCES.includes(path)),
    pick = (list, number) => list[number % list.length];
  const read = (path) => Deno.readTextFileSync(site.path(path));
  if ("remove" in edit) site.write(files.length ? { [pick(files, edit.remove)]: null } : {});
  else if (!("append" in edit || "rename" in edit)) site.write({ [edit.path]: edit.text });
  else if (pages.length) {
    const path = pick(pages, edit.append ?? edit.rename), text = read(path);
    site.write(
      "append" in edit ? { [path]: `${text}\n${edit.text}\n` } : { [path]: null, [edit.path]: text },
    );
  }
}

const LAYOUTS = {
  "layouts/single.tsx": ["1", "2"].map(layoutWith),
  "layouts/list.tsx": ["3", "4"].map(layoutWith),
};
const tsxPage = (frontMatter, body) =>
  `import { word } from "../word.ts";
  export const frontMatter = { ${frontMatter} };
  export default ({ site }) => <p id="part">{word} ${body}</p>;`;
const frameWith = (head) =>
  `import Mark from "./Mark.island.tsx";
  export default ({ page, site, children }) => <html><head>${head}</head><body>
    <Mark title={page.title} />{site.t("home")}{site.data.m}{children}
    {page.children.map((each) => <a href={each.url}>{each.title}{each.summary}</a>)}
  </body></html>;`;
/** Every kind of source that a site of its own design has. */
const DESIGN = {
  "hugo.toml": CONFIGURATIONS.map((text) => `theme = "plain"\n${text}`),
  "word.ts": ["one", "two"].map((word) => `export const word = "${word}";`),
  "content/p.page.tsx": [
    tsxPage('title: "P", tags: ["x"]', '<a href="/a/#part">A</a>'),
    tsxPage('title: "Q", menu: "main"', '{site.data.m} {site.getPage("/s/r1")?.plain}'),
    tsxPage("draft: true", ""),
  ],
  "content/p.de.page.tsx": [tsxPage("", "{site.pages.length}"), tsxPage('slug: "seite"', "")],
  "content/s/_content.ts": [
    "export default ({ data }) => data.rows ?? [];",
    "export default ({ data, language }) => [{ path: `t/${language}`, markdown: `${data.m}` }];",
  ],
  "data/rows.json": [
    [{ path: "r1", markdown: "[p](/p#part)" }, { path: "r2", frontMatter: { tags: ["y"] } }],
    [{ path: "r1", markdown: "{{< motto >}}" }, { path: "r2", frontMatter: { weight: 1 } }],
    [{ path: "r2", markdown: '{{% include "note.md" %}}' }],
  ].map((rows) => JSON.stringify(rows)),
  "data/m.ts": ["export default 1;", 'export { word as default } from "../word.ts";'],
  "layouts/Mark.island.tsx": ["b", "i"].map((tag) =>
    `export default ({ title }) => <${tag}>{title}</${tag}>;`
  ),
  "layouts/shortcodes/motto.tsx": ["export default ({ site }) => <q>{site.data.m}</q>;"],
  "layouts/base.tsx": [
    frameWith('<link rel="stylesheet" href="/main.css" />'),
    frameWith('<script type="module" src="/app.ts" />'),
  ],
  "assets/main.css": ['@import "./ink.css";', "p { background: url(asset.txt) }"],
  "assets/ink.css": ["p { color: red }", "p { color: tan }"],
  "assets/app.ts": ['import { word } from "../word.ts"; alert(word);', "alert(1);"],
  "themes/plain/assets/main.css": ["p { top: 0 }", "p { top: 1px }"],
  "themes/plain/assets/ink.css": ["p { color: blue }"],
  "themes/plain/layouts/single.tsx": ["5", "6"].map(layoutWith).map((text) =>
    text.replaceAll("html>", "div>")
  ),
  "themes/plain/data/m.json": ["3", "4"],
  "themes/plain/i18n/de.toml": ['home = "Start"', 'home = "Beginn"'],
  "themes/plain/static/file.txt": ["3", "44"],
};
const pluginsWith = (mark) =>
  `import { mapTree, parse } from "gossamer";
  import { word } from "./word.ts";
  export default [{
    name: "all",
    formats: { note: (text) => ({ frontMatter: { title: word, tags: [text[0]] }, blocks: parse(text).blocks }) },
    transform: (blocks, { page, site, readText }) => mapTree(blocks, {
      text: (node) => ({ ...node, text: [node.text, site.data.d?.n, page.parent?.title, readText("note.md"), site.getPage("/b")?.plainSummary].join("${mark}") }),
    }),
    fences: { js: ({ text, page }) => <u>{text}{page.next?.title}</u> },
    shortcodes: { children: ({ page }) => page.children.map((each) => each.summary) },
    html: (html, { site }) => html + site.pages.length,
    files: ({ site }) => site.pages.map((page) => ({ path: "api" + page.url + "text", content: page.html })),
  }];`;
const PLUGINS = {
  "gossamer.plugins.tsx": ["+", "-"].map(pluginsWith),
  "word.ts": DESIGN["word.ts"],
  "content/s/n.note": ["x [a](/a)", "y *b*"],
};
const mdxPage = (frontMatter, body) =>
  page(
    frontMatter,
    `import { word } from "../../word.ts";\nimport Mark from "../../layouts/Mark.island.tsx";\n\n${body}`,
  );
const schemaWith = (shape) =>
  `import { z } from "npm:zod@4.6.7";
  import { word } from "../../word.ts";
  export default z.object({ ${shape} });`;
const CHECKED = {
  "layouts/single.tsx": LAYOUTS["layouts/single.tsx"],
  "layouts/Mark.island.tsx": DESIGN["layouts/Mark.island.tsx"],
  "word.ts": DESIGN["word.ts"],
  "content/s/m.page.mdx": [
    mdxPage(
      "tags: [x]",
      "# Top\n\n## Part {word}\n\n{props.page.params.color} [a](/a#part) <Mark title={word} />",
    ),
    mdxPage(
      "title: M",
      '{props.site.data.d?.n} {props.site.getPage("/b")?.plainSummary}\n\n<div>*{word}*</div>',
    ),
    mdxPage("title: M", "{props.page.wordCount} words [b](b.md)\n\n{/* more */}\n\n{props.page.next?.title}"),
  ],
  "content/s/m.de.page.mdx": [mdxPage("", "# {word}"), mdxPage("date: 2022-01-01", "# Oben\n\n{word}")],
  "content/s/_schema.ts": [
    schemaWith("color: z.string().default(word)"),
    schemaWith("Size: z.number().default(1), date: z.date().optional()"),
    schemaWith("size: z.number().default(1)"),
    schemaWith('color: z.literal("blue").optional()'),
  ],
};
const KINDS = [
  ["plugged", PLUGINS, 5],
  ["themed", {}, 12],
  ["TSX", LAYOUTS, 5],
  ["designed", DESIGN, 6],
  ["schema-checked MDX", CHECKED, 4],
];
for (const [kind, code, runs] of KINDS) {
  Deno.test(`after any edits, renames and deletions, a ${kind} site is byte for byte a fresh build`, async () => {
    const others = { ...OTHERS, "hugo.toml": CONFIGURATIONS, ...code };
    const start = Object.fromEntries([
      ...Object.entries(others).map(([path, [text]]) => [path, text]),
      ...SOURCES.slice(0, 7).map((path) => [path, page("title: Start\ntags: [x]", "[a](/a) [b](b.md)")]),
    ]);
    await check(
      fc.asyncProperty(edits(others), async (sequence) => {
        using site = new TestSite(start);
        await site.attempt();
        for (const edit of sequence) {
          apply(site, edit);
          const rebuilt = await site.attempt();
          using fresh = new TestSite(Object.fromEntries(
            filesBelow(site.root).filter((path) => !/^(\.gossamer|public)/.test(path)).map((
              path,
            ) => [path, Deno.readFileSync(site.path(path))]),
          ));
          const built = await fresh.attempt();
          assert.deepEqual(rebuilt.problems, built.problems);
          if (built.ok) assert.deepEqual(site.snapshot(), fresh.snapshot());
        }
      }),
      runs,
    );
  });
}
