/** The namespaces that change, mark and test the type of a value. */
import type { GoFunction, Namespace } from "../template/context.ts";
import { toFloat, toInt, toText } from "../template/convert.ts";
import { float, isDict, isList, Safe, type SafeKind, underlying } from "../template/values.ts";

export const CAST: Namespace = {
  ToFloat: (value) => float(toFloat(value)),
  ToInt: toInt,
  ToString: toText,
};

export const REFLECT: Namespace = {
  IsMap: (value) => isDict(underlying(value)),
  IsSlice: (value) => isList(underlying(value)),
};

function marker(kind: SafeKind): GoFunction {
  return (value) => new Safe(kind, toText(value));
}

export const SAFE: Namespace = {
  CSS: marker("CSS"),
  HTML: marker("HTML"),
  HTMLAttr: marker("HTMLAttr"),
  JS: marker("JS"),
  JSStr: marker("JSStr"),
  URL: marker("URL"),
};
