/** What `#+CAPTION:`, `#+NAME:` and `#+ATTR_HTML:` do to the block below them. */
import { note } from "../../markdown/context.ts";
import type { Block } from "../../markdown/tree.ts";
import { textOfInlines } from "../../markdown/walk.ts";
import { readInlines } from "./inlines.ts";
import { anchorFor } from "./links.ts";
import type { Reader } from "./reader.ts";

export function withKeywords(
  blocks: readonly Block[],
  keywords: ReadonlyMap<string, string>,
  reader: Reader,
): readonly Block[] {
  if (!keywords.size) return blocks;
  const [block, ...rest] = blocks;
  const { line } = block;
  const name = keywords.get("name");
  const caption = readInlines(keywords.get("caption") ?? "", line, reader);
  const attributes = new Map(
    keywords.get("attr_html")?.split(/(?:^|\s):(?=[\w-]+(?:\s|$))/).slice(1)
      .map((pair) => [pair.split(/\s/, 1)[0], pair.replace(/^\S+\s*/, "").trim().replace(/^"(.*)"$/, "$1")]),
  );
  const [only, other] = block.type === "paragraph" ? block.children : [];
  const made: Block[] = name ? [anchorFor(name, line, reader)] : [];
  if (only?.type === "image" && !other) {
    const { alt = only.alt, title, ...own } = Object.fromEntries(attributes);
    const image = { ...only, alt, title, attributes: own };
    attributes.clear();
    made.push(
      caption.length
        ? { type: "grid", line, pictures: [{ image, caption }] }
        : { type: "paragraph", line, children: [image] },
    );
  } else if (block.type === "code" && caption.length) {
    made.push({ ...block, options: { ...block.options, title: textOfInlines(caption) } });
  } else {
    made.push(attributes.size ? { ...block, attributes: Object.fromEntries(attributes) } : block);
    attributes.clear();
    if (caption.length) {
      made.push({ type: "paragraph", line, children: [{ type: "emphasis", children: caption }] });
    }
  }
  if (attributes.size) {
    note(reader, line, `#+ATTR_HTML has no effect here: ${[...attributes.keys()].join(", ")}`);
  }
  return [...made, ...rest];
}
