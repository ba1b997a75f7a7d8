/** Settings from the environment's variables. */
import { type Fields, nest } from "../../text/fields.ts";

/**
 * What each variable sets, Hugo's before Gossamer's. The character after the prefix parts the keys, so
 * `HUGOxPARAMSxAPI_KEY` can set one with an underscore.
 */
export function variableSettings(): { name: string; fields: Fields }[] {
  const variables = readVariables();
  const names = Object.keys(variables).sort();
  return [/^HUGO([^A-Z\d])(.+)/, /^GOSSAMER([^A-Z\d])(.+)/].flatMap((pattern) =>
    names.flatMap((name) => {
      const [, separator, path] = pattern.exec(name) ?? [];
      if (!path) return [];
      const keys = path.split(separator).map((key) => key.toLowerCase());
      return { name, fields: nest(keys, valueOf(keys[0], variables[name])) };
    })
  );
}

function valueOf(key: string, typed: string): unknown {
  if (key === "disablekinds" || key === "disablelanguages") return typed.split(/[\s,]+/);
  return typed === "true" || typed === "false" ? typed === "true" : typed;
}

/** Under narrow permissions there are none. */
export function readVariables(): Record<string, string> {
  const { state, partial } = Deno.permissions.querySync({ name: "env" });
  return state === "granted" && !partial ? Deno.env.toObject() : {};
}
