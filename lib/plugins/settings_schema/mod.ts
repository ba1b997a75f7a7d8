/** The table of settings as a JSON Schema, in draft 7, which Taplo reads. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { keysOf, ROWS, SETTING_KEYS } from "../../project/settings/keys.ts";
import type { OtherSettings } from "../../project/settings/other_settings.ts";

type Schema = Readonly<Record<string, unknown>>;

/** A number counts as text, and a single value as a list of one. */
const TYPES = {
  flag: { type: "boolean" },
  number: { type: "number" },
  text: { type: ["string", "number"] },
  texts: { type: ["array", "string"], items: { type: ["string", "number"] } },
  table: { type: "object" },
  tables: { type: ["array", "object"] },
  switch: { type: ["boolean", "object"] },
  any: {},
} as const;

export default { name: "settings_schema", services: { settingsSchema } } satisfies InternalPlugin;

export function settingsSchema(other: OtherSettings): Schema {
  const definitions: Record<string, Schema> = {};
  const refer = (key: string): Schema => {
    const self = { $ref: `#/definitions/${key}` };
    const [type, description, otherwise] = ROWS.get(key) ?? ["table"];
    definitions[key] ??= {
      description,
      default: otherwise,
      ...typeof type === "string"
        ? TYPES[type]
        : { anyOf: [{ enum: type }, { type: "string", pattern: anyCase(type) }] },
      ...type === "tables" && { items: self },
      ...keysOf(key).length > 0 && keysIn(key),
    };
    return self;
  };
  const keysIn = (table: string): Schema => {
    const own = keysOf(table).map((name) => [name, table ? `${table}.${name}` : name]);
    const isSite = table === "" || table === "languages.*";
    if (table && isSite) {
      own.push(...SETTING_KEYS.filter((key) => key !== "languages").map((key) => [key, key]));
    }
    const named = own.filter(([name]) => name !== "*");
    const others = other.namesIn(isSite ? "" : table).filter((name) => !keysOf(table).includes(name));
    // Editors offer the properties. The patterns take other spellings, and another tool's keys, without offering them.
    // One that matched its own property too would have each fault reported twice.
    return {
      properties: Object.fromEntries(named.map(([name, key]) => [name, refer(key)])),
      patternProperties: {
        ...Object.fromEntries(named.map(([name, key]) => [`(?!${name}$)${anyCase([name])}`, refer(key)])),
        ...isSite && { [anyCase(["menu"])]: refer("menus") },
        [anyCase(others)]: {},
      },
      additionalProperties: named.length < own.length && refer(`${table}.*`),
    };
  };
  return { $schema: "http://json-schema.org/draft-07/schema#", type: "object", ...keysIn(""), definitions };
}

/** A pattern of JSON Schema has no flag for that. */
function anyCase(words: readonly string[]): string {
  const bothCases = (letter: string): string => `[${letter.toLowerCase()}${letter.toUpperCase()}]`;
  return `^(${words.join("|").replace(/[a-z]/gi, bothCases)})$`;
}
