/** Objects that are no more than their fields. */
import { GoObject, type Value } from "../go/template/values.ts";

/** One of Go's structs, which unlike a map has no value for a name that is misspelt. */
export function struct(name: string, fields: Readonly<Record<string, Value>>): GoObject {
  const methods = Object.fromEntries(Object.keys(fields).map((key) => [key, () => fields[key]]));
  return GoObject.of({ name, methods }, fields);
}

export function mediaTypeObject(type: string, suffix: string): GoObject {
  const [main, sub] = type.split(/[/+]/);
  return GoObject.of({
    name: "media.Type",
    underlying: () => type,
    methods: {
      FirstSuffix: () => struct("media.SuffixInfo", { Suffix: suffix, FullSuffix: `.${suffix}` }),
      MainType: () => main,
      String: () => type,
      SubType: () => sub,
      Suffixes: () => [suffix],
      Type: () => type,
    },
  }, type);
}
