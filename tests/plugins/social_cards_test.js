import assert from "node:assert/strict";
import { readMathFont } from "../../lib/plugins/math/temml.ts";
import { command } from "../support/command.js";
import { canvas, jpeg, sharp } from "../support/pictures.js";
import { preview } from "../support/preview.js";
import { BASE_URL, filesBelow, page, TestSite } from "../support/site.js";

const SETTINGS = 'baseURL = "https://example.org/sub/"\ntitle = "Site"\nsocialCards = true\n' +
  'disableKinds = ["taxonomy", "term"]\n';
const CARD = "layouts/components/SocialCard.tsx";
const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9" fill="${fill}"/></svg>`;

const siteOf = (files, settings = "") =>
  new TestSite({ "gossamer.toml": SETTINGS + settings, "content/a.md": page("title: A"), ...files });
const cardWith = (jsx) => ({
  [CARD]: `import { useGossamer } from "gossamer";\nexport default ({ page, site }) => ${jsx};`,
});
const imagesOf = (site, name) =>
  site.select(`${name}/index.html`, '[property="og:image"]')
    .map(({ attributes }) => attributes.content.replace("https://example.org/sub/", ""));
const bytesOf = (site, name) => Deno.readFileSync(site.path(`public/${imagesOf(site, name)[0]}`));
const cached = (site) => filesBelow(site.path(".gossamer/pictures"));

/** Which of red, green and blue are bright there. */
async function colorAt(bytes, left, top) {
  const pixel = await sharp(bytes).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
  return [..."rgb"].filter((_, channel) => pixel[channel] > 200).join("");
}

Deno.test("each page without a picture of its own gets a card, rather than the site's picture", async () => {
  using site = siteOf({
    "content/b.md": page("title: Bees & <wasps>"),
    "content/c.md": page("title: C\nimages: [/own.jpg]"),
    "static/own.jpg": await jpeg(8, 8),
    "static/site.jpg": await jpeg(8, 8),
  }, 'accent = "light-dark(rgb(255, 0, 0), blue)"\n[params]\nimages = ["/site.jpg"]');
  await site.build();
  const { width, height, format } = await sharp(bytesOf(site, "a")).metadata();
  assert.deepEqual([width, height, format], [1200, 630, "png"]);
  assert.equal(await colorAt(bytesOf(site, "a"), 600, 625), "r");
  assert.notDeepEqual(bytesOf(site, "a"), bytesOf(site, "b"));
  assert.deepEqual(imagesOf(site, "c"), ["own.jpg"]);
  assert.equal(cached(site).length, 3);
});

Deno.test("without the setting there are no cards, and without a host that is said", async () => {
  using site = siteOf({ "gossamer.toml": BASE_URL });
  await site.build();
  assert.deepEqual([imagesOf(site, "a"), cached(site)], [[], []]);
  site.write({ "gossamer.toml": "socialCards = true" });
  assert.match((await site.attempt()).problems.join(), /no social cards are drawn[^]*baseURL/);
});

Deno.test("a card is drawn once, whatever becomes of the output, until --gc finds it unused", async () => {
  using site = siteOf();
  await site.build();
  const inodes = () => cached(site).map((name) => Deno.statSync(site.path(`.gossamer/pictures/${name}`)).ino);
  const [before, output, [old]] = [inodes(), site.snapshot(), imagesOf(site, "a")];
  site.write({ public: null });
  await site.build({ force: true });
  assert.deepEqual([inodes(), site.snapshot()], [before, output]);

  site.write({ "content/a.md": page("title: A", "Other text.") });
  assert.deepEqual((await site.build()).rendered.filter((path) => path.endsWith(".png")), []);
  site.write({ "content/a.md": page("title: B") });
  assert.deepEqual((await site.build()).removed, [old]);
  assert.equal(cached(site).length, 3);
  await site.build({ gc: true });
  assert.deepEqual(
    cached(site).map((name) => `gossamer/cards/${name}`),
    site.files().filter((path) => /png$/.test(path)),
  );
});

Deno.test("a card follows its component and the data and pictures that it shows", async () => {
  using site = siteOf({
    ...cardWith(
      '<div style={{ height: "100%", background: site.data.card.color }}><img src="/a.svg" width={99} /></div>',
    ),
    "data/card.json": '{ "color": "red" }',
    "static/a.svg": square("blue"),
  });
  const colors = async () => {
    await site.build();
    return [await colorAt(bytesOf(site, "a"), 600, 300), await colorAt(bytesOf(site, "a"), 50, 50)];
  };
  assert.deepEqual(await colors(), ["r", "b"]);
  site.write({ "static/a.svg": square("lime") });
  assert.deepEqual(await colors(), ["r", "g"]);
  site.write({ "data/card.json": '{ "color": "yellow" }' });
  assert.deepEqual(await colors(), ["rg", "g"]);
  site.write(cardWith("<p />"));
  assert.deepEqual(await colors(), ["rgb", "rgb"]);
  site.write(cardWith("null"));
  await site.build();
  assert.deepEqual(imagesOf(site, "a"), []);
});

