import assert from "node:assert/strict";
import { page, TestSite } from "../../support/site.js";

/** The attributes of an image for each query. */
async function imagesWith(queries, { config = "", frontMatter = "" } = {}) {
  using site = new TestSite({
    "gossamer.toml": config,
    "content/a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "content/p.md": page(
      `title: P\n${frontMatter}`,
      queries.map((query) => `x ![a](a.svg?${query})`).join("\n"),
    ),
  });
  await site.build();
  return site.select("p/index.html", "main img").map(({ attributes }) => attributes);
}

Deno.test("an image's query gives it a size and effects, and leaves its address", async () => {
  const [sized, listed, bare] = await imagesWith([
    "width=20vw&height=50",
    "classes=border,left,own",
    "shadow&inline&v=2",
  ]);
  assert.match(sized["data-g-style"], /width:20vw;height:50px/);
  assert.equal(listed.class, "g-border g-left own");
  assert.deepEqual([sized.src, bare.src, bare.class], ["/a.svg", "/a.svg?v=2", "g-shadow g-inline"]);
});

Deno.test("images load lazily and enlarge, unless either spelling says no", async () => {
  const images = await imagesWith([
    "",
    "lazy=false&lightbox=false",
    "classes=nolazy,nolightbox",
    "nolazy&featherlight=false",
  ]);
  assert.deepEqual(images.map((image) => ["loading" in image, "data-lightbox" in image].join()), [
    "true,true",
    ...Array(3).fill("false,false"),
  ]);
});

Deno.test("imageEffects of the site yield to the page's, and those to the query", async () => {
  const options = {
    config: "[params.imageEffects]\nborder = true\nshadow = true",
    frontMatter: "imageEffects: {shadow: false}",
  };
  const images = await imagesWith(["", "noborder&shadow"], options);
  assert.deepEqual(images.map((image) => image.class), ["g-border", "g-shadow"]);
});
