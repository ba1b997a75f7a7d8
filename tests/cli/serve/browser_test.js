import assert from "node:assert/strict";
import { browserTest } from "../../support/browser.js";
import { preview } from "../../support/preview.js";
import { page, TestSite } from "../../support/site.js";

const long = (word, head = "title: A") => page(head, `${word}\n\n${"A paragraph.\n\n".repeat(200)}`);

browserTest("a page that is open in a preview", async ({ open, step }) => {
  using site = new TestSite({
    "gossamer.toml": "search = false",
    "content/a.md": long("First"),
    "static/custom.css": "",
  });
  await using server = await preview(site);
  await using tab = await open(`${server.url}a/`);
  const scrollIs = (y) => tab.waitForFunction((wanted) => scrollY === wanted, y);
  await tab.evaluate(() => scrollTo(0, 900));

  await step("reloads on an edit, and keeps its place", async () => {
    site.write({ "content/a.md": long("Second") });
    await tab.getByText("Second", { exact: true }).waitFor();
    await scrollIs(900);
  });

  await step("takes a new stylesheet without a reload", async () => {
    await tab.evaluate(() => globalThis.wasHere = true);
    site.write({ "static/custom.css": "h1 { color: rgb(1, 2, 3) }" });
    await tab.waitForFunction(() => getComputedStyle(document.querySelector("h1")).color === "rgb(1, 2, 3)");
    assert.equal(await tab.evaluate(() => globalThis.wasHere), true);
  });

  await step("shows an error with its file, line and hint", async () => {
    site.write({ "content/a.md": long("Third", "title: A\ndate: 03/04/2024") });
    assert.match(
      await tab.getByRole("alert").textContent(),
      /^content\/a\.md:3: error: .*ambiguous.*\n {2}hint: /,
    );
  });

  await step("recovers when that is mended", async () => {
    site.write({ "content/a.md": long("Third") });
    await tab.getByText("Third", { exact: true }).waitFor();
    assert.equal(await tab.getByRole("alert").count(), 0);
    await scrollIs(900);
  });
});
