/** Objects that are no more than their fields. */
import { cannotConvert, toText } from "../go/template/convert.ts";
import { GoObject, type Value } from "../go/template/values.ts";
import { suffixesOf } from "./media_types.ts";

/** One of Go's structs, which unlike a map has no value for a name that is misspelt. */
export function struct(name: string, fields: Readonly<Record<string, Value>>): GoObject {
  const methods = Object.fromEntries(Object.keys(fields).map((key) => [key, () => fields[key]]));
  return GoObject.of({ name, methods, fields: () => fields }, fields);
}

/** A site has only Hugo's default role and version. */
const DIMENSIONS = new Map([
  ["language", undefined],
  ["role", struct("roles.Role", { IsDefault: true, Name: "guest" })],
  ["version", struct("versions.Version", { IsDefault: true, Name: "v1.0.0" })],
]);

/** Undefined for the language, of which a site may have several. */
export function dimensionOf(name: Value): GoObject | undefined {
  if (DIMENSIONS.has(toText(name))) return DIMENSIONS.get(toText(name));
  throw cannotConvert(name, `one of ${[...DIMENSIONS.keys()].join(", ")}`);
}

export function mediaTypeObject(type: string, own: string): GoObject {
  const [main, sub] = type.split(/[/+]/), known = suffixesOf(type);
  const suffixes = known.includes(own) || !own ? known : [own], [suffix = ""] = suffixes;
  return GoObject.of({
    name: "media.Type",
    underlying: () => type,
    methods: {
      FirstSuffix: () => struct("media.SuffixInfo", { Suffix: suffix, FullSuffix: `.${suffix}` }),
      MainType: () => main,
      String: () => type,
      SubType: () => sub,
      Suffixes: () => suffixes,
      Type: () => type,
    },
  }, type);
}
