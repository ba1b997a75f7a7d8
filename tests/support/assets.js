import assert from "node:assert/strict";
import { page, TestSite } from "./site.js";

/** A site below a base path, whose frame has this JSX in its head and its body. */
export const designedSite = (head, files, body = "") =>
  new TestSite({
    "gossamer.toml": 'baseURL = "https://example.org/shop/"\ndisableKinds = ["taxonomy", "term"]',
    "content/a.md": page("title: A"),
    "layouts/base.tsx":
      `export default ({ children }) => <html><head><link rel="icon" href="data:," />${head}</head>
      <body>${body}{children}</body></html>;`,
    ...files,
  });

export const COUNTER = `import { useState } from "preact/hooks";
export default function Counter({ start, label }) {
  const [count, setCount] = useState(start);
  return <button onClick={() => setCount(count + 1)}>{label} {count}</button>;
}`;

/** A site with a CSS module in Sass, and a package that its own lockfile pins. */
export const PACKAGED = {
  "deno.json": '{ "imports": { "ms": "npm:ms@2.1.3" } }',
  "layouts/a.module.scss": "$a: 0; .box { top: $a }",
  "layouts/single.tsx": `import ms from "ms";\nimport styles from "./a.module.scss";
    export default () => <p class={styles.box}>{ms(60000)}</p>;`,
};

export function assertPackaged(site) {
  const [{ text, attributes }] = site.select("a/index.html", "p");
  assert.equal(text, "1m");
  const [sheet] = /gossamer\/styles\/[^?]+/.exec(site.read("a/index.html"));
  assert.equal(site.read(sheet), `.${attributes.class}{top:0}\n`);
  assert.match(Deno.readTextFileSync(site.path("deno.lock")), /"ms@2\.1\.3"/);
}
