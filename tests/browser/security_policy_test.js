import assert from "node:assert/strict";
import { COUNTER } from "../support/assets.js";
import { browserTest, serveFolder } from "../support/browser.js";
import { page, TestSite } from "../support/site.js";
import { BASE, manual } from "./manual.js";

const STRICT = "default-src 'self'";
const STYLED = String.raw`
{{< badge color="rgb(1, 2, 3)" >}}New{{< /badge >}} [Name]{.smallcaps} ![Small](/wide.jpg?width=50px) {{< count >}}

{{< tabs >}}
{{% tab title="Tea" color="rgb(4, 5, 6)" %}}Leaves{{% /tab %}}
{{< /tabs >}}

| Price |
|--:|
| 1 |

{{< qr text="Tea" />}}

${"```"}math
\color{red}{x} + \mathscr{L}
${"```"}
`;

browserTest("under a Content Security Policy", async ({ open, step }) => {
  const files = await manual();
  using site = new TestSite({
    ...files,
    "gossamer.toml": `accent = "teal"\n${files["gossamer.toml"]}`,
    "content/styled.md": page("title: Styled", STYLED),
    "layouts/Counter.island.tsx": COUNTER,
    "layouts/shortcodes/count.tsx":
      'import Counter from "../Counter.island.tsx";\nexport default () => <Counter start={1} label="Cups" />;',
  });
  await site.build({ search: true });
  const serve = (policy) => serveFolder(site.path("public"), BASE, { "content-security-policy": policy });
  await using strict = serve(STRICT);

  // Closing a tab fails if the browser has refused anything.
  await step("no page needs more than 'self'", async () => {
    await using tab = await open(strict.url);
    for (
      const path of ["guide/blocks/", "ar/guide/blocks/", "guide/controls/", "news/", "tags/", "404.html"]
    ) {
      await tab.goto(strict.url + path);
    }
  });

  await step("what an author has asked for shows, and an island runs", async () => {
    await using tab = await open(`${strict.url}styled/`);
    const styleOf = (selector, name) =>
      tab.locator(selector).evaluate((each, name) => getComputedStyle(each).getPropertyValue(name), name);
    const expected = [
      ["html", "--accent", "teal"],
      [".g-badge", "--tone", "rgb(1, 2, 3)"],
      ["[role=tab]", "--tone", "rgb(4, 5, 6)"],
      [".smallcaps", "font-variant", "small-caps"],
      ["img[alt=Small]", "width", "50px"],
      ["td", "text-align", "right"],
      ["mi:text('x')", "color", "rgb(255, 0, 0)"],
      ["gossamer-island", "display", "contents"],
    ];
    for (const [selector, name, value] of expected) {
      assert.equal(await styleOf(selector, name), value, selector);
    }
    await tab.waitForLoadState("networkidle");
    await tab.getByText("Cups 1").click();
    await tab.getByText("Cups 2").waitFor();
  });

  await step("the chosen scheme is set before there is a body to paint", async () => {
    await using tab = await open(strict.url, { colorScheme: "light" });
    await tab.click(".g-scheme");
    await tab.addInitScript(() =>
      new MutationObserver(() => {
        if (document.body) globalThis.firstScheme ??= document.documentElement.dataset.scheme ?? "";
      }).observe(document, { childList: true, subtree: true })
    );
    await tab.reload();
    assert.equal(await tab.evaluate(() => globalThis.firstScheme), "dark");
  });

  await step("search needs WebAssembly, and diagrams need inline styles", async () => {
    await using forSearch = serve(`${STRICT}; script-src 'self' 'wasm-unsafe-eval'`);
    await using searching = await open(forSearch.url);
    await searching.keyboard.press("/");
    await searching.keyboard.insertText("quotation");
    await searching.locator(".g-search ol a").first().waitFor();

    await using forDiagrams = serve(`${STRICT}; style-src 'self' 'unsafe-inline'`);
    await using drawing = await open(`${forDiagrams.url}guide/diagram/`);
    await drawing.locator(".g-diagram svg").waitFor();
  });
});
