/** Text as editors save it: any byte-order mark, UTF-16, any line ends. */
export interface Decoded {
  readonly text: string;
  /** The first line that is not UTF-8, when some bytes were read as Windows-1252. */
  readonly legacyLine?: number;
}

const UTF8 = new TextDecoder("utf-8", { fatal: true });

export function decodeText(bytes: Uint8Array): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: normalizeText(new TextDecoder(wide).decode(bytes)) };
  const text = asUTF8(bytes);
  if (text !== undefined) return { text: normalizeText(text) };
  const lines = normalizeText(new TextDecoder().decode(bytes)).split("\n");
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return {
    text: normalizeText(decodeLegacy(bytes.subarray(isMarked ? 3 : 0))),
    legacyLine: lines.findIndex((line) => line.includes("\ufffd")) + 1,
  };
}

function asUTF8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** A file that is UTF-8 but for a few stray bytes keeps the rest of its letters. */
function decodeLegacy(bytes: Uint8Array): string {
  // One character for each byte, so that a place in it is a place in the bytes.
  const legacy = new TextDecoder("windows-1252").decode(bytes);
  const letters = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  const strays = letters.split("\ufffd").length - 1;
  if (strays > letters.length / 2) return legacy;
  return legacy.replace(/\P{ASCII}+/gu, (run, at) => asUTF8(bytes.subarray(at, at + run.length)) ?? run);
}

/** Without a byte-order mark or the end-of-file mark of DOS, and with `\n` for line ends. */
export function normalizeText(text: string): string {
  if (text.startsWith("\ufeff")) text = text.replace(/^\ufeff+/, "");
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  return text.includes("\r") ? text.replace(/\r\r\n|\r\n?/g, "\n") : text;
}

/** UTF-16 without a mark shows in its zero bytes, which no other text has. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = Math.min(bytes.length, 64);
  const zeros = [0, 0];
  for (let index = 0; index < sample; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (bytes.length % 2 || Math.max(...zeros) <= sample / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
