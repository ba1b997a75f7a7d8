/** The one reader of YAML, TOML and JSON. */
import * as yaml from "npm:js-yaml@5.6.0";
import { parse as parseToml, TomlError } from "npm:smol-toml@1.9.1";
import { messageOf, SourceError } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { extensionOf } from "./paths.ts";
import { countLineBreaks } from "./words.ts";

export type DataFormat = "yaml" | "toml" | "json";

export interface DataOptions {
  /** The line of the file on which the text starts. */
  readonly line?: number;
  /** Keeps a YAML number as text where reading it would change its spelling, as in `3.10` and `007`. */
  readonly asTyped?: boolean;
}

const PLAIN = yaml.CORE_SCHEMA.withTags(yaml.mergeTag);
const AS_TYPED = PLAIN.withTags([yaml.intCoreTag, yaml.floatCoreTag].map((tag) => ({
  ...tag,
  resolve(source: string, explicit: boolean, name: string): unknown {
    const value = tag.resolve(source, explicit, name);
    return explicit || String(value) === source ? value : yaml.NOT_RESOLVED;
  },
})));

export function dataFormatOf(path: string): DataFormat | undefined {
  const extension = extensionOf(path).replace(/^yml$/, "yaml");
  return extension === "yaml" || extension === "toml" || extension === "json" ? extension : undefined;
}

/** Plain JSON values. A date stays text, since its zone may be the site's to give. */
export function parseData(text: string, format: DataFormat, options: DataOptions = {}): unknown {
  const { line = 1, asTyped = false } = options;
  try {
    if (!text.trim()) return undefined;
    if (format === "json") return toPlain(JSON.parse(text), text.length, line);
    if (format === "toml") {
      return toPlain(parseToml(text, { integersAsBigInt: "asNeeded" }), text.length, line);
    }
    // `json` lets a repeated key replace the first, as Hugo does.
    const [value] = yaml.loadAll(text, {
      schema: asTyped ? AS_TYPED : PLAIN,
      json: true,
      maxDepth: LIMITS.dataDepth,
    });
    return text.includes("*") ? toPlain(value, text.length, line) : value;
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const fault = locate(error, text);
    throw new SourceError(`malformed ${format.toUpperCase()}: ${fault.reason}`, {
      line: line + fault.line - 1,
      column: fault.column,
      hint: format === "yaml" ? yamlHint(text.split("\n")[fault.line - 1] ?? "") : undefined,
    });
  }
}

function locate(error: unknown, text: string): { reason: string; line: number; column?: number } {
  if (error instanceof yaml.YAMLException) {
    return { reason: error.reason, line: (error.mark?.line ?? 0) + 1, column: (error.mark?.column ?? 0) + 1 };
  }
  const reason = messageOf(error).split("\n")[0];
  if (error instanceof TomlError) {
    return { reason: reason.replace(/^Invalid TOML document: /, ""), line: error.line, column: error.column };
  }
  // V8 gives a position for some faults in JSON, and quotes the ten characters before it for the others.
  const quoted = /, \.\.\."([^]{10,20})/.exec(messageOf(error))?.[1].replace(/"(\.\.\.)? is.*$|"\.*$/s, "");
  const position = /position (\d+)/.exec(reason)?.[1] ??
    (quoted ? text.indexOf(quoted) + 10 : /end of JSON/.test(reason) ? text.trimEnd().length : 0);
  return {
    reason: reason.replace(/ in JSON at .*|, (\.\.\.)?".*/, ""),
    line: countLineBreaks(text, Number(position)) + 1,
  };
}

function yamlHint(line: string): string | undefined {
  if (/^ *\t/.test(line)) return "indent with spaces, not tabs";
  return /:\s+([@`*%]|[^"'].*:(\s|$))/.test(line) ? "put the value in quotes" : undefined;
}

/** Copies a value, which expands its aliases and so measures what they cost. */
function toPlain(root: unknown, textLength: number, line: number): unknown {
  let room = textLength + LIMITS.yamlValues;
  const copy = (value: unknown, depth: number): unknown => {
    room -= typeof value === "string" ? Math.ceil(value.length / 20) : 1;
    if (room < 0) throw new SourceError(`YAML aliases expand to over ${LIMITS.yamlValues} values`, { line });
    if (depth > LIMITS.dataDepth) {
      throw new SourceError(`values nest over ${LIMITS.dataDepth} deep`, { line });
    }
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Date) return value.toISOString().replace(".000", "");
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, depth + 1)]));
  };
  return copy(root, 0);
}

/** The line on which a dotted key is most likely set. The parsers keep no positions. */
export function lineOfKey(text: string, key: string): number | undefined {
  let offset = -1;
  for (const name of key.split(".")) {
    const pattern = new RegExp(`(?<=^|[\\s{,.\\["'])${RegExp.escape(name)}(?=["']?\\s*[:=.\\]])`, "gi");
    pattern.lastIndex = Math.max(offset, 0);
    offset = pattern.exec(text)?.index ?? offset;
  }
  return offset < 0 ? undefined : countLineBreaks(text, offset) + 1;
}
