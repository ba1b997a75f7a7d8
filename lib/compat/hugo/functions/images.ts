/** Hugo's `images`. */
import type { Size } from "../../../render/pictures/variants.ts";
import type { Namespace } from "../go/template/context.ts";
import { cannotConvert, toText } from "../go/template/convert.ts";
import type { Value } from "../go/template/values.ts";
import { filtered, filterObject, sizeOf } from "../objects/picture.ts";
import { resourceObject, toResource } from "../objects/resource.ts";
import { struct } from "../objects/structs.ts";
import type { Run } from "../run.ts";
import { findFile } from "./files.ts";
import { qrResource } from "./qr.ts";

const FILTERS =
  "AutoOrient Brightness ColorBalance Colorize Contrast Dither Gamma GaussianBlur Grayscale Hue Invert Mask " +
  "Opacity Overlay Padding Pixelate Process Saturation Sepia Sigmoid Text UnsharpMask";

export const IMAGES: Namespace<Run> = {
  ...Object.fromEntries(
    FILTERS.split(" ").map((name) => [name, (...args: Value[]) => filterObject(name, args)]),
  ),
  Config(path) {
    // Sites know where Hugo keeps a scaled copy, and add its address to that.
    const copy = this.session.pictures.get(toText(path).replace(/^\/?resources\/_gen\/images\/*/, "/"));
    const { width, height } = copy ?? sizeOfFile(path);
    return struct("image.Config", { Width: width, Height: height });
  },
  Filter: (first, ...rest) =>
    resourceObject(filtered(toResource(rest.at(-1) ?? first), [first, ...rest].slice(0, -1))),
  QR: qrResource,
};

function sizeOfFile(path: Value): Size {
  const file = findFile(path);
  if (!file) throw cannotConvert(path, "a file of the site");
  return sizeOf({ name: file, title: file, route: file, params: {}, source: { file } });
}