Deno.test("a card shows the site's pictures however it names them, and reports any other", async () => {
  const box = "position: absolute; top: 0; width: 100px; height: 100px";
  using site = siteOf({
    ...cardWith(`<div>
      <style>{".x { background: url(/red.avif) }"}</style>
      <div class="x" style="${box}; left: 0" />
      <div style="${box}; left: 100px; background-image: url('/my lime.png')" />
      <img style="${box}; left: 200px" src={useGossamer().image("/blue.jpg", "", { width: 50 }).src} />
      <img src="https://example.com/far.png" />
    </div>`),
    "assets/red.avif": await canvas(99, 99, "red").avif().toBuffer(),
    "static/my lime.png": await canvas(99, 99, "lime").png().toBuffer(),
    "static/blue.jpg": await canvas(99, 99, "blue").jpeg().toBuffer(),
  });
  const { problems } = await site.attempt();
  assert.equal(problems.length, 1);
  assert.match(problems[0], /^content\/a\.md: warning: .* drawn without https:\/\/example\.com\/far\.png/);
  const bytes = bytesOf(site, "a");
  assert.equal((await sharp(bytes).metadata()).format, "jpeg");
  assert.deepEqual(await Promise.all([50, 150, 250].map((left) => colorAt(bytes, left, 50))), [
    "r",
    "g",
    "b",
  ]);
});

Deno.test("scripts, symbols and emoji have fonts, and a character that has none is reported in each build", async () => {
  using site = siteOf({
    "content/a.md": page("title: Größe Łódź Привет Γειά 日本語です مرحبا\ndescription: 🎉 👩‍💻 ❤️ → ✓"),
  });
  await site.build();
  // The second lies within a range that Inter claims.
  site.write({ "content/b.md": page("title: Hello ሰ \u1c8a") });
  for (const force of [false, false, true]) {
    const { problems } = await site.attempt({ force });
    assert.match(
      problems.join(),
      /^content\/b\.md: warning: .* no font for "ሰ" \(U\+1230\), ".+" \(U\+1C8A\)\n/,
    );
  }
});

Deno.test("the page's language chooses the forms of Chinese characters", async () => {
  using site = siteOf({
    ...cardWith('<p style="font-size: 300px">直骨</p>'),
    "content/a.ja.md": page("title: A"),
    "content/a.zh.md": page("title: A"),
  }, "[languages.en]\n[languages.ja]\n[languages.zh]");
  await site.build();
  assert.notDeepEqual(bytesOf(site, "ja/a"), bytesOf(site, "zh/a"));
});

Deno.test("a card's own font supplies characters and styles text, in that card alone", async () => {
  const face = '<style>{"@font-face { font-family: Mine; src: url(/mine.woff2) }"}</style>';
  using site = siteOf({
    ...cardWith(`<p style="font-family: Mine">{page.params.own && ${face}}Text {page.description}</p>`),
    "content/a.md": page("own: true"),
    "content/b.md": page("own: false"),
    "content/c.md": page("own: true\ndescription: 𝔸"),
    "assets/mine.woff2": await readMathFont(),
  });
  await site.build();
  assert.notDeepEqual(bytesOf(site, "a"), bytesOf(site, "b"));
  site.write({ "assets/mine.woff2": "no font" });
  assert.match((await site.attempt()).problems.join(), /error: .* cannot be drawn: assets\/mine\.woff2: /);
});

Deno.test("a fault in a card stops the build, and says what it is", async () => {
  using site = siteOf(cardWith('<p style="color: nope">A</p>'));
  const { ok, problems } = await site.attempt();
  assert.ok(!ok);
  assert.match(
    problems.join(),
    /error: the social card cannot be drawn: invalid value for color near "nope"/,
  );
  site.write(cardWith("page.nothing.here"));
  assert.match((await site.attempt()).problems.join(), /^layouts\/components\/SocialCard\.tsx:2:\d+: error/);
});

Deno.test("a frame of the site's own gets the card's tags, unless it has an og:image", async () => {
  const frame = (head) => `<html><head>${head}</head><body></body></html>`;
  using site = siteOf({ "template/template-md.txt": `@header\n${frame("")}\n` });
  await site.build();
  const [card] = imagesOf(site, "a");
  assert.ok(site.has(card));
  assert.equal(site.select("a/index.html", 'head > [property="og:image"] + [name="twitter:card"]').length, 1);
  const tag = '<meta property="og:image" content={useGossamer().socialImages() + "?mine"} />';
  site.write({
    template: null,
    "layouts/base.tsx": `import { useGossamer } from "gossamer";\nexport default () => ${frame(tag)};`,
  });
  await site.build();
  assert.deepEqual(imagesOf(site, "a"), [`${card}?mine`]);
});

Deno.test("the ejected card is the built-in one", async () => {
  using site = siteOf({ "static/logo.svg": square("red") });
  await site.build();
  const before = site.snapshot();
  assert.equal(await colorAt(bytesOf(site, "a"), 100, 90), "r");
  assert.equal((await command(["eject", "SocialCard"], site)).code, 0);
  site.write({ ".gossamer/pictures": null });
  await site.build({ force: true });
  assert.deepEqual(site.snapshot(), before);
});

Deno.test("the preview draws a card when it is asked for, and follows an edit", async () => {
  using site = siteOf();
  await using running = await preview(site);
  const fetchCard = async () => {
    const [, url] = /og:image" content="([^"]+)/.exec((await running.get("a/")).text);
    return await (await fetch(url)).bytes();
  };
  await running.get("a/");
  assert.deepEqual(cached(site), []);
  const first = await fetchCard();
  assert.equal((await sharp(first).metadata()).width, 1200);
  assert.equal(cached(site).length, 1);
  site.write({ "content/a.md": page("title: Anew") });
  await running.until("a/", /Anew/);
  assert.notDeepEqual(await fetchCard(), first);
});
