import { BASE_URL, page, TestSite } from "./site.js";

/** A file with one plugin, "mine", whose hooks start on line 3. */
export const pluginFile = (hooks) =>
  `import { mapTree, parse, useGossamer } from "gossamer";\nexport default [{ name: "mine",\n${hooks} }];`;

/** A site with that plugin and the page `a`. */
export function plugged(hooks, files = {}, config = "") {
  return new TestSite({
    "gossamer.toml": BASE_URL + config,
    "content/a.md": page("title: A"),
    "gossamer.plugins.tsx": pluginFile(hooks),
    ...files,
  });
}
