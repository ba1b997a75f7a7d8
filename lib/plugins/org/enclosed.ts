/** What stands between `#+BEGIN_NAME` and `#+END_NAME`, or comes from `#+INCLUDE:`. */
import { warn, withParts } from "../../markdown/context.ts";
import { type Call, splitShortcodes } from "../../markdown/shortcodes/calls.ts";
import type { Block } from "../../markdown/tree.ts";
import { readInlines } from "./inlines.ts";
import { findLine, isBlank, type Line, verbatimOf } from "./lines.ts";
import type { Reader, Step } from "./reader.ts";

const BEGIN = /^\s*#\+begin_(\S+)(.*)/is;
const CALLOUT = /^(note|info|tip|important|warning|caution|danger)$/;

/** The index of the line that ends the block which starts at this one, if one does. */
export function endOfEnclosed(lines: readonly Line[], at: number): number | undefined {
  const name = BEGIN.exec(lines[at].text)?.[1].toLowerCase();
  if (!name) return undefined;
  const end = findLine(lines, at + 1, ({ text }) => text.trim().toLowerCase() === `#+end_${name}`);
  return end < lines.length ? end : undefined;
}

export function readEnclosed(lines: readonly Line[], at: number, reader: Reader): Step | undefined {
  const { text, number: line } = lines[at];
  const [, name, header] = BEGIN.exec(text) ?? [];
  const last = endOfEnclosed(lines, at);
  if (last === undefined) {
    warn(reader, line, `the block "${name}" never ends`, `close it with a line "#+END_${name}"`);
    return undefined;
  }
  const exports = /:exports\s+(\w+)/.exec(header)?.[1];
  const isHidden = exports === "none" || exports === "results";
  return {
    blocks: isHidden
      ? []
      : blocksOf(name.toLowerCase(), header.trim(), lines.slice(at + 1, last), line, reader),
    end: exports === "none" || exports === "code" ? afterResults(lines, last + 1) : last + 1,
  };
}

function blocksOf(
  name: string,
  header: string,
  lines: readonly Line[],
  line: number,
  reader: Reader,
): Block[] {
  switch (name) {
    case "src":
    case "example":
      return [codeOf(verbatimOf(lines), header, line, reader)];
    case "export":
      return /^html\b/i.test(header) ? [htmlOf(verbatimOf(lines), line + 1, reader)] : [];
    case "html":
      return [htmlOf(verbatimOf(lines), line + 1, reader)];
    case "comment":
      return [];
    case "quote":
      return [{ type: "quote", line, blocks: reader.readBlocks(lines) }];
    case "verse": {
      const text = verbatimOf(lines).trimEnd().replace(/^ +/gm, (indent) => "\u00a0".repeat(indent.length));
      const children = readInlines(text.replace(/(\\\\)?\n/g, "\\\\\n"), line + 1, reader);
      return [{ type: "paragraph", line, children }];
    }
    default: {
      const blocks = reader.readBlocks(lines);
      if (!CALLOUT.test(name)) return blocks;
      return [{ type: "callout", line, kind: name, title: readInlines(header, line, reader), blocks }];
    }
  }
}

/** The index after what Emacs wrote below a block when it ran it; `at` if there is nothing. */
function afterResults(lines: readonly Line[], at: number): number {
  const start = findLine(lines, at, (line) => !isBlank(line));
  if (!/^\s*#\+results\b/i.test(lines[start]?.text ?? "")) return at;
  const last = start + 1 < lines.length ? endOfEnclosed(lines, start + 1) : undefined;
  if (last) return last + 1;
  const isDrawer = /^\s*:results:/i.test(lines[start + 1]?.text ?? "");
  if (isDrawer) return findLine(lines, start, ({ text }) => /^\s*:end:/i.test(text)) + 1;
  // Text may follow fixed-width lines, a table or a link without a gap.
  const mark = /^\s*(:|\||\[\[)/.exec(lines[start + 1]?.text ?? "")?.[1] ?? "";
  return findLine(
    lines,
    start + 1,
    (line) => isBlank(line) || /^\*+ /.test(line.text) || !line.text.trimStart().startsWith(mark),
  );
}

/** @param header The language, and switches such as `-n`. */
export function codeOf(code: string, header: string, line: number, reader: Reader): Block {
  const language = /^[^\s:-]\S*/.exec(header)?.[0] ?? "";
  const text = reader.masked.restore(code);
  if (language === "mermaid") return { type: "diagram", line, text };
  const numbers = /(?:^|\s)[-+]n(?:\s+(\d+))?(?=\s|$)/.exec(header);
  const marked = /:hl_lines\s+([\d,-]+)/.exec(header);
  const options = {
    ...numbers && { linenos: "true", linenostart: numbers[1] ?? "1" },
    ...marked && { hl_lines: marked[1] },
  };
  return withParts({ type: "code", line, language, text, options }, code, reader);
}

/** It passes as in Hugo, whose setting for raw HTML is Markdown's alone. */
export function htmlOf(html: string, line: number, reader: Reader): Extract<Block, { type: "html" }> {
  return withParts({ type: "html", line, html: reader.masked.restore(html) }, html, reader);
}

/** `"file"`, `"file" src python` or `"file" export html`, by way of the `include` shortcode. */
export function readInclude(value: string, line: number, reader: Reader): Block {
  const [, quoted, bare, kind = "", header] = /^(?:"([^"]*)"|(\S*))\s*(src|example|export)?\s*(.*)/is.exec(
    value,
  )!;
  const source = `{{< include ${JSON.stringify(quoted ?? bare)} >}}`;
  const call = splitShortcodes(source, line, () => true)[1] as Call;
  if (/:lines|:only-contents|:minlevel/.test(header)) {
    warn(reader, line, "the whole file is included, as it is");
  }
  const included = kind ? reader.expandInCode(call) : reader.expand(call);
  if (typeof included !== "string") return included.blocks[0] ?? included;
  return kind.toLowerCase() === "export"
    ? htmlOf(/^html/i.test(header) ? included : "", line, reader)
    : codeOf(`${included}\n`, header, line, reader);
}
