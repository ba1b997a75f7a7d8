import assert from "node:assert/strict";
import { canvas, jpeg, sharp } from "../../support/pictures.js";
import { BASE_URL, page, TestSite } from "../../support/site.js";

const imagesIn = (site) => site.select("a/index.html", "main img").map(({ attributes }) => attributes);
const copiesIn = (site) => site.files().filter((path) => path.endsWith(".webp"));
const bytesOf = (site, path) => Deno.readFileSync(site.path(`public/${path}`));

Deno.test("a local picture gets its size and loads lazily; only a large photograph gets copies", async () => {
  using site = new TestSite({
    "content/a/index.md":
      "A ![s](small.jpg) ![d](drawing.png) ![v](vector.svg) ![r](https://example.org/r.jpg?w=1)",
    "content/a/small.jpg": await jpeg(600, 400),
    "content/a/drawing.png": await canvas(2000, 1000).png().toBuffer(),
    "content/a/vector.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" viewBox="0 0 60 40"/>',
  });
  await site.build();
  assert.deepEqual(imagesIn(site).map(({ src, width, height, loading }) => [src, width, height, loading]), [
    ["/a/small.jpg", "600", "400", "lazy"],
    ["/a/drawing.png", "2000", "1000", "lazy"],
    ["/a/vector.svg", "30", "20", "lazy"],
    ["https://example.org/r.jpg?w=1", undefined, undefined, "lazy"],
  ]);
  assert.deepEqual(copiesIn(site), []);
});

Deno.test("a large photograph gets upright WebP copies without its location, and keeps its own address", async () => {
  const original = await canvas(2400, 1200).withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } }).jpeg().toBuffer();
  using site = new TestSite({
    "content/a.md": "A ![b](</My photo, 1.jpg>)",
    "static/My photo, 1.jpg": original,
  });
  await site.build();
  const [{ src, width, height, srcset }] = imagesIn(site);
  assert.deepEqual([decodeURIComponent(src), width, height], ["/My photo, 1.jpg", "1200", "2400"]);
  assert.ok(original.equals(bytesOf(site, "My photo, 1.jpg")));

  const copies = await Promise.all(
    srcset.split(", ").map(async (candidate) => {
      const [url, descriptor] = candidate.split(" ");
      const { format, width, height, exif } = await sharp(bytesOf(site, url)).metadata();
      return [descriptor, format, width, height, exif];
    }),
  );
  assert.deepEqual(
    copies,
    [480, 960, 1200].map((width) => [`${width}w`, "webp", width, width * 2, undefined]),
  );
});

Deno.test("copies come from the cache, and are replaced with their photograph", async () => {
  using site = new TestSite({ "content/a.md": "A ![b](/b.jpg)", "static/b.jpg": await jpeg(1000, 500) });
  await site.build();
  const before = copiesIn(site);
  const cached = site.path(`.gossamer/pictures/${before[0].split("/").at(-1)}`);
  Deno.utimeSync(cached, 1000, 1000);
  site.write({ "public": null });
  await site.build();
  assert.deepEqual(copiesIn(site), before);
  assert.equal(Deno.statSync(cached).mtime.getTime(), 1_000_000);

  site.write({ "static/b.jpg": await jpeg(1100, 500) });
  await site.build();
  assert.equal(imagesIn(site)[0].width, "1100");
  assert.deepEqual(copiesIn(site).map((path) => before.includes(path)), [false, false, false]);
});

Deno.test("a picture that cannot be decoded is copied, with a warning", async () => {
  const whole = await jpeg(2000, 1000);
  using site = new TestSite({
    "content/a.md": "A ![b](/text.png)\n\nB ![c](/cut.jpg)",
    "static/text.png": "not a picture",
    "static/cut.jpg": whole.subarray(0, whole.length / 2),
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => problem.replace(/ \(.*/, "")), [
    "content/a.md:1: warning: static/text.png was copied as it is: it cannot be decoded",
    "content/a.md:3: warning: static/cut.jpg was copied as it is: it cannot be decoded",
  ]);
  assert.equal(site.read("text.png"), "not a picture");
  assert.deepEqual(imagesIn(site).map(({ srcset }) => srcset), [undefined, undefined]);
});

Deno.test("effects come from the site, then the page, then the image's query", async () => {
  const queries = [
    "",
    "?noborder&lightbox=false&lazy=false",
    "?classes=left,noshadow,own&width=50%&height=20&v=2",
  ];
  using site = new TestSite({
    "gossamer.toml": `${BASE_URL}[params.imageEffects]\nborder = true\nshadow = false`,
    "content/a.md": page(
      "imageEffects: { shadow: true }",
      queries.map((query) => `A ![b](/b.jpg${query})`).join(" "),
    ),
    "static/b.jpg": await jpeg(40, 30),
  });
  await site.build();
  const [plain, without, own] = imagesIn(site);
  assert.deepEqual([plain.class, plain.loading, plain["data-lightbox"]], ["g-border g-shadow", "lazy", ""]);
  assert.deepEqual([without.class, without.loading, without["data-lightbox"]], [
    "g-shadow",
    undefined,
    undefined,
  ]);
  assert.deepEqual([own.class, own.src], ["g-border g-left own", "/b.jpg?v=2"]);
  assert.match(own["data-g-style"], /width:50%;height:20px/);
});

Deno.test("scalePictures gives a template's pages a photograph's largest copy", async () => {
  using site = new TestSite({
    "input/Home.md": "## Pond\n![Pond](pond.jpg)\nText.",
    "input/pond.jpg": await jpeg(2400, 1200),
    "template/template-md.txt": '@header\n<body>\n\n@solo\n<img src="@F">',
  });
  const shown = () => site.select("index.html", "img")[0].attributes.src;
  await site.build();
  assert.match(shown(), /pond\.jpg$/);
  site.write({ "gossamer.toml": "scalePictures = true" });
  await site.build();
  assert.equal((await sharp(site.path(`output/${shown()}`)).metadata()).width, 1600);
});
