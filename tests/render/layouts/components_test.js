import assert from "node:assert/strict";
import { layout } from "../../support/layouts.js";
import { page, TestSite } from "../../support/site.js";

for (const [content, file] of [["content", "a/index.html"], ["input", "a.html"], ["docs", "a/index.html"]]) {
  Deno.test(`TSX, template sections and built-ins mix in a site with ${content}/`, async () => {
    using site = new TestSite({
      [`${content}/a.md`]: "##(panel)P\nText.\n\n## S\n![a](a.gif)\nText.\n\n![a](a.gif)\n![a](a.gif)",
      [`${content}/a.gif`]: Uint8Array.fromBase64("R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw=="),
      "template/template-md.txt": "@panel\n<u>template @H</u>\n\n@solo\n<u>template @H</u>",
      "layouts/components/Panel.tsx": "export default ({ heading }) => <u>TSX {heading}</u>;",
    });
    await site.build();
    assert.deepEqual(site.texts(file, "u"), ["TSX P", "template S"]);
    assert.equal(site.select(file, ".g-row-2 img").length, 2);
  });
}

Deno.test("a component can wrap the original, and the other built-ins then use it", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A", "## Plain\n\n##(panel)Boxed\nText."),
    "layouts/components/Heading.tsx": `import { Heading } from "gossamer";
      export default (props) => <hgroup><Heading {...props} /></hgroup>;`,
  });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "hgroup > h2[id]"), ["Plain", "Boxed"]);
});

Deno.test("a shortcode gets its arguments, inner text, page and site, and may replace a built-in", async () => {
  using site = new TestSite({
    "content/a.md": page("title: A", '{{< say one "t w o" />}} {{< Badge Tone=low >}}*in*{{< /Badge >}}'),
    "layouts/shortcodes/say.ts": "export default ({ args, page }) => `<${args.join('+')}> ${page.title}`;",
    "layouts/shortcodes/badge.tsx":
      "export default (p) => <q>{p.params.tone} {p.inner} {p.children} {p.site.title}</q>;",
  });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", ".g-prose"), ["<one+t w o> A low *in* in Site"]);
  assert.deepEqual(site.texts("a/index.html", "q em"), ["in"]);
});

Deno.test("hooks, contexts, classes and memo work as they do in Preact", async () => {
  using site = new TestSite({
    "content/a.md": "{{< tone >}}",
    "layouts/tone.ts": 'import { createContext } from "preact"; export const Tone = createContext("none");',
    "layouts/shortcodes/tone.tsx": `import { useContext, useState } from "preact/hooks";
      import { Tone } from "../tone.ts";
      export default () => <b>{useContext(Tone)} {useState(7)[0]}</b>;`,
    "layouts/single.tsx": `import { memo } from "preact/compat";
      import { Tone } from "./tone.ts";
      export default memo(({ children }) => <Tone.Provider value="warm">{children}</Tone.Provider>);`,
    "layouts/home.tsx": `import { Component } from "preact";
      export default class extends Component { render() { return <b>{this.props.page.kind}</b>; } }`,
  });
  await site.build();
  assert.deepEqual(site.texts("a/index.html", "b"), ["warm 7"]);
  assert.deepEqual(site.texts("index.html", "b"), ["home"]);
});

Deno.test("the hook resolves links, renders Markdown and reports at the shortcode's line", async () => {
  using site = new TestSite({
    "content/a.md": "Text.\n\n{{< tools >}}",
    "content/b.md": "",
    "layouts/shortcodes/tools.tsx": `import { useGossamer } from "gossamer";
      export default () => {
        const { link, ref, findURL, markdown, report } = useGossamer();
        report("warning", "too plain", "add a picture");
        return <q>{link("b.md").href} {ref("b")} {findURL("/none.css", "/b/")} {markdown("*m*")}</q>;
      };`,
  });
  assert.deepEqual((await site.attempt()).problems, [
    "content/a.md:3: warning: too plain\n  hint: add a picture",
  ]);
  assert.match(site.read("a/index.html"), /<q>\/b\/ \/b\/ \/b\/ <em>m<\/em><\/q>/);
});

Deno.test("a file read through the hook is watched, and one that is hidden or held back is not read", async () => {
  using site = new TestSite({
    "content/a.md": "",
    "content/b/index.md": page("draft: true"),
    "content/b/note.txt": "held",
    ".env": "hidden",
    "layouts/single.tsx": layout(
      "<Read />",
      `import { useGossamer } from "gossamer";
      function Read() {
        const { readText, readBytes } = useGossamer();
        const sizes = ["notes/n.txt", "content/b/note.txt", ".env", "content/b"].map((f) => readBytes(f)?.length);
        return [readText("notes/n.txt"), ...sizes].join();
      }`,
    ),
  });
  const afterWriting = async (files) => {
    site.write(files);
    await site.build();
    return site.texts("a/index.html", "body")[0];
  };
  assert.equal(await afterWriting({}), ",,,,");
  assert.equal(await afterWriting({ "notes/n.txt": "one" }), "one,3,,,");
  assert.equal(await afterWriting({ "content/b/index.md": "" }), "one,3,4,,");
});
