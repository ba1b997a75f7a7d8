/** Org mode, read into the same block tree as Markdown. */
import { warn } from "../../markdown/context.ts";
import type { Syntax } from "../../markdown/reading.ts";
import { readBlocks } from "./blocks.ts";
import { loadLexer } from "./lines.ts";
import { resolveLinks } from "./links.ts";
import { noteKeywords, type OrgDocument, type Reader } from "./reader.ts";

/** Gives the syntax of one document, from the keywords at its top. */
export async function loadOrg(): Promise<(head: string) => Syntax> {
  const lex = await loadLexer();
  return (head) => {
    const document: OrgDocument = {
      lex,
      keywords: new Map(),
      anchors: new Map(),
      links: [],
      footnotes: [],
      unnamedFootnotes: 0,
      headlines: 0,
      macroCalls: 0,
    };
    noteKeywords(head, document);
    let depth = 0;
    return (text, line, context) => {
      const reader: Reader = {
        ...context,
        document,
        readBlocks(lines) {
          depth++;
          const blocks = readBlocks(lines, reader);
          if (--depth > 0) return blocks;
          resolveLinks(document);
          checkFootnotes(reader);
          return blocks;
        },
      };
      noteKeywords(text, document);
      if (document.keywords.delete("setupfile")) {
        warn(reader, line, "#+SETUPFILE is not read", "put its keywords at the top of the page");
      }
      return reader.readBlocks(
        text.split("\n").map((each) => {
          const number = line;
          line += 1 + context.masked.linesIn(each);
          return { text: each, number };
        }),
      );
    };
  };
}

function checkFootnotes(reader: Reader): void {
  for (const { label, line } of reader.document.footnotes.splice(0)) {
    if (!reader.shared.footnotes.has(label)) warn(reader, line, `the footnote "${label}" has no text`);
  }
}
