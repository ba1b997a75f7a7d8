/** The arguments of the filters that draw on a picture, from a template's values to plain data. */
import {
  asText,
  cannotConvert,
  toBool,
  toDict,
  toFloat,
  toInt,
  toList,
  toText,
} from "../../go/template/convert.ts";
import { CallError } from "../../go/template/errors.ts";
import { entry, GoObject, type List, toParams, type Value } from "../../go/template/values.ts";
import { remark } from "../../run.ts";
import type { Effect } from "./effects.ts";

/** How many arguments each needs. */
export const ARITIES: Readonly<Record<string, number>> = {
  Mask: 1,
  Overlay: 3,
  Padding: 1,
  Pixelate: 1,
  Process: 1,
  Text: 1,
};
const WIDEST_PADDING = 5000;

/** @param fileOf Gives the file of a resource. */
export function readEffect(name: string, args: List, fileOf: (value: Value) => string): Effect {
  switch (name) {
    case "Mask":
      return { name, file: fileOf(args[0]) };
    case "Overlay":
      return { name, file: fileOf(args[0]), x: toInt(args[1]), y: toInt(args[2]) };
    case "Padding":
      return readPadding(args);
    case "Pixelate":
      return { name, size: Math.max(1, toInt(args[0])) };
    case "Text": {
      const option = optionsOf(args[1]), font = option("font");
      return {
        name,
        text: toText(args[0]),
        file: font ? fileOf(font) : undefined,
        color: toColor(option("color") ?? "#ffffff"),
        size: toFloat(option("size") ?? 20),
        spacing: toInt(option("linespacing") ?? 2),
        x: toInt(option("x") ?? 10),
        y: toInt(option("y") ?? 10),
        alignX: toChoice(option("alignx"), ["left", "center", "right"]),
        alignY: toChoice(option("aligny"), ["top", "center", "bottom"]),
      };
    }
    default: {
      const option = optionsOf(args[0]), method = toText(option("method") ?? "FloydSteinberg");
      if (method.toLowerCase() !== "floydsteinberg") {
        remark(`pictures are dithered by FloydSteinberg, and not by "${method}"`);
      }
      const colors = toList(option("colors") ?? ["000000", "ffffff"]).map(toColor);
      if (colors.length < 2) throw new CallError("dithering needs two colours or more");
      return {
        name: "Dither",
        colors,
        strength: toFloat(option("strength") ?? 1),
        isSerpentine: toBool(option("serpentine") ?? true),
      };
    }
  }
}

/** One to four lengths as in CSS, and perhaps a colour. */
function readPadding(args: List): Effect {
  const last = args.at(-1), hasColor = last instanceof GoObject || typeof last === "string";
  const lengths = (hasColor ? args.slice(0, -1) : args).map(toInt);
  if (!lengths.length || lengths.length > 4) throw new CallError("a padding needs one to four lengths");
  if (lengths.some((length) => length > WIDEST_PADDING)) {
    throw new CallError(`a padding has at most ${WIDEST_PADDING} pixels`);
  }
  const [top, right = top, bottom = top, left = right] = lengths;
  return { name: "Padding", top, right, bottom, left, color: toColor(hasColor ? last : "#ffffff") };
}

function optionsOf(given: Value): (name: string) => Value {
  const options = toParams(toDict(given));
  return (name) => entry(options, name);
}

function toColor(value: Value): string {
  const digits = asText(value)?.replace(/^#/, "") ?? "";
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) {
    throw cannotConvert(value, "a colour such as #369");
  }
  return `#${digits.length > 4 ? digits : digits.replace(/./g, "$&$&")}`;
}

function toChoice<Word extends string>(value: Value, words: readonly Word[]): Word {
  const word = toText(value ?? words[0]) as Word;
  if (!words.includes(word)) throw cannotConvert(value, `one of ${words.join(", ")}`);
  return word;
}
