/** `.Site.Data`. */
import { remember } from "../../../text/memo.ts";
import { withFloats } from "../go/functions/unmarshal.ts";
import { type Dict, isDict, type Value } from "../go/template/values.ts";
import { goQueries } from "../queries.ts";
import { ask } from "../run.ts";

const converted = new WeakMap<object, Value>();

/** A file is asked for only when it is read, so that a page depends on no more than it uses. */
export function siteData(): Dict {
  const properties = ask(goQueries.themedDataNames).map((
    name,
  ) => [name, { enumerable: true, get: () => dataNamed(name) }]);
  return Object.defineProperties({}, Object.fromEntries(properties));
}

function dataNamed(name: string): Value {
  const data = ask(goQueries.themedData, name) as Value, places = ask(goQueries.themedJSON, name);
  if (typeof data !== "object" || !data || !places.length) return withFloatsAt(data, places);
  return remember(converted, data, () => withFloatsAt(data, places));
}

/** @param places The keys that lead to what was read from JSON. */
function withFloatsAt(data: Value, places: readonly (readonly string[])[]): Value {
  if (places.some((keys) => !keys.length)) return withFloats(data);
  if (!places.length || !isDict(data)) return data;
  const byKey = Map.groupBy(places, ([key]) => key);
  return Object.fromEntries(
    Object.entries(data).map((
      [key, item],
    ) => [key, withFloatsAt(item, byKey.get(key)?.map((keys) => keys.slice(1)) ?? [])]),
  );
}
