import assert from "node:assert/strict";
import { designedSite } from "../support/assets.js";
import { preview } from "../support/preview.js";
import { page } from "../support/site.js";

const component = (module, name = "box") =>
  `import styles from "${module}";\nexport default ({ children }) => <p class={styles.${name}}>{children}</p>;`;
const sheetsOf = (site, path) =>
  site.select(path, "link[rel=stylesheet]").map(({ attributes }) =>
    attributes.href.replace(/^\/shop\/|\?.*/g, "")
  );
/** All that a page loads, with each class that its first paragraph has as a digit. */
function rulesOf(site, path = "a/index.html") {
  const classes = site.select(path, "p")[0].attributes.class?.split(" ") ?? [];
  const css = sheetsOf(site, path).map((sheet) => site.read(sheet).trim()).join("");
  return classes.reduce((css, name, index) => css.replaceAll(`.${name}`, `.${index}`), css);
}

Deno.test("a page loads the modules of its own layout, shortcodes and TSX, and namesakes stay apart", async () => {
  using site = designedSite("", {
    "layouts/single.tsx": component("./a/x.module.css"),
    "layouts/a/x.module.css": ".box { top: 1px }",
    "layouts/shortcodes/note.tsx": component("../b/x.module.css"),
    "layouts/b/x.module.css": ".box { top: 2px }",
    "content/b.md": page("title: B", "{{< note >}}"),
    "content/c/index.page.tsx": component("./c.module.css"),
    "content/c/c.module.css": ".box { top: 3px; background: url(dot.svg) }",
    "content/c/dot.svg": "<svg/>",
  });
  await site.build();
  assert.equal(rulesOf(site), ".0{top:1px}");
  const [, inner] = site.read("b/index.html").match(/(?<=<p class=")\w+/g);
  assert.equal(rulesOf(site, "b/index.html"), `.0{top:1px}.${inner}{top:2px}`);
  const [, picture] = /top:3px;background:url\(\.\.\/([^?)]*)/.exec(rulesOf(site, "c/index.html"));
  assert.equal(site.read(`gossamer/${picture}`), "<svg/>");
  assert.deepEqual(sheetsOf(site, "index.html"), []);
  assert.deepEqual(site.files().filter((path) => path.includes("module")), []);
});

Deno.test("what two modules compose is loaded once, before both, and after the site's own styles", async () => {
  using site = designedSite('<link rel="stylesheet" href="/main.css" />', {
    "assets/main.css": "p { top: 0 }",
    "layouts/base.module.css": ".plain { top: 1px }",
    "layouts/a.module.css": '.box { composes: plain from "./base.module.css"; top: 2px }',
    "layouts/b.module.css":
      '.my-box { composes: plain from "./base.module.css"; top: 3px } :global(.dark) a { top: 4px }',
    "layouts/single.tsx": `import { box } from "./a.module.css";\nimport b from "./b.module.css";
      export default () => <p class={box + " " + b["my-box"]} />;`,
  });
  await site.build();
  assert.equal(rulesOf(site), "p{top:0}.0{top:1px}.1{top:2px}.3{top:3px}.dark a{top:4px}");
});

Deno.test("a module may be in Sass, or use Tailwind's @apply", async () => {
  using site = designedSite("", {
    "assets/_ink.scss": "$top: 1px;",
    "layouts/a.module.scss": '@use "ink"; .box { &-wide { top: ink.$top } }',
    "layouts/b.module.css": '@reference "tailwindcss"; .box { @apply block; }',
    "layouts/single.tsx": `import a from "./a.module.scss";\nimport b from "./b.module.css";
      export default () => <p class={a["box-wide"] + " " + b.box} />;`,
  });
  await site.build();
  assert.equal(rulesOf(site).replace(/\s*\/\*.*?\*\/\s*/g, ""), ".0{top:1px}.1{display:block}");
});

Deno.test("after each edit an incremental build equals a whole one", async () => {
  const island = (imports) => `${imports}\nexport default () => <i />;`;
  using site = designedSite("", {
    "assets/_name.scss": "$name: box;",
    "layouts/a.module.scss": '@use "name"; .box { top: 0 } .#{name.$name} { left: 0 }',
    "layouts/b.module.css": '@import "./ink.css"; .box { top: 1px }',
    "layouts/ink.css": "a { top: 0 }",
    "layouts/Box.island.tsx": island(""),
    "layouts/single.tsx": `import a from "./a.module.scss";\nimport Box from "./Box.island.tsx";
      export default ({ page, children }) => <p class={Object.values(a).join(" ")}>{page.title === "B" && <Box />}{children}</p>;`,
    "layouts/shortcodes/note.tsx": component("../b.module.css"),
    "content/b.md": page("title: B"),
  });
  const edits = [
    { "assets/_name.scss": "$name: wide;" },
    { "content/a.md": page("title: A", "{{< note >}}") },
    { "layouts/ink.css": "a { top: 1px }" },
    { "layouts/b.module.css": '.box { composes: wide from "./a.module.scss"; top: 2px }' },
    { "layouts/Box.island.tsx": island('import "./b.module.css";'), "content/a.md": page("title: A") },
    { "layouts/Box.island.tsx": island("") },
  ];
  await site.build();
  for (const edit of edits) {
    const before = site.snapshot();
    site.write(edit);
    await site.build();
    const after = site.snapshot();
    assert.notDeepEqual(after, before);
    assert.deepEqual((await site.build()).rendered, []);
    await site.build({ force: true });
    assert.deepEqual(after, site.snapshot(), Object.keys(edit).join());
  }
  assert.equal(site.files().filter((path) => path.startsWith("gossamer/styles/")).length, 1);
});

Deno.test("a preview follows a module's rules, its names and its partials", async () => {
  using site = designedSite("", {
    "assets/_name.scss": "$name: one;",
    "layouts/a.module.scss": '@use "name"; .#{name.$name} { top: 1px }',
    "layouts/single.tsx": 'import a from "./a.module.scss";\nexport default () => <p>{Object.keys(a)}</p>;',
  });
  await using running = await preview(site);
  const [sheet] = /gossamer\/styles\/[^"]+/.exec((await running.get("a/")).text);
  site.write({ "assets/_name.scss": "$name: two;" });
  await running.until("a/", /<p>two</);
  await running.until(sheet, /_two \{/);
  site.write({ "layouts/a.module.scss": ".three { top: $none }" });
  await running.until("a/", /a\.module\.scss:1:15: error/);
  site.write({ "layouts/a.module.scss": ".three { top: 2px }" });
  await running.until(sheet, /_three \{\s+top: 2px/);
});

Deno.test("a mistake in a module, or in its use, is reported once at its line", async () => {
  const cases = [
    [
      ".bix { top: 0 }",
      /^layouts\/single\.tsx:2:\d+: warning: layouts\/a\.module\.css has no class "box"[^]*"bix"/,
    ],
    ["\n\n.box { color red }", /^layouts\/a\.module\.css:3:\d+: warning: Expected ":"/],
    [
      "\n\n.box { top: url(gone.png) }",
      /^layouts\/a\.module\.css:3: warning: the image "gone\.png" is missing/,
    ],
    [
      '\n\n@import "gone.css"; .box {}',
      /^layouts\/a\.module\.css:3:\d+: error: the import "gone\.css" is missing/,
    ],
    [
      '\n.box { composes: a from "./gone.module.css" }',
      /^layouts\/a\.module\.css:2:\d+: error: .* is missing/,
    ],
    ['\n.box { composes: a from "./b.css" }', /^layouts\/a\.module\.css:2:\d+: error: .* is no CSS module/],
    [
      '\n.box { composes: none from "./b.module.css" }',
      /^layouts\/a\.module\.css:2:\d+: error: .*"none" never appears in "layouts\/b\.module\.css"/,
    ],
    ["\n.box a { composes: b }\n.b {}", /^layouts\/a\.module\.css:2:\d+: warning: "composes" only works/],
  ];
  using site = designedSite("", {
    "layouts/single.tsx": component("./a.module.css"),
    "layouts/b.module.css": ".a {}",
    "layouts/b.css": ".a {}",
  });
  for (const [css, expected] of cases) {
    site.write({ "layouts/a.module.css": css });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, `${css} ${problems}`);
    assert.match(problems[0], expected);
  }
});

Deno.test("a module still serves as text in a layout, and a script is told that it gets no more", async () => {
  using site = designedSite('<script src="/a.ts" />', {
    "assets/a.module.css": ".box{top:0}",
    "assets/a.ts": 'import a from "./a.module.css"; alert(a.box);',
    "layouts/single.tsx":
      'import css from "../assets/a.module.css";\nexport default () => <style>{css}</style>;',
  });
  assert.match(
    (await site.attempt()).problems.join(),
    /^assets\/a\.ts:1:\d+: warning: .* in a script gives its text/,
  );
  assert.match(site.read("a/index.html"), /<style>\.box\{top:0\}<\/style>/);
});

Deno.test("a page loads a plugin's modules if it has one of its fences", async () => {
  using site = designedSite("", {
    "gossamer.plugins.tsx": `import styles from "./a.module.css";
      export default [{ name: "box", transform: (blocks) => blocks, fences: { box: () => <p class={styles.box} /> } }];`,
    "a.module.css": ".box { top: 1px }",
    "content/b.md": page("title: B", "```box\n```"),
  });
  await site.build();
  assert.equal(rulesOf(site, "b/index.html"), ".0{top:1px}");
  assert.deepEqual(sheetsOf(site, "a/index.html"), []);
});
