import assert from "node:assert/strict";
import { page, TestSite } from "../../support/site.js";

const COMPONENT = "export default () => <b />;";
const layouts = (...paths) => Object.fromEntries(paths.map((path) => [`layouts/${path}`, COMPONENT]));

Deno.test("a file in layouts/ that nothing will find says where it belongs", async () => {
  using site = new TestSite({
    "content/a.md": "",
    ...layouts("Footer.tsx", "shortcode/price.tsx", "singel.tsx", "wide.tsx"),
  });
  const { diagnostics } = await site.attempt();
  assert.deepEqual(
    diagnostics.filter(({ file }) => file).map(({ file, severity, hint }) => [file, severity, hint]).sort(),
    [
      ["layouts/Footer.tsx", "warning", "move it to layouts/components/"],
      ["layouts/shortcode/price.tsx", "warning", "move it to layouts/shortcodes/"],
      ["layouts/singel.tsx", "warning", 'did you mean "single"?'],
      ["layouts/wide.tsx", "note", undefined],
    ],
  );
});

Deno.test("a layout that front matter or a cascade asks for is no mistake", async () => {
  using site = new TestSite({
    "gossamer.toml": '[cascade]\nlayout = "case"',
    "content/_index.md": page("cascade:\n  - layout: lists"),
    "content/a.md": page("layout: Team"),
    ...layouts("team.tsx", "case.tsx", "lists.tsx"),
  });
  assert.deepEqual((await site.build()).diagnostics.filter(({ file }) => file), []);
});
