import assert from "node:assert/strict";
import { canvas, jpeg, sharp } from "../../support/pictures.js";
import { preview } from "../../support/preview.js";
import { TestSite } from "../../support/site.js";

const showing = (file, ...sizes) => ({
  "content/a.md": "Text.",
  "layouts/single.tsx": `import { Image, useGossamer } from "gossamer";
    export default () => {
      const { image } = useGossamer();
      return ${JSON.stringify(sizes)}.map((size) => <Image {...image("${file}", "", size)} />);
    };`,
});
const imagesIn = (site) => site.select("a/index.html", "main img").map(({ attributes }) => attributes);
const copyAt = (site, url) => sharp(Deno.readFileSync(site.path(`public${url}`)));

Deno.test("a layout gets a picture at its own size, and never an enlarged one", async () => {
  const sizes = [
    { width: 300 },
    { height: 100, format: "jpeg" },
    { width: 300, height: 300 },
    { width: 300, height: 300, crop: true },
    { width: 5000 },
    { width: 2000, height: 2000, crop: true },
  ];
  using site = new TestSite({ ...showing("/b.jpg", ...sizes), "static/b.jpg": await jpeg(2000, 1000) });
  await site.build();
  const found = await Promise.all(
    imagesIn(site).map(async ({ src, width, height, srcset }) => {
      const copy = await copyAt(site, src).metadata();
      return `${width}x${height} ${copy.format} ${copy.width}x${copy.height} ${
        srcset?.match(/\d+w\b/g) ?? ""
      }`;
    }),
  );
  assert.deepEqual(found, [
    "300x150 webp 300x150 300w,600w",
    "200x100 jpeg 200x100 200w,400w",
    "300x150 webp 300x150 300w,600w",
    "300x300 webp 300x300 300w,600w",
    "2000x1000 webp 2000x1000 ",
    "2000x2000 webp 1000x1000 ",
  ]);
});

Deno.test("a crop keeps the part that is named", async () => {
  const red = await canvas(200, 100, "red").png().toBuffer();
  const halves = await canvas(400, 100, "blue").composite([{ input: red, left: 0, top: 0 }]).png().toBuffer();
  const crops = ["left", "right"].map((crop) => ({ width: 50, height: 50, crop, format: "png" }));
  using site = new TestSite({ ...showing("/b.png", ...crops), "static/b.png": halves });
  await site.build();
  const pixels = await Promise.all(imagesIn(site).map(({ src }) => copyAt(site, src).raw().toBuffer()));
  assert.deepEqual(pixels.map((each) => [...each.subarray(0, 3)]), [[255, 0, 0], [0, 0, 255]]);
});

Deno.test("a picture that cannot be scaled is shown at the size", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"/>';
  using site = new TestSite({
    ...showing("/b.svg", { width: 200 }, { width: 50, height: 50, crop: true }),
    "static/b.svg": svg,
  });
  await site.build();
  assert.deepEqual(
    imagesIn(site).map(({ src, width, height, "data-g-style": style }) => [src, width, height, style]),
    [
      ["/b.svg", "200", "100", undefined],
      ["/b.svg", "50", "50", "object-fit:cover;aspect-ratio:50/50"],
    ],
  );
});

Deno.test("a size that makes no sense is an error at the layout's line", async () => {
  const faults = [
    [{ width: "300px" }, /a number of pixels above 0, not "300px"/],
    [{ width: 300, crop: true }, /both a width and a height/],
    [{ widht: 300 }, /width, height, crop or format in a size, not "widht"/],
    [{ width: 3, height: 3, crop: "middle" }, /as crop, not "middle"/],
  ];
  for (const [size, message] of faults) {
    using site = new TestSite({ ...showing("/b.jpg", size), "static/b.jpg": await jpeg(40, 30) });
    const [problem] = (await site.attempt()).problems;
    assert.match(problem, /^layouts\/single\.tsx:4:\d+: error: /);
    assert.match(problem, message);
  }
});

Deno.test("a preview scales a picture when it is asked for, to the bytes that a build gives", async () => {
  const noise = { type: "gaussian", mean: 128, sigma: 30 };
  const photograph = await sharp({ create: { width: 2000, height: 90, channels: 3, noise } }).jpeg()
    .toBuffer();
  using site = new TestSite({ "content/a.md": "A ![b](/b.jpg)", "static/b.jpg": photograph });
  await using running = await preview(site);
  const [path] = /\/gossamer\/pictures\/\S+-960\.webp/.exec(
    (await running.get("/a/")).text.replaceAll(",", " "),
  );
  assert.throws(() => Deno.statSync(site.path(".gossamer/pictures")), Deno.errors.NotFound);
  const response = await fetch(new URL(path, running.url));
  assert.equal(response.headers.get("content-type"), "image/webp");
  const served = await response.bytes();

  site.write({ ".gossamer/pictures": null });
  await site.build();
  assert.deepEqual(served, Deno.readFileSync(site.path(`public${path}`)));
});
