/** `images.QR`. It gives an SVG of the size that Hugo's PNG has. */
import { hash } from "../../../text/hash.ts";
import { outputPath } from "../../../text/paths.ts";
import { cannotConvert, toDict, toInt, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { entry, toParams, type Value } from "../go/template/values.ts";
import { resourceObject } from "../objects/resource.ts";
import type { Run } from "../run.ts";

const LEVELS = new Map([["low", "L"], ["medium", "M"], ["quartile", "Q"], ["high", "H"]] as const);

export function qrResource(this: Run, text: Value, given: Value = {}): Value {
  const options = toParams(toDict(given));
  const level = entry(options, "level") || "medium", scale = toInt(entry(options, "scale") ?? 4);
  const correction = LEVELS.get(level as "low");
  if (!correction) throw cannotConvert(level, `one of ${[...LEVELS.keys()].join(", ")}`);
  if (scale < 2) throw new CallError("the scale must be 2 or more");
  if (!toText(text)) throw new CallError("the text is empty");
  const { rendering } = this.scope;
  if (!rendering.renderer.plugins.has("services", "qrCode")) throw new CallError("no plugin makes QR codes");
  const rows = rendering.provided("services", "qrCode")?.(toText(text), correction, this.scope);
  if (rows === null) throw new CallError("a QR code cannot hold so long a text");
  const side = (rows?.length ?? 1) * scale, svg = svgOf(rows ?? [], side);
  const folder = entry(options, "targetDir"), route = outputPath(`${toText(folder)}/qr_${hash(svg)}.svg`);
  if (!route) throw cannotConvert(folder, "a folder within the site");
  const name = `/${route}`, size = { width: side, height: side };
  return resourceObject({ name, title: name, params: {}, route, source: { text: svg }, size });
}

function svgOf(rows: readonly (readonly boolean[])[], side: number): string {
  const squares = rows.flatMap((row, y) => row.map((isDark, x) => isDark ? `M${x} ${y}h1v1h-1z` : ""));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" ` +
    `viewBox="0 0 ${rows.length} ${rows.length}"><rect width="100%" height="100%" fill="#fff"/>` +
    `<path d="${squares.join("")}" shape-rendering="crispEdges"/></svg>`;
}
