/** The options of each pipe, from a template's map to plain data. One that Gossamer lacks is named. */
import { didYouMean } from "../../../text/suggest.ts";
import { cannotConvert, toBool, toDict, toText } from "../go/template/convert.ts";
import { toJSON } from "../go/template/json.ts";
import {
  GoObject,
  type GoType,
  isDict,
  isList,
  isNil,
  keysOf,
  textOf,
  type Value,
} from "../go/template/values.ts";
import type { Options, StepName } from "./recipe.ts";

/** A list is of the words that are allowed. */
type Kind = "flag" | "text" | "texts" | "table" | "json" | "variables" | "ignored" | readonly string[];

const SOURCE_MAPS = ["none", "inline", "linked", "external"];
const ESBUILD = {
  targetPath: "text",
  minify: "flag",
  externals: "texts",
  loaders: "table",
  sourceMap: SOURCE_MAPS,
  sourcesContent: "flag",
} as const;

const KINDS: Readonly<Partial<Record<StepName, Readonly<Record<string, Kind>>>>> = {
  sass: {
    targetPath: "text",
    transpiler: ["libsass", "dartsass"],
    outputStyle: "text",
    includePaths: "texts",
    vars: "variables",
    enableSourceMap: "flag",
    sourceMapIncludeSources: "flag",
    silenceDeprecations: "texts",
    silenceDependencyDeprecations: "flag",
    // Dart Sass always writes ten digits.
    precision: "ignored",
  },
  jsBuild: {
    ...ESBUILD,
    format: ["iife", "cjs", "esm"],
    platform: ["browser", "node", "neutral"],
    target: "text",
    params: "json",
    defines: "table",
    shims: "table",
    inject: "texts",
    drop: ["console", "debugger"],
    JSX: ["transform", "preserve", "automatic"],
    JSXFactory: "text",
    JSXFragment: "text",
    JSXImportSource: "text",
  },
  cssBuild: { ...ESBUILD, target: "texts", mainFields: "texts", vars: "variables" },
  tailwind: {
    minify: "flag",
    optimize: "flag",
    disableInlineImports: "flag",
    skipInlineImportsNotFound: "flag",
  },
  postCSS: {
    config: "text",
    noMap: "flag",
    "no-map": "flag",
    use: "text",
    parser: "text",
    stringifier: "text",
    syntax: "text",
    inlineImports: "flag",
    skipInlineImportsNotFound: "flag",
  },
  babel: {
    config: "text",
    minified: "flag",
    noComments: "flag",
    compact: "flag",
    verbose: "ignored",
    noBabelrc: "flag",
    sourceMap: SOURCE_MAPS,
  },
};

/** What `css.Quoted` and `css.Unquoted` give. */
export const QUOTED: GoType<string> = { name: "css.QuotedString", methods: {}, underlying: (text) => text };
export const UNQUOTED: GoType<string> = {
  name: "css.UnquotedString",
  methods: {},
  underlying: (text) => text,
};

/** What Sass is to take as a colour, a number or a call. Any other text is a string without quotes. */
const TYPED_VALUE = /^(#[\da-f]{3,8}|-?[\d.]+[a-z%]*|[a-z-]+\(.*\))$/i;

/** @param given A map, or the target path alone. */
export function readOptions(step: StepName, given: Value, tell: (message: string) => void): Options {
  const kinds = KINDS[step] ?? {};
  const typed = textOf(given) === undefined ? toDict(given) : { targetPath: given };
  return Object.fromEntries(
    keysOf(typed).flatMap((key) => {
      const name = Object.keys(kinds).find((each) => each.toLowerCase() === key.toLowerCase());
      if (!name) {
        const guess = didYouMean(key, Object.keys(kinds));
        tell(`there is no option "${key}", so it is ignored${guess ? `; ${guess}` : ""}`);
      }
      const value = name && !isNil(typed[key]) ? read(typed[key], kinds[name], step) : undefined;
      return value === undefined || value === "" ? [] : [[key.toLowerCase(), value]];
    }),
  );
}

function read(value: Value, kind: Kind, step: StepName): Options[string] {
  switch (kind) {
    case "flag":
      return toBool(value);
    case "text":
      return toText(value);
    case "texts":
      return isList(value) ? value.map(toText) : [toText(value)];
    case "table":
      return Object.fromEntries(Object.entries(toDict(value)).map(([key, each]) => [key, toText(each)]));
    case "json":
      return toJSON(value);
    case "variables":
      return Object.fromEntries(variableSheets(value, "hugo:vars", step === "sass"));
    case "ignored":
      return undefined;
  }
  const word = value === false ? "" : toText(value).toLowerCase();
  if (word && !kind.includes(word)) throw cannotConvert(value, `one of ${kind.join(", ")}`);
  return word;
}

/** The stylesheet that declares a map's values, and one for each map within it, by the names that import them. */
function variableSheets(given: Value, name: string, isSass: boolean): [string, string][] {
  const map = toDict(given);
  const { maps = [], values = [] } = Object.groupBy(
    keysOf(map),
    (key) => isDict(map[key]) ? "maps" : "values",
  );
  const lines = values.map((key) => {
    const value = map[key], text = toText(value), bare = key.replace(/^(\$|--)/, "");
    if (GoObject.unwrap(QUOTED, value) !== undefined) return `${isSass ? "$" : "--"}${bare}: ${quote(text)};`;
    if (!isSass) return `--${bare}: ${text};`;
    const isTyped = typeof value === "boolean" || (!(value instanceof GoObject) && TYPED_VALUE.test(text));
    return `$${bare}: ${isTyped ? text : `string.unquote(${quote(text)})`};`;
  }).join("\n");
  return [
    [name, isSass ? `@use "sass:string";\n${lines}` : `:root {\n${lines}\n}`],
    ...maps.flatMap((key) => variableSheets(map[key], `${name}/${key.toLowerCase()}`, isSass)),
  ];
}

function quote(text: string): string {
  return `"${text.replace(/["\\]|#(?=\{)/g, "\\$&").replace(/\r?\n/g, "\\a ")}"`;
}
