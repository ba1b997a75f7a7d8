/** Relearn can order a section by the length of its pages. Only then is their text a part of the model. */
import { attempt } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import type { Language } from "../../project/languages.ts";
import type { Source } from "../../project/project.ts";
import { isTable, toList } from "../../text/fields.ts";
import { splitPage } from "../../text/front_matter.ts";

export function readLengths(
  sources: readonly Source[],
  languages: readonly Language[],
  disk: Disk,
): Record<string, number> | undefined {
  const isWanted = sources.some(({ outline }) => ordersByLength(outline.frontMatter)) ||
    languages.some(({ settings: { params, cascades } }) =>
      ordersByLength(params) || cascades.some(({ fields }) => ordersByLength(fields))
    );
  if (!isWanted) return undefined;
  return Object.fromEntries(sources.map(({ file, text }) => {
    const body = attempt(file, () => {}, () => splitPage(text ?? disk.decode(file).text).body);
    return [file, body?.trim().length ?? 0];
  }));
}

function ordersByLength(fields: unknown): boolean {
  if (!isTable(fields)) return false;
  const { ordersectionsby: order, params, cascade } = fields;
  return (typeof order === "string" && order.toLowerCase() === "length") || ordersByLength(params) ||
    toList(cascade).some(ordersByLength);
}
