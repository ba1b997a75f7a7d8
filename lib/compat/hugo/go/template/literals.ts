/** Go's spelling of numbers and strings. Each reader gives undefined for a malformed one. */
import { float, type WholeFloat } from "./values.ts";

const ESCAPED: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
};
const ESCAPE = /((?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+)|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** With Go's prefixes for other bases, of which a leading zero is one. */
export function readInteger(typed: string): number | undefined {
  const match = /^([+-]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/i.exec(
    typed.replace(/(?<=\w)_(?=\w)/g, ""),
  );
  if (!match) return undefined;
  const size = Number(match[2].replace(/^0(?=\d)/, "0o"));
  return size > 2 ** 63 ? undefined : match[1] === "-" ? 0 - size : size;
}

export function readDecimal(typed: string): number | undefined {
  return DECIMAL.test(typed) && Number.isFinite(Number(typed)) ? Number(typed) : undefined;
}

export function readNumber(typed: string): number | WholeFloat | undefined {
  const integer = readInteger(typed);
  if (integer !== undefined || !/[.e]/i.test(typed)) return integer;
  const decimal = readDecimal(typed.replaceAll("_", ""));
  return decimal === undefined ? undefined : float(decimal);
}

/** In any of the three kinds of quotes. */
export function readString(typed: string): string | undefined {
  const [mark] = typed, inner = typed.slice(1, -1);
  if (mark === "`") return inner.replaceAll("\r", "");
  let isValid = true;
  const text = inner.replace(ESCAPE, (_, bytes: string | undefined, escape: string) => {
    if (bytes) return new TextDecoder().decode(Uint8Array.from(bytes.split("\\").slice(1), readByte));
    if (escape === mark) return mark;
    if (Object.hasOwn(ESCAPED, escape)) return ESCAPED[escape];
    const code = parseInt(escape.slice(1), 16);
    isValid &&= code <= 0x10ffff;
    return isValid ? String.fromCodePoint(code) : "";
  });
  return isValid ? text : undefined;
}

function readByte(escape: string): number {
  return escape[0] === "x" ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
}

/** As `%q` writes it. */
export function quote(text: string, mark = '"', onlyASCII = false): string {
  const special = onlyASCII ? /[^ -~]|["'\\]/gu : /(?! )[\p{C}\p{Z}"'\\]/gu;
  return mark + text.replace(special, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    const letter = Object.keys(ESCAPED).find((key) => ESCAPED[key] === character);
    const code = character.codePointAt(0)!;
    const [prefix, width] = code < 0x80 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
    return `\\${letter ?? prefix + code.toString(16).padStart(width, "0")}`;
  }) + mark;
}
