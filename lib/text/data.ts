/** The one reader of YAML, TOML and JSON. */
import { parse as parseToml, TomlError } from "npm:smol-toml@1.9.1";
import { messageOf, SourceError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { extensionOf } from "./paths.ts";
import { countLineBreaks, countOf } from "./words.ts";
import { parseYAML, YAMLException, yamlHint } from "./yaml.ts";

export type DataFormat = "yaml" | "toml" | "json";

export interface DataOptions {
  /** The line of the file on which the text starts. */
  readonly line?: number;
  /** Keeps a YAML number as text where reading it would change its spelling, as in `3.10` and `007`. */
  readonly asTyped?: boolean;
}

interface Fault {
  readonly reason: string;
  readonly line: number;
  readonly column?: number;
}

/** Text counts as one more value for each so many characters. */
const CHARACTERS_PER_VALUE = 20;
const DOUBTFUL_DAY = /\d-(02-(29|3)|(04|06|09|11)-31)/;

export function dataFormatOf(path: string): DataFormat | undefined {
  const extension = extensionOf(path).replace(/^yml$/, "yaml");
  return extension === "yaml" || extension === "toml" || extension === "json" ? extension : undefined;
}

/** Plain JSON values. A date stays text, since its zone may be the site's to give. */
export function parseData(text: string, format: DataFormat, options: DataOptions = {}): unknown {
  const { line = 1, asTyped = false } = options;
  if (!text.trim()) return undefined;
  try {
    switch (format) {
      case "json":
        return toPlain(JSON.parse(text), text.length, line);
      case "toml":
        return toPlain(parseTOML(text), text.length, line);
      case "yaml": {
        const value = parseYAML(text, asTyped);
        return text.includes("*") ? toPlain(value, text.length, line) : value;
      }
    }
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const fault = locate(error, text);
    if (fault.reason.includes("maxTotalMergeKeys")) throw tooManyAliases(line);
    const lines = text.split("\n", fault.line);
    const typed = lines[fault.line - 1] ?? "";
    throw new SourceError(`malformed ${format.toUpperCase()}: ${fault.reason}`, {
      line: line + fault.line - 1,
      column: fault.column,
      hint: pasteHint(typed, lines.at(-2)) ??
        (format === "yaml" ? yamlHint(fault.reason, typed, lines.at(-2)) : quotingHint(typed)) ??
        (format === "json" ? jsonHint(typed, lines.at(-2)) : undefined),
    });
  }
}

/** The parser's usual dates take 30 February for a day in March. Its others are slower, but refuse it. */
function parseTOML(text: string): unknown {
  const integersAsBigInt = "asNeeded";
  const value = parseToml(text, { integersAsBigInt });
  if (!DOUBTFUL_DAY.test(text)) return value;
  try {
    parseToml(text, { integersAsBigInt, useLegacyDate: false });
  } catch (error) {
    throw Object.assign(error as TomlError, { message: "this day does not exist" });
  }
  return value;
}

/** What comes along with pasted text. YAML notices a key that is not one only on the line after it. */
function pasteHint(line: string, lineBefore = ""): string | undefined {
  if (line.startsWith("```")) return "remove the lines of backticks around the text";
  if (/[“”‘’]/.test(line) && !/["']/.test(line)) return "type straight quotes in place of curly ones";
  const hasHardSpace = line.includes("\u00a0") || lineBefore.includes(":\u00a0");
  return hasHardSpace ? "type plain spaces in place of no-break ones" : undefined;
}

/** TOML and JSON, unlike YAML, have no text without quotes. */
function quotingHint(line: string): string | undefined {
  if (/^[^"'\\]*("[^"]*"\s*:\s*)?"[^"]*$/.test(line)) return "close the quote";
  if (/"[a-z]:\\\w/i.test(line)) return "double each backslash, or write / in its place";
  return /^\s*([\w.-]+\s*=|"[^"]*"\s*:)\s*(?!true\b|false\b|null\b)[\p{L}/#]/u.test(line)
    ? "put the value in quotes"
    : undefined;
}

function jsonHint(line: string, lineBefore = ""): string | undefined {
  if (/^\s*(\/[/*]|#)/.test(line)) return "remove the comment, since JSON has none";
  return /,\s*[\]}]/.test(lineBefore + line) ? "remove the comma after the last entry" : undefined;
}

function locate(error: unknown, text: string): Fault {
  if (error instanceof YAMLException) {
    return { reason: error.reason, line: (error.mark?.line ?? 0) + 1, column: (error.mark?.column ?? 0) + 1 };
  }
  const message = messageOf(error);
  const [reason] = message.split("\n");
  if (error instanceof TomlError) {
    return { reason: reason.replace(/^Invalid TOML document: /, ""), line: error.line, column: error.column };
  }
  return {
    reason: reason.replace(/ in JSON at .*|, (\.\.\.)?".*/, ""),
    line: countLineBreaks(text, positionInJSON(message, text)) + 1,
  };
}

/** V8 gives a position for some faults, and for the others quotes the ten characters before it. */
function positionInJSON(message: string, text: string): number {
  const stated = /at position (\d+)/.exec(message);
  if (stated) return Number(stated[1]);
  const quoted = /, \.\.\."([^]{10,20})/.exec(message)?.[1].replace(/"(\.\.\.)? is.*$|"\.*$/s, "");
  if (quoted) return text.indexOf(quoted) + 10;
  return message.includes("end of JSON") ? text.trimEnd().length : 0;
}

/** Copies a value, which expands its aliases and so measures what they cost. */
function toPlain(root: unknown, textLength: number, line: number): unknown {
  let room = textLength + LIMITS.yamlValues;
  const copy = (value: unknown, depth: number): unknown => {
    room -= 1 + (typeof value === "string" ? Math.floor(value.length / CHARACTERS_PER_VALUE) : 0);
    if (room < 0) throw tooManyAliases(line);
    if (depth > LIMITS.dataDepth) {
      throw new SourceError(`values nest over ${LIMITS.dataDepth} deep`, { line });
    }
    // JSON, and so the cache, has neither of these.
    if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) {
      return String(value);
    }
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toISOString().replace(".000", "");
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    const entries = Object.entries(value).map(([key, item]) => [copy(key, depth), copy(item, depth + 1)]);
    return Object.fromEntries(entries);
  };
  return copy(root, 0);
}

function tooManyAliases(line: number): SourceError {
  return new SourceError(`YAML aliases expand to over ${countOf(LIMITS.yamlValues, "value")}`, { line });
}
