/** A site with every kind of page and block that the theme has, in English and Arabic, under a subpath. */
import { jpeg } from "../support/pictures.js";
import { page } from "../support/site.js";

export const BASE = "/docs/";

const CONFIGURATION = `
baseURL = "https://example.org${BASE}"
title = "A manual whose title is too long for a phone"
copyright = "Some *small* print"
fallbackContent = true
pagination.pagerSize = 2
outputs.section = ["html", "print"]
params.editURL = "https://example.org/edit/"

[languages.en]
weight = 1
languageName = "English"
[languages.ar]
weight = 2
languageName = "العربية"

[[menus.main]]
name = "News"
pageRef = "/news"
[[menus.main]]
name = "Elsewhere"
[[menus.main]]
name = "Tags"
parent = "Elsewhere"
pageRef = "/tags"
[[menus.shortcuts]]
name = "Topics"
pageRef = "/tags"
`;

const PARAGRAPHS = "A line of ordinary text, which is here to make the page long.\n\n".repeat(20);
const CALLOUTS = ["NOTE", "INFO", "TIP", "IMPORTANT", "WARNING", "CAUTION"]
  .map((kind) => `> [!${kind}]\n> Text with a [link](controls.md) and \`code\`.\n`).join("\n");

const BLOCKS = `
A [link](controls.md), **weight**, \`code\` and a note.[^1] ${"Unbroken".repeat(12)}

## A solo
![A wide picture](/wide.jpg) Its caption
Its text.


##(panel) A panel
Its text, with a [link](controls.md).

![One](/wide.jpg) First
![Two](/tall.jpg) Second
![Three](/tall.jpg) Third
![Four](/wide.jpg) Fourth

## Boxes

${CALLOUTS}
{{% expand title="Folded" %}}Inside.{{% /expand %}}

{{% badge style="tip" %}}New{{% /badge %}} {{% button href="/news" style="primary" %}}Go{{% /button %}}

| One | Two | Three | Four |
|---|---|--:|---|
| A cell with a good many words | b | 3 | ${"Wide".repeat(12)} |

- [x] Done
- [ ] Open

> A quotation.

\`\`\`js {title="a.js" linenos=true hl_lines=[2]}
// A comment that is far too long to fit on the narrow screen of a phone without scrolling
const answer = Math.max(42, "text".length);
class Thing {}
\`\`\`

\`\`\`math
x^2 + y^2 = z^2
\`\`\`

\`\`\`pgn
[White "White"]
[Black "Black"]

1. e4 e5 (1... c5 {Sharper.}) 2. Nf3 {Diagram #} 1-0
\`\`\`

[^1]: The note.
`;

const tabs = (attributes, suffix) => `
{{< tabs ${attributes} >}}
{{% tab title="Tea" %}}Leaves ${suffix}{{% /tab %}}
{{% tab title="Coffee" %}}
### Beans ${suffix}
{{% /tab %}}
{{< /tabs >}}
`;

const CONTROLS = `
## Tabs
${tabs('groupid="drink"', "one")}${tabs('groupid="drink"', "two")}${tabs("", "three")}
## Code

\`\`\`js {linenos=true}
const a = 1;

const b = a < 2;
\`\`\`

## Picture

Here is ![a wide picture](/wide.jpg) in a line.

${PARAGRAPHS}
## Middle

${PARAGRAPHS}
## End

${PARAGRAPHS}`;

export async function manual() {
  const entries = Array.from({ length: 45 }, (_, index) => [
    `content/words/w${index + 1}.en.md`,
    page(`title: Word ${index + 1}\nweight: ${index + 1}`),
  ]);
  const posts = [1, 2, 3].map((day) => [
    `content/news/day-${day}.md`,
    page(`title: Day ${day}\ndate: 2024-03-0${day}\nauthor: The editor\ntags: [Weather]`),
  ]);
  return {
    "gossamer.toml": CONFIGURATION,
    "static/wide.jpg": await jpeg(1200, 600),
    "static/tall.jpg": await jpeg(400, 600),
    "content/_index.md": page("title: Welcome\ntype: home\ndescription: What this is about."),
    "content/guide/_index.md": page("title: Guide\ntype: chapter\nweight: 1"),
    "content/guide/blocks.md": page("title: Blocks\nweight: 1\ntags: [Weather]", BLOCKS),
    "content/guide/blocks.ar.md": page("title: الكتل\nweight: 1", `نص عربي.\n${BLOCKS}`),
    "content/guide/controls.md": page("title: Controls\nweight: 2", CONTROLS),
    "content/guide/diagram.md": page(
      "title: Diagram\nweight: 3\nmermaidZoom: true",
      "```mermaid\ngraph LR\n  Seed --> Tree\n```",
    ),
    "content/words/_index.md": page("title: Words\nweight: 2"),
    "content/news/_index.md": page("title: News\nweight: 3", ""),
    ...Object.fromEntries([...entries, ...posts]),
  };
}
