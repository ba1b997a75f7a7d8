/** What a site's code gives must be plain data, since workers are sent it and the cache compares it. */
import { SourceError } from "../../diagnostic.ts";
import { LIMITS } from "../../limits.ts";

const REMEDIES: Readonly<Record<string, string>> = {
  Function: "export a function from a file that the layout imports",
  Promise: "await it",
  Map: "Object.fromEntries() makes a table of it",
  Set: "[...set] makes a list of it",
  Response: "await its json() or text()",
};

/**
 * A copy as JSON would make it, so a date becomes text.
 *
 * @param name What a message calls the value.
 * @throws {SourceError} For whatever JSON would lose without a word.
 */
export function toPlainData(root: unknown, name: string): unknown {
  const keys: (string | number)[] = [];
  const refuse = (what: string, hint?: string): never => {
    const path = keys.map((key) => typeof key === "number" ? `[${key}]` : `.${key}`).join("");
    throw new SourceError(`${name}${path} is ${what}, which is no plain data`, { hint });
  };
  const copyAt = (key: string | number, value: unknown): unknown => {
    if (keys.push(key) > LIMITS.dataDepth) {
      throw new SourceError(`${name} holds itself, or nests over ${LIMITS.dataDepth} deep`);
    }
    const copied = copy(value);
    keys.pop();
    return copied;
  };
  const copy = (value: unknown): unknown => {
    if (value === undefined || value === null) return null;
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "bigint") return String(value);
    if (typeof value === "number") return Number.isFinite(value) ? value : refuse(String(value));
    if (Array.isArray(value)) return Array.from(value, (item, index) => copyAt(index, item));
    if (value instanceof Date) return value.toJSON()?.replace(".000", "") ?? refuse("an invalid date");
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function") return copy(toJSON.call(value));
    const kind = kindOf(value);
    if (kind !== "Object") return refuse(describe(value), REMEDIES[kind]);
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return Object.fromEntries(entries.map(([key, item]) => [key, copyAt(key, item)]));
  };
  return copy(root);
}

/** What kind of value a message says was found, such as "a list". */
export function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return "a list";
  const kind = typeof value === "object" && kindOf(value) !== "Object" ? kindOf(value) : typeof value;
  return `${/^[aeio]/i.test(kind) ? "an" : "a"} ${kind}`;
}

function kindOf(value: unknown): string {
  return typeof value === "function" ? "Function" : Object.prototype.toString.call(value).slice(8, -1);
}
