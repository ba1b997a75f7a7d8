/** A map written in a data format, laid out as Hugo does it. */
import { dump } from "npm:js-yaml@5.6.0";
import { cannotConvert } from "../template/convert.ts";
import { escapeString } from "../template/escaping/escapers.ts";
import { toJSON } from "../template/json.ts";
import { type Dict, isDict, isList, isNil, keysOf, type Value } from "../template/values.ts";

/** Data keeps a date as text. */
const DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/;

export function marshal(dict: Dict, format: string): string {
  const json = toJSON(dict, { indent: "   " }), plain: Dict = JSON.parse(json);
  switch (format) {
    case "json":
      return `${json}\n`;
    case "yaml":
    case "yml":
      return dump(plain, { lineWidth: -1, seqNoIndent: true });
    case "toml":
      return tableOf(plain, []).replace(/^\n/, "");
    case "xml":
      return elementOf("root", plain, "");
    default:
      throw cannotConvert(format, "json, toml, xml or yaml");
  }
}

function tableOf(dict: Dict, path: readonly string[]): string {
  const margin = "  ".repeat(path.length);
  let values = "", tables = "";
  for (const key of keysOf(dict)) {
    const value = dict[key], inner = [...path, keyOf(key)], name = inner.join(".");
    if (isDict(value)) tables += `\n${margin}[${name}]\n${tableOf(value, inner)}`;
    else if (isList(value) && value.length && value.every(isDict)) {
      tables += value.map((item) => `\n${margin}[[${name}]]\n${tableOf(item, inner)}`).join("");
    } else if (!isNil(value)) values += `${margin}${keyOf(key)} = ${inlineOf(value)}\n`;
  }
  return values ? values + tables : tables.slice(1);
}

function keyOf(key: string): string {
  return /^[\w-]+$/.test(key) ? key : inlineOf(key);
}

function inlineOf(value: Value): string {
  if (isList(value)) return `[${value.map(inlineOf).join(", ")}]`;
  if (isDict(value)) {
    return `{${keysOf(value).map((key) => `${keyOf(key)} = ${inlineOf(value[key])}`).join(", ")}}`;
  }
  if (typeof value !== "string" || /['\p{Cc}]/u.test(value)) return JSON.stringify(value);
  return DATE.test(value) ? value : `'${value}'`;
}

function elementOf(name: string, value: Value, margin: string): string {
  if (isList(value)) return value.map((item) => elementOf(name, item, margin)).join("");
  const content = isDict(value)
    ? `\n${keysOf(value).map((key) => elementOf(key, value[key], `${margin}\t`)).join("")}${margin}`
    : escapeString(String(value ?? ""));
  return `${margin}<${name}>${content}</${name}>\n`;
}
