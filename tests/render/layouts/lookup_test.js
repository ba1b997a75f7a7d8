import assert from "node:assert/strict";
import { command } from "../../support/command.js";
import { layout } from "../../support/layouts.js";
import { page, TestSite } from "../../support/site.js";

/** Layouts that each say their own name. */
const named = (...names) => Object.fromEntries(names.map((name) => [`layouts/${name}.tsx`, layout(name)]));
const chosen = (site, ...routes) => routes.flatMap((route) => site.texts(`${route}index.html`, "body"));
const TAGGED = { "content/trees/oak.md": page("tags: [old]") };
const ROUTES = ["", "trees/", "trees/oak/", "tags/", "tags/old/"];

Deno.test("each kind of page gets the layout of its name, and a list falls back on list", async () => {
  using site = new TestSite({ ...TAGGED, ...named("single", "list", "404") });
  await site.build();
  assert.deepEqual(chosen(site, ...ROUTES), ["list", "list", "single", "list", "list"]);
  assert.deepEqual(site.texts("404.html", "body"), ["404"]);
  site.write(named("home", "section", "taxonomy", "term"));
  await site.build();
  assert.deepEqual(chosen(site, ...ROUTES), ["home", "section", "single", "taxonomy", "term"]);
});

Deno.test("layout wins over type, type over section, section over the top, and that over _default", async () => {
  const order = ["wide", "story/single", "trees/single", "single", "_default/single"];
  using site = new TestSite({
    "content/trees/oak.md": page("type: Story\nlayout: wide"),
    ...named(...order),
  });
  for (const name of order) {
    await site.build();
    assert.deepEqual(chosen(site, "trees/oak/"), [name]);
    site.write({ [`layouts/${name}.tsx`]: null });
  }
});

Deno.test("a layout with a language's code is for that language", async () => {
  using site = new TestSite({
    "gossamer.toml": "[languages.en]\n[languages.de]",
    "content/a.md": "",
    "content/a.de.md": "",
    ...named("single", "single.de"),
  });
  await site.build();
  assert.deepEqual(chosen(site, "a/", "de/a/"), ["single", "single.de"]);
});

const FRAGMENT = {
  "content/a.md": "Text.",
  "layouts/single.tsx": "export default (p) => <q>{p.children}</q>;",
};

Deno.test("a layout's markup goes inside the theme, else the template, else base", async () => {
  using site = new TestSite(FRAGMENT);
  const inside = async (frame) => {
    await site.build();
    return site.texts("a/index.html", `${frame} > q`);
  };
  assert.deepEqual(await inside(".g-shell main"), ["Text."]);
  site.write({ "template/template-md.txt": "@header\n<div id=template>\n\n@footer\n</div>" });
  assert.deepEqual(await inside("#template"), ["Text."]);
  site.write({ "layouts/_default/baseof.tsx": layout("<div id='base'>{children}</div>") });
  assert.deepEqual(await inside("#base"), ["Text."]);
});

Deno.test("a layout that is a whole document gets a doctype and no frame, not even base", async () => {
  using site = new TestSite({
    "content/a.md": "",
    "content/_index.md": "An <html> tag.",
    "layouts/base.tsx": layout("base {children}"),
    "layouts/home.tsx": "export default (p) => p.children;",
    ...named("single"),
  });
  await site.build();
  assert.equal(site.read("a/index.html"), "<!DOCTYPE html>\n<html><body>single</body></html>\n");
  assert.match(site.read("index.html"), /^<!DOCTYPE html>\n<html><body>base <p>An/);
});

Deno.test("base alone frames a page's text, and lists the pages of a section that has none", async () => {
  using site = new TestSite({ ...TAGGED, "layouts/base.tsx": layout("{children}") });
  await site.build();
  assert.deepEqual(chosen(site, "trees/oak/", "trees/"), ["Text.", "Oak"]);
});

Deno.test("-v says which layout each page got", async () => {
  using site = new TestSite({
    ...FRAGMENT,
    "gossamer.toml": "search = false",
    "layouts/base.tsx": layout("{children}"),
  });
  const { stdout } = await command(["build", "-v"], site);
  assert.match(stdout, /^a\/index\.html: layouts\/single\.tsx in layouts\/base\.tsx$/m);
  assert.match(stdout, /^index\.html: layouts\/base\.tsx$/m);
});

Deno.test("a section called components does not take the site's components for its layouts", async () => {
  using site = new TestSite({
    "content/components/button.md": "Text.",
    "layouts/components/Single.tsx": "export default ({ pictures }) => pictures.length;",
  });
  await site.build();
  assert.deepEqual(site.texts("components/button/index.html", ".g-prose"), ["Text."]);
});
