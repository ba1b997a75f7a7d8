import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { sizeOfSVG } from "../../../lib/render/pictures/svg.ts";
import { canvas, sharp } from "../../support/pictures.js";
import { TestSite } from "../../support/site.js";

const noise = (width, height) =>
  sharp({ create: { width, height, channels: 3, noise: { type: "gaussian", mean: 128, sigma: 60 } } });
const attributesOf = (site, selector) => site.select("a/index.html", selector).map((each) => each.attributes);

Deno.test("an SVG has the size that a browser gives it, or none where that depends on the page", () => {
  const sizes = {
    'width="300pt" height="150pt" viewBox="0 0 300 150"': { width: 400, height: 200 },
    "width='25.4mm' height='1in'": { width: 96, height: 96 },
    'height="2em" viewBox="0,0,10,5"': { width: 64, height: 32 },
    'stroke-width="2" width="1e2" height="50.4px"': { width: 100, height: 50 },
    'width="100%" viewBox="0 0 30 20"': undefined,
    'viewBox="0 0 30 20"': undefined,
    'width="30"': undefined,
    'width="30" height="20" style="width: 9px"': undefined,
  };
  for (const [attributes, size] of Object.entries(sizes)) {
    const text =
      `<?xml version="1.0"?><!-- <svg width="1" height="1"> -->\n<svg\n${attributes}><rect width="9"/></svg>`;
    assert.deepEqual(sizeOfSVG(text), size, attributes);
  }
});

Deno.test("an animated PNG gets no still copies", async () => {
  const still = await noise(1000, 8).png().toBuffer();
  const body = Buffer.from("acTL\0\0\0\x02\0\0\0\0", "latin1");
  const chunk = Buffer.concat([Buffer.from([0, 0, 0, 8]), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(crc32(body), 16);
  using site = new TestSite({
    "content/a.md": "A ![s](/still.png) ![m](/moving.png)",
    "static/still.png": still,
    "static/moving.png": Buffer.concat([still.subarray(0, 33), chunk, still.subarray(33)]),
  });
  await site.build();
  assert.deepEqual(attributesOf(site, "main img").map(({ width, srcset }) => [width, Boolean(srcset)]), [
    ["1000", true],
    ["1000", false],
  ]);
});

Deno.test("a TIFF is shown as a copy, whatever its name, and a format that cannot be is reported", async () => {
  const tiff = await canvas(60, 40).tiff().toBuffer();
  using site = new TestSite({
    "content/a.md": "A ![a](/scan.TIF) ![b](/scan.png)\n\nB ![c](/IMG_1.HEIC)\n\nC ![d](/chart.emf)",
    "static/scan.TIF": tiff,
    "static/scan.png": tiff,
    "static/IMG_1.HEIC": "",
    "static/chart.emf": "",
  });
  const { problems } = await site.attempt();
  assert.deepEqual(problems.map((problem) => problem.split("\n")[0]), [
    "content/a.md:3: warning: most browsers cannot show static/IMG_1.HEIC as a picture",
    "content/a.md:5: warning: most browsers cannot show static/chart.emf as a picture",
  ]);
  for (const { src } of attributesOf(site, "main img").slice(0, 2)) {
    const { format, width } = await sharp(site.path(`public${src}`)).metadata();
    assert.deepEqual([format, width], ["webp", 60]);
  }
});

Deno.test("a film or a recording that is typed as a picture gets a player", async () => {
  using site = new TestSite({
    "content/a.md": "A ![Final](/final.MP4) ![Song](https://example.org/song.mp3?t=1)",
    "static/final.MP4": "",
  });
  await site.build();
  assert.deepEqual(attributesOf(site, "main img"), []);
  assert.deepEqual(
    attributesOf(site, "video[controls], audio[controls]").map((each) => [each.src, each["aria-label"]]),
    [
      ["/final.MP4", "Final"],
      ["https://example.org/song.mp3?t=1", "Song"],
    ],
  );
});

Deno.test("a picture that is damaged within is scaled as far as it goes, with a warning in every build", async () => {
  const damaged = (await noise(1000, 200).png().toBuffer()).fill(0xff, 300_000, 400_000);
  using site = new TestSite({ "content/a.md": "A ![b](/b.png)", "static/b.png": damaged });
  for (const force of [false, false, true]) {
    const { ok, problems } = await site.attempt({ force });
    assert.match(problems.join(), /^static\/b\.png: warning: the picture is damaged/);
    assert.ok(ok);
  }
  assert.equal(site.files().filter((path) => path.endsWith(".webp")).length, 3);
});

Deno.test("a film with a caption gets a player in a template too", async () => {
  using site = new TestSite({
    "template/template-md.txt": '@header\n<main>\n\n@footer\n</main>\n\n@single\n<img src="@F">@T\n',
    "content/a.org": "#+TITLE: A\n\n#+CAPTION: The final\n[[/final.mp4]]\n",
    "static/final.mp4": "",
  });
  await site.build();
  assert.deepEqual([attributesOf(site, "img"), attributesOf(site, "video")[0].src], [[], "/final.mp4"]);
  assert.deepEqual(site.texts("a/index.html", "figcaption"), ["The final"]);
});

Deno.test("what is there but is no picture is reported, in raw HTML too", async () => {
  const broken = [
    "/a.docx",
    "/a.mkv",
    "b.md",
    "https://youtu.be/a",
    "https://github.com/a/b/blob/c/d.png",
    "cid:a",
  ];
  const lines = [...broken.map((src) => `A ![a](${src})`), '<img src="/a.heic">'];
  using site = new TestSite({
    "content/a.md": lines.join("\n"),
    "content/b.md":
      "A ![a](https://github.com/a/b/blob/c/d.png?raw=true) ![a](https://img.youtube.com/a.jpg)",
    "static/a.docx": "",
    "static/a.mkv": "",
    "static/a.heic": "",
  });
  const { problems } = await site.attempt();
  assert.deepEqual(
    problems.map((line) => line.split(": ")[0]),
    lines.map((_, at) => `content/a.md:${at + 1}`),
  );
});

Deno.test("an SVG without a namespace gets a note", async () => {
  using site = new TestSite({ "content/a.md": "A ![a](/a.svg)", "static/a.svg": "<svg><path/></svg>" });
  const { diagnostics } = await site.attempt();
  assert.ok(diagnostics.some(({ file, message }) => file === "content/a.md" && /no namespace/.test(message)));
});
