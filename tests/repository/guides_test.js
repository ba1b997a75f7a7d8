/** Copies the examples of the README and of each guide into an empty folder, as a reader would. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { readMathFont } from "../../lib/plugins/math/temml.ts";
import { command } from "../support/command.js";
import { examplesOf, readManual } from "../support/manual.js";
import { jpeg } from "../support/pictures.js";
import { filesBelow, page, REPOSITORY, run, TestSite } from "../support/site.js";

const POST = { "content/posts/a.md": page("title: A\ndate: 2025-01-01") };
const picture = (name) => [name, readManual(`pictures/${name}`)];
const valuesOf = (site, path, selector, name) =>
  site.select(path, selector).map(({ attributes }) => attributes[name]);

/** Runs each build command of a publishing recipe, and gives the address that the post then has. */
async function addressesAfter(site, recipe, variables = {}) {
  const addresses = [];
  for (const [, line] of Deno.readTextFileSync(site.path(recipe)).matchAll(/gossamer (build[^'\n]*)/g)) {
    const args = line.replaceAll('"', "").replace(/\$(\w+)/g, (_, name) => variables[name]).split(" ");
    const { code, stderr } = await command(args, site);
    assert.equal(code, 0, stderr);
    addresses.push(...valuesOf(site, "posts/a/index.html", "[rel=canonical]", "href"));
  }
  return addresses;
}

/**
 * `given` is what the reader brings. `opening` looks at the site of the page's first example, and `rest` at
 * that of all its examples.
 */
const GUIDES = {
  "../README.md": {
    given: Object.fromEntries(["dawn.svg", "noon.svg", "dusk.svg"].map(picture)),
    opening(site) {
      assert.deepEqual(site.texts("index.html", "h1, figcaption, p:has(meter)"), [
        "The rowing club",
        "Dawn",
        "Noon",
        "Dusk",
        "5 of 8 seats taken",
      ]);
    },
  },
  "blogs.md": {
    given: { "static/harbour.jpg": await jpeg(64, 48) },
    opening(site) {
      for (const list of ["index.html", "archive/index.html", "tags/swimming/index.html"]) {
        assert.ok(site.texts(list, 'main a[href="/posts/by-the-sea/"]').includes("A day by the sea"), list);
      }
      assert.equal(site.select("posts/by-the-sea/index.html", "main img").length, 1);
      assert.match(site.read("index.html"), /I walk and swim/);
      assert.match(site.read("index.xml"), /We left at dawn/);
    },
  },
  "manuals.md": {
    opening(site) {
      assert.deepEqual(site.texts("use/fill/index.html", "#G-sidebar a"), ["Use", "Fill it", "Boil it"]);
      const edit = "https://github.com/OWNER/NAME/edit/main/docs/use/fill.md";
      assert.ok(valuesOf(site, "use/fill/index.html", "a", "href").includes(edit));
      assert.match(site.read("use/index.print.html"), /upper mark[^]*Press the switch/);
    },
  },
  "own-design.md": {
    opening(site) {
      assert.deepEqual(site.texts("pricing/index.html", "body > nav a, #prices li"), [
        "Kettles",
        "Pricing",
        "1 l: €20",
        "2 l: €40",
      ]);
      assert.match(site.read("site.css"), /max-width:40rem/);
    },
    async rest(site) {
      await site.build();
      assert.deepEqual(site.texts("pricing/index.html", "main > article:not([class]) > h1"), ["Pricing"]);
    },
  },
  "data.md": {
    opening(site) {
      assert.deepEqual(site.texts("kettles/tin/index.html", "h1, .g-prose"), ["Tin kettle", "Boils fast."]);
      assert.match(site.read("tags/earth/index.html"), /Clay pot/);
    },
    async rest(site) {
      await using warehouse = Deno.serve(
        { hostname: "127.0.0.1", port: 0, onListen() {} },
        () => Response.json({ tin: 7 }),
      );
      site.write({ "content/stock.page.tsx": "export default ({ site }) => <b>{site.data.stock.tin}</b>;" });
      const STOCK_URL = `http://127.0.0.1:${warehouse.addr.port}/`;
      const { code, said } = await site.run(["build", "--strict"], { STOCK_URL });
      assert.equal(code, 0, said);
      assert.deepEqual(site.texts("stock/index.html", "main b"), ["7"]);
    },
  },
  "plugins.md": {
    opening(site) {
      assert.deepEqual(site.texts("faq/index.html", '.g-prose a[href="/care/#limescale"]'), ["limescale"]);
      assert.deepEqual(site.texts("care/index.html", '.g-prose a[href="/care/#limescale"]'), []);
    },
    async rest(site) {
      await site.build();
      assert.deepEqual(valuesOf(site, "colours/index.html", '[aria-label="Our enamel"] rect', "fill"), [
        "#c2452d",
        "#f4e9d8",
        "#1d3b53",
      ]);
      assert.equal(site.read("_redirects"), "/cleaning/ /care/ 301\n");
      site.write({
        "gossamer.toml":
          'baseURL = "https://example.org/sub/"\n[languages.en]\nweight = 1\n[languages.de]\nweight = 2',
        "content/pflege.de.md": "---\naliases: [/putzen/]\n---\nEssig.",
      });
      await site.build();
      assert.equal(
        site.read("_redirects"),
        "/sub/cleaning/ /sub/care/ 301\n/sub/de/putzen/ /sub/de/pflege/ 301\n",
      );
      const config = join(REPOSITORY, "deno.json");
      const { code, said } = await run(Deno.execPath(), [
        "test",
        "-A",
        "--config",
        config,
        "--no-lock",
        "plugins/",
      ], { cwd: site.root });
      assert.equal(code, 0, said);
      const examples = Object.entries(examplesOf("plugins.md")).filter(([path]) =>
        path.startsWith("plugins/")
      );
      assert.deepEqual(examples.filter(([, text]) => text.split("\n").length >= 40), []);
    },
  },
  "islands.md": {
    opening(site) {
      assert.deepEqual(site.texts("tea/index.html", "gossamer-island button"), ["Cups: 3"]);
    },
  },
  "mdx.md": {
    opening(site) {
      assert.deepEqual(site.texts("tea/index.html", "#tea-for-4, .tip strong, gossamer-island button"), [
        "Tea for 4",
        "1000 ml",
        "Cups: 4",
      ]);
    },
  },
  "schemas.md": {
    async opening(site) {
      assert.deepEqual(site.texts("talks/knots/index.html", "main > p:first-of-type"), [
        "East hall, 40 seats",
      ]);
      const talk = Deno.readTextFileSync(site.path("content/talks/knots.md"));
      site.write({ "content/talks/knots.md": talk.replace("intro", "hard") });
      const [problem] = (await site.attempt()).problems;
      assert.ok(readManual("schemas.md").includes(problem), problem);
    },
  },
  "assets.md": {
    given: POST,
    opening(site) {
      assert.equal(site.read("main.css"), "main a:hover{color:#c2452d}\n");
      assert.match(site.read("app.js"), /\.target="_blank"/);
    },
    async rest(site) {
      site.write({
        "content/b.md": '<link rel="stylesheet" href="/tailwind.css">\n<p class="text-ink">B</p>',
      });
      await site.build();
      assert.match(site.read("tailwind.css"), /\.text-ink\{/);
    },
  },
  "css-modules.md": {
    opening(site) {
      const [{ attributes }] = site.select("tea/index.html", 'main span[class^="Badge_"]');
      const [sheet] = /gossamer\/styles\/[^?]+/.exec(site.read("tea/index.html"));
      assert.ok(site.read(sheet).startsWith(`.${attributes.class}{padding:`));
    },
  },
  "packages.md": {
    opening(site) {
      assert.deepEqual(site.texts("tea/index.html", ".g-prose"), ["Brew it for 3 minutes."]);
      assert.match(Deno.readTextFileSync(site.path("deno.lock")), /"ms@2\.\d+\.\d+"/);
    },
  },
  "analytics.md": {
    given: POST,
    opening(site) {
      assert.match(site.read("posts/a/index.html"), /id=G-XXXXXXXXXX[^]*my-blog\.disqus\.com/);
    },
    async rest(site) {
      const scriptsOf = (path) => valuesOf(site, path, 'script[src^="https:"]', "src");
      const [counter, comments] = ["https://stats.example.org/count.js", "https://giscus.app/client.js"];
      await site.build();
      assert.deepEqual(scriptsOf("posts/a/index.html"), [counter, comments]);
      assert.deepEqual(scriptsOf("index.html"), [counter]);
      await site.build({ environment: "development" });
      assert.deepEqual(scriptsOf("index.html"), []);
    },
  },
  "social-cards.md": {
    opening(site) {
      const [url] = valuesOf(site, "tides/index.html", '[property="og:image"]', "content");
      assert.ok(site.has(new URL(url).pathname.slice(1)), url);
    },
    async rest(site) {
      const cardOf = () => valuesOf(site, "tides/index.html", '[property="og:image"]', "content")[0];
      const before = cardOf();
      site.write({ "assets/sea.jpg": await jpeg(1200, 630), "assets/heading.woff2": await readMathFont() });
      await site.build();
      assert.match(before, /\.png$/);
      assert.match(cardOf(), /\/cards\/\w+\.jpg$/);
    },
  },
  "github-pages.md": {
    given: POST,
    async opening(site) {
      const variables = { URL: "https://me.github.io/club" };
      assert.deepEqual(await addressesAfter(site, ".github/workflows/publish.yml", variables), [
        "https://me.github.io/club/posts/a/",
      ]);
    },
  },
  "netlify.md": {
    given: POST,
    async opening(site) {
      const variables = { URL: "https://example.org", DEPLOY_PRIME_URL: "https://preview.example.org" };
      assert.deepEqual(await addressesAfter(site, "netlify.toml", variables), [
        "https://example.org/posts/a/",
        "https://preview.example.org/posts/a/",
      ]);
    },
  },
  "security-policy.md": {
    given: POST,
    opening(site) {
      assert.match(site.read("_headers"), /default-src 'self'/);
      assert.deepEqual(site.select("posts/a/index.html", "style, [style], script:not([src])"), []);
    },
  },
  "rsync.md": {
    given: POST,
    async opening(site) {
      assert.deepEqual(await addressesAfter(site, "publish.sh"), ["https://example.org/posts/a/"]);
    },
  },
};

for (const [name, { given, opening, rest }] of Object.entries(GUIDES)) {
  Deno.test(`the examples of ${name} make the site that it describes`, async () => {
    using site = new TestSite({ ...given, ...examplesOf(name, { opening: true }) });
    await site.build();
    await opening(site);
    site.write(examplesOf(name));
    await rest?.(site);
  });
}

Deno.test("every guide has its examples built", () => {
  const pages = filesBelow(join(REPOSITORY, "docs")).filter((name) => name.endsWith(".md"));
  const guides = pages.filter((name) => readManual(name).includes("{ parent: Guides }"));
  assert.deepEqual(Object.keys(GUIDES).sort(), ["../README.md", ...guides]);
});
