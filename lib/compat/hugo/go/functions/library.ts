/** Hugo's functions that need no site. */
import type { Context, GoFunction, Namespace } from "../template/context.ts";
import { BUILT_INS } from "./built_ins.ts";
import { CAST, REFLECT, SAFE } from "./casts.ts";
import { COLLECTIONS } from "./collections/collections.ts";
import { COMPARE } from "./compare.ts";
import { CRYPTO, HASH } from "./digests.ts";
import { ENCODING } from "./encoding.ts";
import { INFLECT } from "./inflect.ts";
import { LANG } from "./lang.ts";
import { MATH } from "./math.ts";
import { PATH } from "./path.ts";
import { DEBUG, FMT } from "./printing.ts";
import { STRINGS } from "./strings.ts";
import { TIME } from "./time.ts";
import { TRANSFORM } from "./transform.ts";
import { URLS } from "./urls.ts";

export interface Library<C = Context> {
  readonly namespaces: Readonly<Record<string, Namespace<C>>>;
  /** A short name, and the full one that it stands for. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Those that are in no namespace. */
  readonly globals?: Namespace<C>;
}

/** Each of these has an alias that is its name, starting in lower case. */
const PLAINLY_NAMED = {
  collections:
    "After Append Apply Complement Delimit First Group In Index Intersect IsSet KeyVals Last Merge NewScratch " +
    "Querify Seq Shuffle Slice Sort Union Uniq Where",
  compare: "Default Eq Ge Gt Le Lt Ne",
  encoding: "Base64Decode Base64Encode Jsonify",
  fmt: "Print Printf Println",
  inflect: "Humanize Pluralize Singularize",
  math: "Add Div Mod ModBool Mul Pow Sub",
  strings:
    "Chomp FindRE FindRESubmatch HasPrefix HasSuffix Replace ReplaceRE Split Substr Title Trim Truncate",
  time: "Duration Now",
  transform: "Plainify Unmarshal",
  urls: "Anchorize",
};

export const PURE: Library = {
  globals: BUILT_INS,
  namespaces: {
    cast: CAST,
    collections: COLLECTIONS,
    compare: COMPARE,
    crypto: CRYPTO,
    debug: DEBUG,
    encoding: ENCODING,
    fmt: FMT,
    hash: HASH,
    inflect: INFLECT,
    lang: LANG,
    math: MATH,
    path: PATH,
    reflect: REFLECT,
    safe: SAFE,
    strings: STRINGS,
    time: TIME,
    transform: TRANSFORM,
    urls: URLS,
  },
  aliases: {
    ...Object.fromEntries(
      Object.entries(PLAINLY_NAMED).flatMap(([namespace, names]) =>
        names.split(" ").map((name) => [name[0].toLowerCase() + name.slice(1), `${namespace}.${name}`])
      ),
    ),
    ...Object.fromEntries(Object.keys(SAFE).map((name) => [`safe${name}`, `safe.${name}`])),
    cond: "compare.Conditional",
    countrunes: "strings.CountRunes",
    countwords: "strings.CountWords",
    dateFormat: "time.Format",
    dict: "collections.Dictionary",
    echoParam: "collections.EchoParam",
    float: "cast.ToFloat",
    hmac: "crypto.HMAC",
    htmlEscape: "transform.HTMLEscape",
    htmlUnescape: "transform.HTMLUnescape",
    int: "cast.ToInt",
    isset: "collections.IsSet",
    lower: "strings.ToLower",
    md5: "crypto.MD5",
    sha1: "crypto.SHA1",
    sha256: "crypto.SHA256",
    slicestr: "strings.SliceString",
    string: "cast.ToString",
    symdiff: "collections.SymDiff",
    time: "time.AsTime",
    upper: "strings.ToUpper",
    urlize: "urls.URLize",
    xxhash: "hash.XxHash",
  },
};

/** By every name that a template may use. Of two functions with one name, the later library's counts. */
export function functionsOf(...libraries: readonly Library<never>[]): Map<string, GoFunction<never>> {
  const functions = new Map<string, GoFunction<never>>();
  for (const { namespaces, globals = {} } of libraries) {
    for (const [name, each] of Object.entries(globals)) functions.set(name, each);
    for (const [namespace, table] of Object.entries(namespaces)) {
      for (const [name, each] of Object.entries(table)) functions.set(`${namespace}.${name}`, each);
    }
  }
  for (const [alias, name] of libraries.flatMap(({ aliases }) => Object.entries(aliases))) {
    functions.set(alias, functions.get(name)!);
  }
  return functions;
}
