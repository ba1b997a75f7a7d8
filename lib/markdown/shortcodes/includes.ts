/** The files that a text takes in, by an `include` or as an embed, within the limits. */
import { placed, SourceError } from "../../diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import { lowerKeys, toFlag } from "../../text/fields.ts";
import { parseAttributes } from "../attributes.ts";
import type { Embed } from "../lexer/tokens.ts";
import type { Included, Passage, State } from "../reading.ts";
import type { Block, ShortcodeNode } from "../tree.ts";
import type { Call } from "./calls.ts";

type Read = (passage: Passage, state: State) => Block[];

export function findFile(name: string, line: number, state: State): Included | undefined {
  const { files, included } = state;
  try {
    const found = state.include?.(name, files.at(-1));
    included.count++;
    included.length += found?.text.length ?? 0;
    if (found && included.count > LIMITS.includes) {
      throw new SourceError(`the page has over ${LIMITS.includes} includes`);
    }
    if (included.length > LIMITS.textBytes) {
      throw new SourceError(`includes add over ${LIMITS.textBytes} characters`);
    }
    return found;
  } catch (error) {
    throw placed(error, files.at(-1), line);
  }
}

/** A file that embeds itself, or lacks the part, gets a link instead. The check of links finds the latter. */
export function embed(
  { file, select }: Embed,
  line: number,
  state: State,
  read: Read,
): ShortcodeNode | undefined {
  const note = findFile(file, line, state);
  const excerpt = note && select(note.text);
  if (!excerpt || state.files.includes(note.file)) return undefined;
  const call = { args: [], params: {}, line };
  const block = readIncluded(
    { ...note, text: excerpt.text, line: note.line + excerpt.line },
    call,
    state,
    read,
  );
  return { type: "shortcode", name: "include", role: "include", ...call, inner: "", blocks: [block] };
}

export function readIncluded(
  found: Included,
  call: Pick<Call, "args" | "params" | "line">,
  state: State,
  read: Read,
): Block {
  const { args, params, line } = call;
  const { files } = state;
  const place = { file: files.at(-1), line };
  if (files.includes(found.file)) throw new SourceError(`${found.file} includes itself`, place);
  if (files.length >= LIMITS.includeDepth) {
    throw new SourceError(`includes nest over ${LIMITS.includeDepth} deep`, place);
  }
  // Geekdoc's names and Docsy's.
  const { language, options, type, code, lang, hidefirstheading } = lowerKeys(params);
  if (language || toFlag(code)) {
    const text = found.text.replace(/\n?$/, "\n");
    return {
      type: "code",
      line,
      language: String(language ?? lang ?? ""),
      options: parseAttributes(String(options ?? "")),
      text,
    };
  }
  const isHTML = found.isHTML || (type === "html" && state.dialect.rawHTML);
  const blocks = read({ ...found, isHTML }, { ...state, files: [...files, found.file] });
  const hidden = toFlag(hidefirstheading ?? args[1])
    ? blocks.findIndex(({ type }) => type === "heading")
    : -1;
  return {
    type: "include",
    line,
    file: found.file,
    blocks: hidden < 0 ? blocks : blocks.toSpliced(hidden, 1),
  };
}
