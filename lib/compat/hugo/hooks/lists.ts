/** Task lists and footnotes, as Hugo writes them. */
import type { Scope } from "../../../render/jobs/rendering.ts";
import { WRITERS } from "../../../render/prose/tree.ts";
import type { HTMLWriter } from "../../../template/html_writer.ts";
import { valueAt } from "../../../text/fields.ts";
import { type Of } from "./render_hook.ts";

export function writeTasks(list: Of<"list">, out: HTMLWriter, scope: Scope): boolean {
  if (list.items.every(({ checked }) => checked === undefined)) return false;
  const items = list.items.map(({ checked, blocks }) => {
    if (checked === undefined) return { blocks };
    const html = `<input ${checked ? 'checked="" ' : ""}disabled="" type="checkbox"> `;
    const box = { type: "html", line: list.line, html } as const, [first] = blocks;
    return {
      blocks: first?.type === "paragraph"
        ? blocks.with(0, { ...first, children: [box, ...first.children] })
        : [box, ...blocks],
    };
  });
  return WRITERS.writeBlock({ ...list, items }, out, scope), true;
}

export function writeFootnotes({ notes }: Of<"footnotes">, out: HTMLWriter, scope: Scope): string {
  const { typed } = scope.page.language.settings.go;
  const sign = valueAt(typed, "markup.goldmark.extensions.footnote.backlinkHTML") ?? "&#x21a9;&#xfe0e;";
  out.markup('<div class="footnotes" role="doc-endnotes">\n<hr>\n<ol>\n');
  notes.forEach(({ number, references, blocks }, index) => {
    const id = number ?? index + 1, last = blocks.at(-1);
    const links = Array.from(
      { length: references },
      (_, each) =>
        `&#160;<a href="#fnref${each || ""}:${id}" class="footnote-backref" role="doc-backlink">${sign}</a>`,
    ).join("");
    out.markup(`<li id="fn:${id}"${id === index + 1 ? "" : ` value="${id}"`}>\n`);
    for (const block of blocks) {
      if (block === last && block.type === "paragraph") {
        out.within("<p>", `${links}</p>\n`, () => WRITERS.writeInlines(block.children, out, scope));
      } else {out.within("", block === last ? `\n${links}` : "\n", () =>
          WRITERS.writeBlock(block, out, scope));}
    }
    out.markup("</li>\n");
  });
  return "</ol>\n</div>";
}
