import assert from "node:assert/strict";
import { layout } from "../../support/layouts.js";
import { page, TestSite } from "../../support/site.js";

const shop = (files) =>
  new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/shop/"',
    "content/a.md": page("title: A"),
    "content/shop/b.md": page("title: B"),
    "static/logo.svg": "<svg/>",
    "assets/film.txt": "Film.",
    ...files,
  });
const addressesIn = (site, path) =>
  [...site.read(path).matchAll(/ (?:href|src|srcset|poster)="([^"]*)"/g)].map(([, url]) => url);

Deno.test("an address gets the base path once, whether it was typed or given", async () => {
  using site = shop({
    "layouts/single.tsx": layout(`
      <a href="/" /><a href="/a?q=1" /><a href={page.url} /><a href={site.home.url} /><a href="/sitemap.xml" />
      <img srcSet="/logo.svg 1x, /shop/logo.svg 2x,https://example.com/w_1,h_2/x 3x" /><video poster="film.txt" />
      <a href="javascript:go()" /><a href={new URL("https://example.com/")} /><a href={undefined} />`),
  });
  await site.build();
  assert.deepEqual(addressesIn(site, "shop/b/index.html"), [
    "/shop/",
    "/shop/a/?q=1",
    "/shop/shop/b/",
    "/shop/",
    "/shop/sitemap.xml",
    "/shop/logo.svg 1x, /shop/logo.svg 2x,https://example.com/w_1,h_2/x 3x",
    "/shop/film.txt",
    "javascript:go()",
    "https://example.com/",
  ]);
  assert.ok(site.has("film.txt"));
});

Deno.test("a broken address is one message for all pages, at its line, until it is mended", async () => {
  using site = shop({
    "layouts/base.tsx": layout('<a href="/new/" />\n<a href="#main" />\n<img src="/x.png" />'),
  });
  const messages = async () => (await site.attempt()).problems.map((problem) => problem.split("\n")[0]);
  assert.deepEqual(await messages(), [
    'layouts/base.tsx:2: warning: the link "/new/" leads nowhere in the site',
    'layouts/base.tsx:3: warning: no heading "#main" in a.md',
    'layouts/base.tsx:4: warning: the image "/x.png" is missing',
  ]);
  site.write({ "content/new.md": "New." });
  assert.equal((await messages()).length, 2);
  assert.equal(addressesIn(site, "a/index.html")[0], "/shop/new/");
});

Deno.test("a component that passes on a link of the text adds no message to the text's", async () => {
  using site = shop({
    "content/a.md": "[Gone](/gone/)",
    "layouts/components/Link.tsx": "export default (props) => <a {...props} />;",
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => problem.split(": ")[0]), ["content/a.md:1"]);
});

Deno.test("a shortcode's address starts from its page, in a summary too", async () => {
  using site = shop({
    "content/trip/index.md": "{{< map >}} Text.",
    "content/trip/map.svg": "<svg/>",
    "layouts/shortcodes/map.tsx": 'export default () => <img src="map.svg" />;',
    "layouts/home.tsx": layout('{site.getPage("/trip").summary}'),
  });
  await site.build();
  assert.deepEqual(addressesIn(site, "index.html"), ["/shop/trip/map.svg"]);
});

Deno.test("an object where an address belongs is an error", async () => {
  for (const value of ["page", "`/tags/${page}`", "page.params", "() => {}"]) {
    using site = shop({ "layouts/single.tsx": layout(`<a href={${value}} />`) });
    const { problems } = await site.attempt();
    assert.equal(problems.length, 1);
    assert.match(problems[0], /^layouts\/single\.tsx:2:\d+: error: the href of <a> is an? (object|function)/);
    assert.equal(problems[0].endsWith("hint: give its .url"), value === "page");
  }
});

Deno.test("addresses in a template and in html`` get the base path and are checked", async () => {
  using site = shop({
    "template/template-md.txt": "@header\n<img src='/logo.svg' alt='@T'>\n<a href=\"/nope/\">",
    "layouts/single.tsx":
      'import { html } from "gossamer";\nexport default () => html`<a href="/a/"><a href="/no/">`;',
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => problem.split(": ")[0]), [
    "layouts/single.tsx:2",
    "template/template-md.txt:3",
  ]);
  assert.deepEqual(addressesIn(site, "a/index.html"), ["/shop/logo.svg", "/nope/", "/shop/a/", "/no/"]);
});
