/** `openapi3.Unmarshal`: a description of an API, with the names that its parts have in Hugo. */
import type { Namespace } from "../go/template/context.ts";
import { cannotConvert, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { callFunction } from "../go/template/execute.ts";
import {
  type Dict,
  entry,
  GoObject,
  isDict,
  isList,
  type Methods,
  type Value,
} from "../go/template/values.ts";
import type { Run } from "../run.ts";

const words = (text: string): Set<string> => new Set(text.split(" "));
/** The keys whose values are the API's own data. */
const DATA = words("example default enum value security scopes mapping");
/** Those that hold parts by their names. */
const TABLES = words(
  "paths responses properties content encoding variables schemas securitySchemes headers examples links parameters requestBodies",
);
/** Those whose parts may be references, and so have a `Ref` and a `Value`. */
const REFERABLE = words(
  "schema items not allOf anyOf oneOf properties schemas parameters requestBody requestBodies responses headers examples links securitySchemes",
);
const METHODS = words("connect delete get head options patch post put trace");
const GO_NAMES = new Map([
  ["openapi", "OpenAPI"],
  ["url", "URL"],
  ["operationId", "OperationID"],
  ["minimum", "Min"],
  ["maximum", "Max"],
]);
const MOST_REFERENCES = 100;

export const OPENAPI: Namespace<Run> = {
  Unmarshal(resource) {
    const root = callFunction("transform.Unmarshal", [resource], this);
    if (!isDict(root)) throw cannotConvert(root, "a description of an API");
    return partOf(root, "", root);
  },
};

/** @param key The one under which it stands. */
function partOf(raw: Dict, key: string, root: Dict): Value {
  const fields = Object.keys(raw).map((inner) => [
    GO_NAMES.get(inner) ?? inner.replace(/^./, (letter) => letter.toUpperCase()),
    () => fieldOf(raw[inner], inner, key, root),
  ]);
  const Operations = (): Value =>
    Object.fromEntries(
      Object.keys(raw).filter((name) => METHODS.has(name))
        .map((name) => [name.toUpperCase(), fieldOf(raw[name], name, key, root)]),
    );
  return objectOf(raw, { ...Object.fromEntries(fields), Operations });
}

function fieldOf(raw: Value, key: string, outer: string, root: Dict): Value {
  if (key === "type" && outer !== "securitySchemes") {
    const types = [raw].flat();
    const Includes = (_: Value, type: Value): boolean => types.includes(toText(type));
    return objectOf(types, {
      Slice: () => types,
      Includes,
      Is: (_, type) => types.length === 1 && Includes(_, type),
    });
  }
  if (DATA.has(key)) return raw;
  const itemOf = (item: Value): Value => {
    if (!isDict(item)) return item;
    if (!REFERABLE.has(key)) return partOf(item, key, root);
    return objectOf(undefined, {
      Ref: () => entry(item, "$ref") ?? "",
      Value: () => partOf(resolve(item, root), key, root),
    });
  };
  if (isList(raw)) return raw.map(itemOf);
  if (!TABLES.has(key) || !isDict(raw)) return itemOf(raw);
  const table = Object.fromEntries(Object.entries(raw).map(([name, item]) => [name, itemOf(item)]));
  return key === "paths" || key === "responses"
    ? objectOf(table, {
      Map: () => table,
      Len: () => Object.keys(table).length,
      Value: (_, name) => entry(table, toText(name)),
    })
    : table;
}

function objectOf(plain: Value, methods: Methods<Value>): GoObject {
  return GoObject.of({ name: "*openapi3.T", methods, underlying: plain ? () => plain : undefined }, plain);
}

function resolve(part: Dict, root: Dict, count = 0): Dict {
  const ref = entry(part, "$ref");
  if (typeof ref !== "string") return part;
  if (!ref.startsWith("#/")) {
    throw new CallError(`Gossamer lacks references to other files, such as "${ref}"`);
  }
  const found = ref.slice(2).split("/").map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce<Value>((outer, key) => isDict(outer) ? entry(outer, key) : undefined, root);
  if (!isDict(found) || count > MOST_REFERENCES) throw new CallError(`the reference "${ref}" leads nowhere`);
  return resolve(found, root, count + 1);
}
