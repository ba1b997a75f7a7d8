/** Hugo's `Scratch` and `Store`: the one kind of value that a template can change. */
import { toDict, toList, toText } from "../../template/convert.ts";
import { GoObject, type GoType, isList, keysOf, type List, type Value } from "../../template/values.ts";
import { calculate } from "../math.ts";

/** A map within it is changed in place, as in Go. It is copied first unless the scratch made it. */
const OWN_MAPS = new WeakSet<object>();

const SCRATCH: GoType<Map<string, Value>> = {
  name: "*hstore.Scratch",
  methods: {
    Add(values, key, added) {
      const old = values.get(toText(key));
      const sum = old === undefined ? added : isList(old) ? append(old, [added]) : calculate("+", old, added);
      return silently(values.set(toText(key), sum));
    },
    Delete: (values, key) => silently(values.delete(toText(key))),
    DeleteInMap: (values, key, name) =>
      silently(values.has(toText(key)) && delete ownMap(values, toText(key))[toText(name)]),
    Get: (values, key) => values.get(toText(key)),
    GetSortedMapValues(values, key) {
      const found = values.get(toText(key)), dict = toDict(found);
      return found && keysOf(dict).map((name) => dict[name]);
    },
    Set: (values, key, value) => silently(values.set(toText(key), value)),
    SetInMap: (values, key, name, value) => silently(ownMap(values, toText(key))[toText(name)] = value),
    Values: (values) => Object.fromEntries(values),
  },
};

export function newScratch(): GoObject {
  return GoObject.of(SCRATCH, new Map());
}

function silently(_result: unknown): string {
  return "";
}

function ownMap(values: Map<string, Value>, key: string): Record<string, Value> {
  const old = toDict(values.get(key));
  if (OWN_MAPS.has(old)) return old;
  const map = Object.assign(Object.create(null), old);
  OWN_MAPS.add(map);
  values.set(key, map);
  return map;
}

/** A single list is added item by item, unless it is added to a list of lists. */
export function append(to: Value, added: List): List {
  const items = toList(to), [first] = added;
  const isSpread = added.length === 1 && isList(first) && !(items.length && items.every(isList));
  return items.concat(isSpread ? first : added);
}
