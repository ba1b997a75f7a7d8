import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { designedSite } from "../../support/assets.js";

const FILE = /\/shop\/(gossamer\/files\/[\w-]{7}-[\w%]+\.\w+)/g;
const filesNamedIn = (site, path) => [...site.read(path).matchAll(FILE)].map(([, each]) => decodeURI(each));

Deno.test("an imported picture gives one address in a layout, an island and a script, which follows it", async () => {
  using site = designedSite('<script src="/app.ts" />', {
    "assets/app.ts": 'import cup from "./a cup.gif";\nnew Image().src = cup;',
    "assets/a cup.gif": "one",
    "layouts/Cup.island.tsx":
      'import cup from "../assets/a cup.gif";\nexport default () => <img src={cup} />;',
    "layouts/logo.svg": "<svg/>",
    "layouts/single.tsx": `import Cup from "./Cup.island.tsx";
      import logo from "./logo.svg?url";
      import text from "./logo.svg";
      export default () => <p title={text}><Cup /><img src={logo} /></p>;`,
  });
  for (const bytes of ["one", "two"]) {
    site.write({ "assets/a cup.gif": bytes, "layouts/logo.svg": `<svg id="${bytes}"/>` });
    await site.build();
    const [cup, logo] = filesNamedIn(site, "a/index.html");
    assert.deepEqual([site.read(cup), site.read(logo)], [bytes, `<svg id="${bytes}"/>`]);
    assert.equal(site.select("a/index.html", "p")[0].attributes.title, site.read(logo));
    const island = site.files().find((path) => path.startsWith("gossamer/islands/Cup"));
    assert.deepEqual([island, "app.js"].flatMap((path) => filesNamedIn(site, path)), [cup, cup]);
    assert.equal(site.files().filter((path) => path.startsWith("gossamer/files/")).length, 2);
  }
});

Deno.test("an import that other tools would make more of says what to do, once", async () => {
  const cases = [
    ['import "./a.css";', /:1:9: warning: importing "\.\/a\.css" styles no page/],
    ['import "./a.scss";', /:1:9: warning: importing "\.\/a\.scss" styles no page/],
    ['import a from "./a.scss"; alert(a);', /error: importing "\.\/a\.scss" does not compile it/],
    ['import a from "./a.css?url"; alert(a);', /error: "\?url" would publish a\.css uncompiled/],
    ['import "npm:temml/dist/Temml-Local.css";', /error: the stylesheet .* cannot be imported as code/],
  ];
  for (const [code, expected] of cases) {
    using site = designedSite("", {
      ...Object.fromEntries(["css", "scss"].map((ending) => [`layouts/a.${ending}`, "a {}"])),
      "layouts/Box.island.tsx": `${
        code.replace("alert", "export const a2 = String")
      }\nexport default () => <b />;`,
      "layouts/single.tsx": 'import Box from "./Box.island.tsx";\nexport default () => <Box />;',
    });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1, `${code} ${problems}`);
    assert.match(problems[0], /^layouts\/Box\.island\.tsx:1:/);
    assert.match(problems[0], expected);
  }
});

Deno.test("the text of a picture is not taken for its address", async () => {
  using site = designedSite("", {
    "layouts/logo.svg": "<svg/>",
    "layouts/single.tsx": 'import logo from "./logo.svg";\nexport default () => <img src={logo} />;',
  });
  assert.match(
    (await site.attempt()).problems.join(),
    /^layouts\/single\.tsx:2:\d+: error: .* text of a file/,
  );
});

Deno.test("the integrity of a compiled file is that of the result, and any other stays", async () => {
  using site = designedSite(
    '<link integrity="sha256-old" rel="stylesheet" href="/main.css" /><script src="/a.min.js" integrity="kept" />',
    { "assets/a.min.js": "", "content/a.md": '<script src="/app.ts" integrity=""></script>' },
  );
  const digestOf = (path) => `sha384-${createHash("sha384").update(site.read(path)).digest("base64")}`;
  for (const number of [1, 2]) {
    site.write({
      "assets/main.css": `a { top: ${number}px }`,
      "assets/app.ts": `alert(${number} as number);`,
    });
    await site.build();
    assert.deepEqual(
      site.select("a/index.html", "[integrity]").map(({ attributes }) => attributes.integrity),
      [digestOf("main.css"), "kept", digestOf("app.js")],
    );
  }
});

Deno.test("an import of types alone, or one that is not used, counts for nothing", async () => {
  using site = designedSite("", {
    "layouts/types.ts": "export type A = 1;",
    "layouts/single.tsx": `import { type LayoutProps } from "gossamer";
      import { A } from "./types.ts";
      import unused from "./a.css";
      export default ({ children }: LayoutProps & A) => children;`,
  });
  await site.build();
  assert.deepEqual((await site.build()).rendered, []);
});

Deno.test("the addresses in styles, in SVG and in objects get the base path, and their files are published", async () => {
  const body =
    `<p style="background: url('/a.gif'), url(#b), url('data:,url(%23c)')" /><p style={{ top: 0, maskImage: "url(/b.gif)" }} />
    <svg><use xlinkHref="/c.gif" /></svg><object data="/d.gif" />`;
  using site = designedSite('<link rel="stylesheet" href="/css/main.css" />', {
    "assets/css/main.css": 'a { background: image-set("/e.gif" 1x, "../f.gif" 2x type("image/gif")) }',
    ...Object.fromEntries([..."abcdef"].map((name) => [`assets/${name}.gif`, name])),
  }, body);
  await site.build();
  assert.deepEqual(
    site.read("a/index.html").match(/[\w/]+(?=\.gif)/g),
    [..."abcd"].map((name) => `/shop/${name}`),
  );
  assert.deepEqual(site.read("css/main.css").match(/[./\w]+(?=\.gif)/g), ["../e", "../f"]);
  assert.equal(site.files().filter((path) => path.endsWith(".gif")).length, 6);
});
