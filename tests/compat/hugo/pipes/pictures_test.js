import assert from "node:assert/strict";
import { canvas, sharp } from "../../../support/pictures.js";
import { assertExact, pipedSite, textOf } from "../../../support/pipes.js";

const RED = [255, 0, 0, 255], BLUE = [0, 0, 255, 255], LIME = [0, 255, 0, 255], WHITE = [255, 255, 255, 255];
/** 40 by 20 pixels: three quarters red, and then blue. */
const STRIPES = await sharp(Uint8Array.from([...RED, ...RED, ...RED, ...BLUE]), {
  raw: { width: 4, height: 1, channels: 4 },
})
  .resize({ width: 40, height: 20, fit: "fill", kernel: "nearest" }).png().toBuffer();
const FILES = {
  "assets/p.png": STRIPES,
  "assets/dot.png": await canvas(4, 4, "#00ff00").png().toBuffer(),
  "assets/black.png": await canvas(4, 4, "#000000").png().toBuffer(),
};
const siteOf = (template, files, settings) =>
  pipedSite(`{{ $p := resources.Get "p.png" }}${template}`, { ...FILES, ...files }, settings);

async function pixelsOf(source) {
  const { data, info } = await sharp(source).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return {
    size: `${info.width}x${info.height}`,
    data,
    at: (x, y) => [...data.subarray((y * info.width + x) * 4).subarray(0, 4)],
  };
}

async function copyOf(pipeline, settings) {
  using site = siteOf(
    `{{ with ${pipeline} }}{{ .RelPermalink }} {{ .Width }}x{{ .Height }}{{ end }}`,
    {},
    settings,
  );
  await site.build();
  const [url, told] = textOf(site).split(" "), copy = await pixelsOf(site.path(`public${url}`));
  assert.equal(told, copy.size);
  return { ...copy, url };
}

Deno.test("padding, overlays and masks are drawn, and later steps see them", async () => {
  const padded = await copyOf('($p.Filter (images.Padding 5 10 "#0f0")).Crop "12x30 left"');
  assert.deepEqual([padded.size, padded.at(9, 15), padded.at(10, 15), padded.at(11, 4)], [
    "12x30",
    LIME,
    RED,
    LIME,
  ]);
  const marked = await copyOf('$p.Filter (images.Overlay ((resources.Get "dot.png").Resize "8x") 36 -4)');
  assert.deepEqual([marked.at(39, 3), marked.at(39, 4), marked.at(35, 0)], [LIME, BLUE, BLUE]);
  const masked = '$p.Filter (images.Mask (resources.Get "black.png"))';
  assert.equal((await copyOf(masked)).at(0, 0)[3], 0);
  assert.deepEqual((await copyOf(`(${masked}).Process "#ffffff"`)).at(0, 0), WHITE);
});

Deno.test("text, dithering, coarse pixels and any angle change the picture", async () => {
  const lettered = await copyOf('$p.Filter (images.Text "<I" (dict "x" 0 "y" 0 "color" "#0f0"))');
  assert.ok(lettered.data.some((byte, index) => index % 4 === 1 && byte > 128));
  const dithered = await copyOf("$p.Filter images.Dither");
  assert.deepEqual(new Set(dithered.data), new Set([0, 255]));
  assert.ok(dithered.data.every((byte, index) => index % 4 !== 0 || byte === dithered.data[index + 1]));
  const coarse = await copyOf("$p.Filter (images.Pixelate 20)");
  assert.deepEqual(coarse.at(20, 0), coarse.at(39, 19));
  assert.match((await copyOf('$p.Process "r45"')).size, /^4[23]x4[23]$/);
});

Deno.test("a cut after scaling is measured in the scaled pixels", async () => {
  const { at } = await copyOf('($p.Resize "80x").Crop "10x10 right"');
  assert.deepEqual([at(0, 0), at(9, 9)], [BLUE, BLUE]);
});

Deno.test("the setting imaging gives the usual anchor", async () => {
  assert.deepEqual((await copyOf('$p.Crop "5x5"', 'imaging.anchor = "Right"\n')).at(0, 0), BLUE);
  assert.deepEqual((await copyOf('$p.Crop "5x5"', 'imaging.anchor = "Left"\n')).at(0, 0), RED);
});

Deno.test("a scaled picture has its own bytes, and can be copied to any path", async () => {
  using site = siteOf(
    '{{ $s := $p.Resize "8x" }}{{ ($s | resources.Copy "icon.png").Publish }}{{ $s.Content | base64Encode | safeHTML }}',
  );
  await site.build();
  assert.equal((await pixelsOf(Uint8Array.fromBase64(textOf(site)))).size, "8x4");
  assert.equal(site.snapshot()["icon.png"], textOf(site));
  await assertExact(site, { "assets/p.png": FILES["assets/dot.png"] });
  assert.deepEqual((await pixelsOf(site.path("public/icon.png"))).at(0, 0), LIME);
  await assertExact(site, { ".gossamer/pipes": null, "public/icon.png": null });
});

Deno.test("a picture tells its dominant colours, and its camera's notes", async () => {
  const photo = await canvas(8, 8).jpeg().withExif({
    IFD0: { Model: "Box" },
    IFD2: { DateTimeOriginal: "2020:05:06 07:08:09", ExposureTime: "1/250" },
    IFD3: { GPSLatitudeRef: "S", GPSLatitude: "51/1 30/1 0/1" },
  }).toBuffer();
  using site = siteOf(
    '{{ $p.Colors }} {{ (index $p.Colors 0).Luminance }} {{ $p.Meta.Date.IsZero }} {{ with (resources.Get "a.jpg").Exif }}' +
      '{{ .Date.Format "2006-01-02 15:04" }} {{ .Lat }} {{ .Tags.Model }} {{ .Tags.ExposureTime }}{{ end }}',
    { "assets/a.jpg": photo },
  );
  await site.build();
  assert.equal(textOf(site), "[#ff0000 #0000ff] 0.2126 true 2020-05-06 07:08 -51.5 Box 1/250");
});

Deno.test("a picture that a template decodes keeps its bytes, and can be measured", async () => {
  using site = siteOf(
    `{{ with base64Decode "${STRIPES.toBase64()}" | resources.FromString "made.png" }}{{ .Publish }}{{ .Width }}{{ end }}`,
  );
  await site.build();
  assert.deepEqual([textOf(site), site.snapshot()["made.png"]], ["40", STRIPES.toBase64()]);
});
