/** Go's `fmt.Sprintf`, with its way of marking mistakes in the result. */
import { checkLength } from "./budget.ts";
import { formatFloat, plainDecimal } from "./floats.ts";
import { quote } from "./literals.ts";
import { show, showEach, stringOf } from "./print.ts";
import { isDict, isFloat, isList, isNil, keysOf, numberOf, textOf, typeName, type Value } from "./values.ts";

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly verb: string;
}

const DIRECTIVE = /%([-+# 0]*)(?:\[(\d+)\])?(\*|\d*)(?:\.(?:\[(\d+)\])?(\*|\d*))?(?:\[(\d+)\])?([^]?)/gu;
const BASES: Readonly<Record<string, readonly [number, prefix: string]>> = {
  d: [10, ""],
  v: [10, ""],
  b: [2, "0b"],
  o: [8, "0"],
  O: [8, "0o"],
  x: [16, "0x"],
  X: [16, "0x"],
};

export function sprintf(format: string, args: readonly Value[]): string {
  let next = 0, isReordered = false, length = 0;
  const moveTo = (place: string | undefined): void => {
    if (place) [next, isReordered] = [Number(place) - 1, true];
  };
  const readSize = (typed: string): number => typed === "*" ? numberOf(args[next++]) ?? 0 : Number(typed);
  const text = format.replace(
    DIRECTIVE,
    (_, flags, widthAt, typedWidth, precisionAt, typedPrecision, at, verb) => {
      moveTo(widthAt);
      const width = readSize(typedWidth);
      moveTo(precisionAt);
      const precision = typedPrecision === undefined ? -1 : checkLength(readSize(typedPrecision));
      moveTo(at);
      if (verb === "%") return verb;
      if (!verb) return "%!(NOVERB)";
      if (!(next in args)) return `%!${verb}(${widthAt || at ? "BADINDEX" : "MISSING"})`;
      const written = formatValue(args[next++], {
        flags: width < 0 ? `${flags}-` : flags,
        width: checkLength(Math.abs(width)),
        precision: precision < 0 ? undefined : precision,
        verb,
      });
      checkLength(length += written.length);
      return written;
    },
  );
  return isReordered || next >= args.length
    ? text
    : `${text}%!(EXTRA ${args.slice(next).map(describe).join(", ")})`;
}

function describe(value: Value): string {
  return isNil(value) ? "<nil>" : `${typeName(value)}=${show(value)}`;
}

function formatValue(value: Value, directive: Directive): string {
  const { verb, flags } = directive;
  if (verb === "T") return pad(typeName(value), directive);
  if (verb === "v" && flags.includes("#")) return pad(goSyntax(value), directive);
  return showEach(value, (each) => formatSingle(each, directive) ?? `%!${verb}(${describe(each)})`);
}

function goSyntax(value: Value): string {
  const text = textOf(value);
  if (text !== undefined) return quote(text);
  const shown = show(value);
  if (isList(value)) return `${typeName(value)}{${value.map(goSyntax).join(", ")}}`;
  if (!isDict(value)) return shown;
  return `${typeName(value)}{${
    keysOf(value).map((key) => `${quote(key)}:${goSyntax(value[key])}`).join(", ")
  }}`;
}

/** Undefined when the verb does not suit the value. */
function formatSingle(value: Value, directive: Directive): string | undefined {
  const { verb } = directive;
  const text = ("vsqxX".includes(verb) ? stringOf(value) : undefined) ?? textOf(value),
    number = numberOf(value);
  if (text !== undefined) return formatText(text, directive);
  if (number === undefined) {
    return verb === "v" || (verb === "t" && typeof value === "boolean")
      ? pad(show(value), directive)
      : undefined;
  }
  // Data does not keep 2.0 apart from 2, so the verbs of floats take whole numbers too.
  if ("eEfFgG".includes(verb) || (verb === "v" && isFloat(value))) return formatFraction(number, directive);
  return isFloat(value) ? undefined : formatInteger(number, directive);
}

function formatText(whole: string, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive;
  const text = precision === undefined ? whole : [...whole].slice(0, precision).join("");
  if (verb === "s" || verb === "v") return pad(text, directive);
  if (verb === "q") {
    const isRaw = flags.includes("#") && !/[`\p{Cc}]/u.test(text);
    return pad(isRaw ? `\`${text}\`` : quote(text, '"', flags.includes("+")), directive);
  }
  if (verb !== "x" && verb !== "X") return undefined;
  const hex = new TextEncoder().encode(text).toHex().replace(/..(?!$)/g, flags.includes(" ") ? "$& " : "$&");
  return pad(verb === "X" ? hex.toUpperCase() : hex, directive);
}

function formatInteger(number: number, directive: Directive): string | undefined {
  const { verb, flags, precision } = directive, size = Math.abs(number);
  if (verb === "U") return pad(`U+${size.toString(16).toUpperCase().padStart(4, "0")}`, directive);
  if (verb === "c" || verb === "q") {
    const character = String.fromCodePoint(number >= 0 && number <= 0x10ffff ? number : 0xfffd);
    return pad(verb === "c" ? character : quote(character, "'"), directive);
  }
  if (!Object.hasOwn(BASES, verb)) return undefined;
  const [base, prefix] = BASES[verb];
  const digits = (base === 10 ? plainDecimal(size) : size.toString(base)).padStart(precision ?? 0, "0");
  const padded = precision === undefined ? directive : { ...directive, flags: flags.replaceAll("0", "") };
  return signed(number < 0, (flags.includes("#") || verb === "O" ? prefix : "") + digits, padded);
}

function formatFraction(number: number, directive: Directive): string {
  if (!Number.isFinite(number)) return pad(plainDecimal(number), { ...directive, flags: "" });
  const verb = directive.verb.toLowerCase().replace("v", "g");
  return signed(number < 0, formatFloat(Math.abs(number), verb, directive.precision), directive);
}

function signed(isNegative: boolean, digits: string, directive: Directive): string {
  const { flags, width, verb } = directive;
  const sign = isNegative ? "-" : flags.includes("+") && verb !== "v" ? "+" : flags.includes(" ") ? " " : "";
  const cased = "XEG".includes(verb) ? digits.toUpperCase() : digits;
  const hasZeros = flags.includes("0") && !flags.includes("-");
  return pad(sign + (hasZeros ? cased.padStart(width - sign.length, "0") : cased), directive);
}

function pad(text: string, { flags, width }: Directive): string {
  if (!width) return text;
  const room = Math.max(0, width - [...text].length);
  return flags.includes("-")
    ? text + " ".repeat(room)
    : (flags.includes("0") ? "0" : " ").repeat(room) + text;
}
