/** sharp loads a font's file, but chooses among fonts only by name. */

const FAMILY = 1;
const WINDOWS = 3;

/** That of a TrueType or OpenType font. */
export function familyOf(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const textAt = (start: number, length: number, encoding: string): string =>
    new TextDecoder(encoding).decode(bytes.subarray(start, start + length));
  const records = (first: number, count: number, size: number): number[] =>
    Array.from({ length: count }, (_, index) => first + index * size);
  const entry = records(12, view.getUint16(4), 16).find((at) => textAt(at, 4, "latin1") === "name");
  if (!entry) throw new Error("the font is neither TrueType nor OpenType");
  const table = view.getUint32(entry + 8), texts = table + view.getUint16(table + 4);
  const name = records(table + 6, view.getUint16(table + 2), 12)
    .find((at) => view.getUint16(at) === WINDOWS && view.getUint16(at + 6) === FAMILY);
  if (!name) throw new Error("the font has no name");
  return textAt(texts + view.getUint16(name + 10), view.getUint16(name + 8), "utf-16be");
}
