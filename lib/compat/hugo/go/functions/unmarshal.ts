/** Data in any of the formats that Hugo reads. */
import { SourceError } from "../../../../diagnostic.ts";
import { parseData } from "../../../../text/data.ts";
import { decodeReferences } from "../../../../text/html.ts";
import { cannotConvert, toText } from "../template/convert.ts";
import { CallError } from "../template/errors.ts";
import { type Dict, entry, float, isDict, isList, type Value } from "../template/values.ts";

const XML_PIECE =
  /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<[?!][^>]*>|<(\/?)(?:[\w.-]+:)?([^\s<>/]+)(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'<>/])*)(\/?)>|([^<]+)/gy;
const XML_ATTRIBUTE = /\s(?:[\w.-]+:)?([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** @param options With keys in lower case: `format`, and for CSV `delimiter`, `comment` and `targettype`. */
export function unmarshal(text: string, options: Dict): Value {
  if (!text.trim()) return undefined;
  const option = (name: string): string => toText(entry(options, name));
  const delimiter = option("delimiter") || ",";
  const format = option("format").toLowerCase().replace("yml", "yaml") || guessFormat(text, delimiter);
  if (format === "xml") return readXML(text);
  if (format === "csv") {
    const rows = readCSV(text, delimiter, option("comment"));
    if (option("targettype") !== "map") return rows;
    return rows.slice(1).map((row) => Object.fromEntries(rows[0].map((name, index) => [name, row[index]])));
  }
  if (format !== "json" && format !== "yaml" && format !== "toml") {
    throw cannotConvert(text, "data in a known format");
  }
  try {
    const data = parseData(text, format) as Value;
    return format === "json" ? withFloats(data) : data;
  } catch (error) {
    throw error instanceof SourceError ? new CallError(error.message) : error;
  }
}

/** Go reads each number of JSON as a float, so that dividing two of them keeps the fraction. */
export function withFloats(data: Value): Value {
  if (typeof data === "number") return float(data);
  if (isList(data)) return data.map(withFloats);
  if (!isDict(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, withFloats(item)]));
}

/** By whichever telling character comes first. */
function guessFormat(text: string, delimiter: string): string | undefined {
  if (/^\s*\[\s*["[\]\d{]/.test(text) && text.trimEnd().endsWith("]") && !text.includes("=")) return "json";
  const marks = [[delimiter, "csv"], ["{", "json"], [":", "yaml"], ["<", "xml"], ["=", "toml"]];
  return marks.filter(([mark]) => text.includes(mark)).sort(([a], [b]) =>
    text.indexOf(a) - text.indexOf(b)
  )[0]?.[1];
}

function readCSV(text: string, delimiter: string, comment: string): string[][] {
  const mark = RegExp.escape(delimiter);
  const skipped = new RegExp(comment ? `(?:\\n|${RegExp.escape(comment)}[^\\n]*)*` : "\\n*", "y");
  const field = new RegExp(`(?:"((?:[^"]|"")*)"|((?:(?!${mark})[^\\n])*))(${mark}|\\n|$)`, "y");
  const source = text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n"), rows: string[][] = [];
  while (skipped.test(source) && skipped.lastIndex < source.length) {
    const row: string[] = [];
    field.lastIndex = skipped.lastIndex;
    for (let end = delimiter; end === delimiter;) {
      const match = field.exec(source)!;
      row.push(match[1]?.replaceAll('""', '"') ?? match[2]);
      end = match[3];
    }
    rows.push(row);
    skipped.lastIndex = field.lastIndex;
  }
  return rows;
}

/** What the root element holds. Attributes have a hyphen before their names, and text beside them is "#text". */
function readXML(text: string): Value {
  const open = [{ name: "", text: "", entries: new Map<string, Value>() }];
  let length = 0;
  for (const [whole, data, closes, name, attributes, isEmpty, plain = ""] of text.matchAll(XML_PIECE)) {
    length += whole.length;
    if (!name) open.at(-1)!.text += data ?? decodeReferences(plain);
    else if (!closes) {
      const pairs = [...attributes.matchAll(XML_ATTRIBUTE)];
      const entries = new Map(
        pairs.map(([, key, value]) => [`-${key}`, decodeReferences(value.slice(1, -1))]),
      );
      open.push({ name, text: "", entries });
    }
    if (!closes && !isEmpty) continue;
    const element = open.pop()!, own = element.text.trim();
    if (element.name !== name) throw new CallError(`malformed XML: unexpected ${whole}`);
    if (own && element.entries.size) element.entries.set("#text", own);
    const value = element.entries.size ? Object.fromEntries(element.entries) : own;
    const siblings = open.at(-1)!.entries, earlier = siblings.get(name);
    if (isList(earlier)) (earlier as Value[]).push(value);
    else siblings.set(name, earlier === undefined ? value : [earlier, value]);
  }
  if (length < text.length || open.length > 1) {
    throw new CallError("malformed XML: a tag or element is not closed");
  }
  return [...open[0].entries.values()][0];
}
