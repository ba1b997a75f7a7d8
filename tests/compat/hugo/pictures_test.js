import assert from "node:assert/strict";
import { hugoSite, mainOf } from "../../support/hugo.js";
import { sharp } from "../../support/pictures.js";

/** Its left half is rust and its right half blue. */
const RUST = [200, 100, 50, 255], BLUE = [0, 0, 255, 255];
const HALVES = await sharp(Uint8Array.from([...RUST, ...BLUE]), { raw: { width: 2, height: 1, channels: 4 } })
  .resize({ width: 40, kernel: "nearest" }).png().toBuffer();
/** What Hugo 0.162 makes of rust. */
const COLORS = {
  "(images.Brightness 12)": [231, 131, 81, 255],
  "(images.ColorBalance 10 -20 60)": [220, 80, 80, 255],
  "(images.Colorize 180 50 40)": [145, 135, 105, 255],
  "(images.Contrast 30)": [231, 88, 17, 255],
  "(images.Contrast -40)": [171, 111, 81, 255],
  "(images.Gamma 1.5)": [217, 137, 86, 255],
  "images.Grayscale": [124, 124, 124, 255],
  "(images.Hue -100)": [150, 50, 200, 255],
  "images.Invert": [55, 155, 205, 255],
  "(images.Opacity 0.4)": [200, 100, 50, 102],
  "(images.Saturation -40)": [170, 110, 80, 255],
  "(images.Sepia 75)": [174, 135, 98, 255],
  "(images.Sigmoid 0.6 4)": [202, 75, 28, 255],
  "(images.Sigmoid 0.6 -4)": [198, 121, 76, 255],
  "(slice images.Invert (images.Gamma 2))": [118, 199, 229, 255],
};

/** What each pipeline makes of the picture: the size that the template is told, the true one, and the pixels. */
async function copiesOf(pipelines) {
  const template = pipelines.map((each) =>
    `{{ with ${each} }}{{ .RelPermalink }} {{ .Width }}x{{ .Height }};{{ end }}`
  );
  using site = hugoSite("{{< y >}}", {
    "y.html": `{{ $p := resources.Get "p.png" }}<div>${template.join("")}</div>`,
  }, {
    "assets/p.png": HALVES,
  });
  await site.build();
  return await Promise.all(
    [...mainOf(site).matchAll(/(\/gossamer\S+) (\w+);/g)].map(async ([, url, told]) => {
      const { data, info } = await sharp(site.path(`public${url}`)).ensureAlpha().raw()
        .toBuffer({ resolveWithObject: true });
      const at = (x, y) => [...data.subarray((y * info.width + x) * 4).subarray(0, 4)];
      return { told, size: `${info.width}x${info.height}`, at };
    }),
  );
}

Deno.test("a picture is turned to the left, before it is scaled or cut", async () => {
  const copies = await copiesOf([
    '$p.Resize "10x r90"',
    '$p.Process "r-90"',
    '$p.Crop "20x10 top r90"',
    '($p.Process "r90").Process "r90"',
  ]);
  assert.deepEqual(copies.map(({ told, size, at }) => [told, size, at(0, 0)]), [
    ["10x20", "10x20", BLUE],
    ["20x40", "20x40", RUST],
    ["20x10", "20x10", BLUE],
    ["40x20", "40x20", BLUE],
  ]);
});

Deno.test("filters give the colours that Hugo's do, in their order", async () => {
  const colors = Object.entries(COLORS);
  const copies = await copiesOf(colors.map(([filter]) => `$p.Filter ${filter}`));
  assert.deepEqual(copies.map(({ at }, index) => [colors[index][0], at(0, 0)]), colors);
});

Deno.test("a blur mixes the colours at an edge, and sharpening parts them", async () => {
  const [blurred, sharpened] = await copiesOf([
    "$p | images.Filter (images.GaussianBlur 3)",
    "$p.Filter (images.GaussianBlur 3) (images.UnsharpMask 3 2 0)",
  ]);
  const [[soft], [hard]] = [blurred.at(17, 5), sharpened.at(17, 5)];
  assert.ok(soft > 100 && soft < 190 && hard > soft, `${soft} ${hard}`);
});

Deno.test("a way of dithering or a format that is lacking is reported", async () => {
  const template =
    '{{ (((resources.Get "p.png").Filter (images.Dither (dict "method" "Stucki"))).Process "gif").Width }}';
  using site = hugoSite("{{< y >}}", { "y.html": template }, { "assets/p.png": HALVES });
  const said = (await site.attempt()).problems.join();
  assert.match(said, /not by "Stucki"/);
  assert.match(said, /cannot be written as "gif"/);
});
