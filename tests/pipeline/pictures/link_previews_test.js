import assert from "node:assert/strict";
import { jpeg, sharp } from "../../support/pictures.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const HALVES = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">' +
  '<rect width="4" height="2" fill="#fff"/><rect width="2" height="2"/></svg>';

const imagesOf = (site, name) =>
  site.select(`${name}/index.html`, '[property="og:image"]')
    .map(({ attributes }) => attributes.content.replace("https://example.org/", ""));

async function describe(site, path) {
  const { format, width, height } = await sharp(site.path(`public/${path}`)).metadata();
  return `${format} ${width}x${height}`;
}

Deno.test("a link preview gets a PNG for an SVG, and an SVG cover only for want of any other picture", async () => {
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/a/index.md": page("title: A"),
    "content/a/cover.svg": HALVES,
    "content/b.md": page("images: [/b.svg, 'https://example.com/c.svg?v=1']"),
    "static/b.svg": HALVES,
    "static/site.jpg": await jpeg(8, 8),
  });
  const { diagnostics } = await site.build();
  assert.ok(diagnostics.some(({ message }) => /c\.svg\?v=1 is left out of link previews/.test(message)));
  assert.equal(await describe(site, imagesOf(site, "a")), "png 1600x800");
  site.write({ "gossamer.toml": `${BASE_URL}[params]\nimages = ["/site.jpg"]` });
  await site.build();
  assert.deepEqual(imagesOf(site, "a"), ["site.jpg"]);
  assert.equal(await describe(site, imagesOf(site, "b")), "png 1600x800");
});

Deno.test("a link preview gets a scaled copy of a picture that has grown past 5 MB", async () => {
  const photograph = await jpeg(2000, 1000);
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/a.md": page("images: [/a.jpg]"),
    "static/a.jpg": photograph,
  });
  await site.build();
  assert.deepEqual(imagesOf(site, "a"), ["a.jpg"]);
  const padded = new Uint8Array(5e6 + 1);
  padded.set(photograph);
  site.write({ "static/a.jpg": padded });
  await site.build();
  assert.equal(await describe(site, imagesOf(site, "a")), "jpeg 1600x800");
});

Deno.test("a picture that is missing is reported, and is in no link preview", async () => {
  using site = new TestSite({ "gossamer.toml": BASE_URL, "content/a.md": page("images: [/gone.jpg]") });
  assert.match((await site.attempt()).problems.join(), /^content\/a\.md.*gone\.jpg/);
  assert.deepEqual(imagesOf(site, "a"), []);
});

Deno.test("an SVG that is asked for in a format is drawn sharply at that size, and else stays as it is", async () => {
  using site = new TestSite({
    "content/a.md": "",
    "assets/a.svg": HALVES,
    "layouts/single.tsx": `import { useGossamer } from "gossamer";
      export default () => ["png", undefined].map((format) =>
        <samp>{useGossamer().image("/a.svg", "", { width: 600, format }).src}</samp>);`,
  });
  await site.build();
  const [drawn, kept] = site.texts("a/index.html", "samp");
  assert.equal(kept, "/a.svg");
  assert.equal(await describe(site, drawn), "png 600x300");
  const pixels = await sharp(site.path(`public${drawn}`)).extractChannel(0).raw().toBuffer();
  assert.deepEqual([pixels[298], pixels[301]], [0, 255]);
});
