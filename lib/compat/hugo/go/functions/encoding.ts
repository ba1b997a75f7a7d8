import type { Namespace } from "../template/context.ts";
import { cannotConvert, toBool, toDict, toText } from "../template/convert.ts";
import { toJSON } from "../template/json.ts";
import { entry, safeHTML, toParams, type Value } from "../template/values.ts";

/** Go's strings hold any bytes. Here a byte that is no UTF-8 is kept as a lone surrogate, this far above it. */
const RAW_BYTE = 0xdc00;

export const ENCODING: Namespace = {
  Base64Decode: (text) => decode(text, (typed) => Uint8Array.fromBase64(typed), "Base64"),
  Base64Encode: (text) => bytesOf(text).toBase64(),
  HexDecode: (text) => decode(text, (typed) => Uint8Array.fromHex(typed), "hexadecimal"),
  HexEncode: (text) => bytesOf(text).toHex(),
  Jsonify(...args) {
    if (!args.length) return "";
    const options = toParams(args.length > 1 ? toDict(args[0]) : {});
    return safeHTML(toJSON(args.at(-1), {
      prefix: toText(entry(options, "prefix")),
      indent: toText(entry(options, "indent")),
      escapesHTML: !toBool(entry(options, "noHTMLEscape")),
    }));
  },
};

function decode(text: Value, read: (typed: string) => Uint8Array, notation: string): string {
  try {
    return textOfBytes(read(toText(text)));
  } catch (error) {
    throw error instanceof SyntaxError ? cannotConvert(text, notation) : error;
  }
}

/** Any bytes, such as a picture's, in a form that `bytesOf` turns back. */
export function textOfBytes(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE + byte)).join("");
  }
}

export function bytesOf(value: Value): Uint8Array {
  const text = toText(value), encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const character of text) {
    const code = character.charCodeAt(0);
    if (code < 0x80 || code >> 8 === RAW_BYTE >> 8) bytes[length++] = code;
    else length += encoder.encodeInto(character, bytes.subarray(length)).written;
  }
  return bytes.subarray(0, length);
}
