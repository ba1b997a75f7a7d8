import { SourceError } from "../../diagnostic.ts";
import { type ComponentChildren, isValidElement } from "../../preact.ts";
import type { Format } from "../../project/settings/output_formats.ts";
import { raw } from "../../template/html.ts";
import { findLostChild } from "./jsx/lost_values.ts";

/** What to render for a layout's result. Text is written as it is, and so are bytes, and data becomes JSON. */
export function contentOf(
  result: unknown,
  file: string,
  rendering: { readonly format: Format; bytes?: Uint8Array },
): ComponentChildren {
  if (typeof result === "string") return raw(result);
  const { name, mediaType, isHTML } = rendering.format;
  const refuse = (value: object, hint: string): never => {
    const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
    const message = `the layout's result has a value of type ${kind}, which the format "${name}" cannot hold`;
    throw new SourceError(message, { file, hint });
  };
  if (!isHTML && (result instanceof Uint8Array || result instanceof ArrayBuffer)) {
    rendering.bytes = new Uint8Array(result);
    return null;
  }
  if (/[/+]json$/.test(mediaType) && result && ![result].flat(Infinity).some(isValidElement)) {
    // JSON would have an empty table for each of these.
    const isLost = (value: object): boolean => Symbol.toStringTag in value;
    const check = (_: string, value: unknown): unknown =>
      value instanceof Object && isLost(value) ? refuse(value, "use plain objects and lists") : value;
    return raw(JSON.stringify(result, check));
  }
  const lost = findLostChild(result);
  return lost
    ? refuse(lost, `return JSX${isHTML ? "" : ", bytes"} or a string`)
    : result as ComponentChildren;
}
