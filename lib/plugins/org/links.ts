/** Org's links, which are also its images, and the places in a document that they may lead to. */
import { allowsAddress, warn, withParts } from "../../markdown/context.ts";
import { anchorOf } from "../../markdown/heading_ids.ts";
import type { ImageNode, Inline } from "../../markdown/tree.ts";
import { escapeHTML } from "../../text/html.ts";
import { definitionOf, type OrgDocument, type Reader } from "./reader.ts";

/** An address without an extension is made a picture's by an ending such as `#.png`. */
const PICTURE = /^(?:[^?#]*|.*#)\.(png|gif|jpe?g|svg|tiff?|webp|avif|webm|mp4)([?#]|$)/i;
/** Only Emacs can follow these. */
const EMACS_OWN = /^(id|elisp|shell|help|info|gnus|docview|attachment):/;

/** @param read Reads the description. */
export function linkOf(
  target: string,
  description: string | undefined,
  line: number,
  reader: Reader,
  read: (text: string) => Inline[],
): Inline[] {
  const address = addressOf(target, reader.document);
  if (description === undefined && PICTURE.test(address)) return [imageOf(address, line, reader)];
  const children: Inline[] = description === undefined
    ? [{ type: "text", text: reader.masked.restore(target.replace(/^(\*|file:)/, "")) }]
    : /^(file:|https?:|\.{0,2}\/)\S+$/.test(description) && PICTURE.test(description)
    ? [imageOf(addressOf(description, reader.document), line, reader)]
    : read(description);
  if (EMACS_OWN.test(address)) {
    warn(reader, line, `only Emacs can follow the link "${address}", so its text was kept`);
    return children;
  }
  if (!allowsAddress(address, line, reader)) return children;
  const link = withParts(
    { type: "link", line, href: reader.masked.restore(address), children },
    address,
    reader,
  );
  reader.document.links.push(link);
  return [link];
}

function imageOf(address: string, line: number, reader: Reader): ImageNode {
  return withParts({ type: "image", line, src: reader.masked.restore(address), alt: "" }, address, reader);
}

/** Of a search in another file, only one for an id can be part of an address. */
function addressOf(typed: string, document: OrgDocument): string {
  const target = typed.replace(/\s*\n\s*/g, " ").replace(/\\([[\]])/g, "$1");
  const [, name, tag = ""] = /^([^:]*)(?::(.*))?/s.exec(target)!;
  const pattern = definitionOf(document, "link", name);
  if (pattern) {
    return /%[sh]/.test(pattern)
      ? pattern.replace(/%[sh]/g, (mark) => mark === "%s" ? tag : encodeURIComponent(tag.toWellFormed()))
      : pattern + tag;
  }
  return /^(file:|\.{0,2}\/)/.test(target)
    ? target.replace(/^file:/, "").replace(/::(?:(#.*)|.*)/, "$1")
    : target;
}

/** An empty element for a `<<target>>` or a block's name. */
export function anchorFor(name: string, line: number, reader: Reader): Extract<Inline, { type: "html" }> {
  const id = reader.shared.ids.fromAuthor(anchorOf(name, "github") || "target");
  reader.document.anchors.set(name, id);
  return { type: "html", line, html: `<span id="${escapeHTML(id)}"></span>` };
}

/** Points `[[*Title]]` and `[[name]]` at their places. One that has none is left for the check of links. */
export function resolveLinks({ links, anchors }: OrgDocument): void {
  for (const link of links.splice(0)) {
    const id = anchors.get(link.href.replace(/^\*/, ""));
    if (id) link.href = `#${id}`;
  }
}
