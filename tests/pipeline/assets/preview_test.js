import { designedSite } from "../../support/assets.js";
import { preview } from "../../support/preview.js";

Deno.test("a preview shows a stylesheet's error, and follows its mending, a new partial and a lost one", async () => {
  using site = designedSite('<link rel="stylesheet" href="/main.scss" />', {
    "assets/main.scss": "a { top: 0 }",
  });
  await using running = await preview(site);
  const steps = [
    [{ "assets/main.scss": "a { top: $none }" }, "a/", /main\.scss:1:10: error/],
    [{ "assets/main.scss": "a { top: 1px }" }, "main.css", /top: 1px/],
    [{ "assets/main.scss": '@use "ink";' }, "a/", /find stylesheet/],
    [{ "assets/_ink.scss": "a { top: 2px }" }, "main.css", /top: 2px/],
    [{ "assets/_ink.scss": "a { top: 3px }" }, "main.css", /top: 3px/],
    [{ "assets/_ink.scss": null }, "a/", /find stylesheet/],
  ];
  for (const [files, path, expected] of steps) {
    site.write(files);
    await running.until(path, expected);
  }
});

Deno.test("a preview's Tailwind follows the classes of edited and new pages, and of data", async () => {
  using site = designedSite('<link rel="stylesheet" href="/main.css" />', {
    "assets/main.css": '@import "tailwindcss";',
    "data/look.json": '["p-1"]',
  });
  await using running = await preview(site);
  const steps = [
    [{ "content/a.md": '---\ntitle: A\n---\n<b class="p-2">A</b>' }, /\.p-1 [^]*\.p-2 /],
    [{ "content/new/b.md": '<b class="p-3">B</b>' }, /\.p-3 /],
    [{ "data/look.json": '["p-4"]' }, /\.p-4 /],
  ];
  for (const [files, expected] of steps) {
    site.write(files);
    await running.until("main.css", expected);
  }
});
