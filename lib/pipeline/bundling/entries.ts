/** What each entry of a bundle depends on, so that a change renders only the pages that use that entry. */
import { attempt } from "../../diagnostic.ts";
import { RENDER_TO_STRING } from "../../preact.ts";
import type { Disk } from "../../project/disk.ts";
import { CSS_MODULE } from "../../render/assets/names.ts";
import { ISLAND } from "../../render/layouts/island_names.ts";
import { hash } from "../../text/hash.ts";
import { remember } from "../../text/memo.ts";
import { isInCache } from "../assets/packages.ts";
import type { Esbuild } from "./esbuild.ts";
import { onlyRenders, STAND_IN } from "./island_imports.ts";
import { findOutsideReads, type OutsideRead, readByImport, readsOfIsland } from "./outside_reads.ts";
import { placesIn } from "./source_map.ts";

export interface Entry {
  /** Of the file and all that it imports, less the islands that it only renders. Those are entries themselves. */
  readonly digest: string;
  /** The same, less all islands and what only they import. */
  readonly digestWithoutIslands: string;
  readonly outsideReads: readonly OutsideRead[];
  /** The CSS modules that it imports, those of its islands too. Both digests cover the list. */
  readonly styles: readonly string[];
}

/** Notes each file's digest before esbuild reads it, so that an edit in between shows in the next build. */
export function digester(digests: Map<string, string>, disk: Disk): Esbuild.Plugin {
  return {
    name: "digests",
    setup(build): void {
      build.onLoad({ filter: /./, namespace: "file" }, ({ path, suffix }) => {
        // There the path has the version.
        if (isInCache(path)) return undefined;
        digests.set(disk.nameOf(path) + suffix, attempt(path, () => {}, () => hash(disk.bytes(path))) ?? "");
        return undefined;
      });
    },
  };
}

type Graph = Esbuild.Metafile["inputs"];
type Import = Graph[string]["imports"][number];

interface Built {
  readonly code: string;
  readonly sourceMap: string;
  readonly graph: Graph;
  readonly digests: ReadonlyMap<string, string>;
}

/** @param input An entry's name in the graph. */
type DescribeEntry = (input: string) => Entry;

export async function describeEntries(
  { code, sourceMap, graph, digests }: Built,
  disk: Disk,
): Promise<DescribeEntry> {
  const found = [...findOutsideReads(code)];
  const placeAt = found.length ? await placesIn(sourceMap) : undefined;
  const readsByFile = new Map<string | undefined, OutsideRead[]>();
  for (const [read, line, column] of found) {
    const file = placeAt!(line, column)?.file;
    // Before the first file stands the bundle's own code. A package may name sources that are not in the graph.
    if (file) remember(readsByFile, file in graph ? file : undefined, () => []).push(read);
  }
  const digestOf = (files: ReadonlySet<string>): string =>
    hash(JSON.stringify([...files].map((file) => [file, digests.get(file), graph[file].imports])));
  const isMoreThanRendered = ({ path, original = path }: Import, importer: string): boolean =>
    !ISLAND.test(path) ||
    !(importer.startsWith(`${STAND_IN}:`) || onlyRenders(disk.textIfAny(importer), original));
  return (input) => {
    const all = reach(graph, input, () => true);
    // What a file renders to a string by itself, no page is told of.
    const rendersAlone = [...all].some((file) => externalsOf(graph, file).includes(RENDER_TO_STRING));
    const files = rendersAlone ? all : reach(graph, input, isMoreThanRendered);
    const outsideIslands = ISLAND.test(input)
      ? new Set<string>()
      : reach(graph, input, ({ path }) => !ISLAND.test(path));
    const readsOf = (file: string): OutsideRead[] => {
      const reads = [
        ...readsByFile.get(file) ?? [],
        ...externalsOf(graph, file).flatMap((specifier) => readByImport(specifier) ?? []),
      ];
      return outsideIslands.has(file) ? reads : readsOfIsland(reads);
    };
    const styles = stylesOf(input, graph);
    return {
      digest: digestOf(files) + styles,
      digestWithoutIslands: digestOf(outsideIslands) + styles,
      styles,
      outsideReads: [...[...files].flatMap(readsOf), ...readsByFile.get(undefined) ?? []],
    };
  };
}

/** A file and all that it imports, by those imports that `follows` allows. */
function reach(
  graph: Graph,
  start: string,
  follows: (each: Import, importer: string) => boolean,
): Set<string> {
  const files = new Set([start]);
  for (const file of files) {
    for (const each of graph[file].imports) if (!each.external && follows(each, file)) files.add(each.path);
  }
  return files;
}

function externalsOf(graph: Graph, file: string): string[] {
  return graph[file].imports.filter(({ external }) => external).map(({ path }) => path);
}

/** The CSS modules that a file imports, directly or not, in the order in which they would run. */
function stylesOf(start: string, graph: Graph): string[] {
  const seen = new Set<string>();
  const visit = (file: string): string[] => {
    if (seen.has(file)) return [];
    seen.add(file);
    const below = graph[file].imports.flatMap((each) => each.external || each.with ? [] : visit(each.path));
    return CSS_MODULE.test(file) ? [...below, file] : below;
  };
  return visit(start);
}
