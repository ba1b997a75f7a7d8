import type { Place } from "../../diagnostic.ts";

/** Gives the place in a site's files of a line and column of their bundle, both counted from 0. */
export async function placesIn(
  sourceMap: string,
): Promise<(line: number, column: number) => Required<Place> | undefined> {
  const { SourceMap } = await import("node:module");
  const map = new SourceMap(JSON.parse(sourceMap));
  return (line, column) => {
    const entry = map.findEntry(line, column);
    if (!("originalSource" in entry)) return undefined;
    return {
      file: decodeURIComponent(entry.originalSource),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  };
}
