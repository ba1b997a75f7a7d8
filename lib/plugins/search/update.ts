/** Brings the search index of each host in step with its pages. A language in which none has changed is left alone. */
import { hasErrors, messageOf, SourceError } from "../../diagnostic.ts";
import type { Cache, SearchState } from "../../pipeline/output/cache.ts";
import type { Changes } from "../../pipeline/output/changes.ts";
import type { Output } from "../../pipeline/output/output.ts";
import type { Site } from "../../site/site.ts";
import { hash } from "../../text/hash.ts";
import { comparePaths, isInHostFolder } from "../../text/paths.ts";
import { encodePath } from "../../text/urls.ts";
import { INDEX_FOLDER } from "./folder.ts";
import { ENTRY, type Entry, entryIn, languageOfFile, withEntries } from "./index_files.ts";
import { type FormerIndex, indexLanguage, type LanguageIndex, type SearchPage } from "./indexer.ts";
import type { Searchable } from "./searchable.ts";

/**
 * To be called once the pages are in the output.
 *
 * @returns Nothing when the output has its index already, and no `search` when the new one could not be written.
 * @throws {SourceError} When Pagefind fails, or it is called off.
 */
export async function updateIndex(
  site: Site,
  { records, search: known }: Cache,
  output: Output,
  signal?: AbortSignal,
): Promise<{ changes?: Changes; search?: SearchState }> {
  const { manifest } = output;
  const groups = Map.groupBy(searchPagesOf(records, site, output), ({ host, language }) => host + language);
  const stamps = Object.fromEntries([...groups].map(([group, pages]) => [group, stampOf(pages)]));
  const present = [...manifest.files.keys()].filter((path) =>
    isInHostFolder(INDEX_FOLDER, path) && !records.has(path)
  );
  const isSound = digestOf(present, (path) => manifest.hashOnDisk(path)) === known.files;
  if (isSound && JSON.stringify(stamps) === JSON.stringify(known.stamps)) return {};

  const made: [string, Uint8Array][] = [];
  const kept: string[] = [];
  for (const [host, ofHost] of Map.groupBy(groups, ([, [{ host }]]) => host)) {
    const folder = host + INDEX_FOLDER;
    const paths = isSound ? present.filter((path) => path.startsWith(folder)) : [];
    const former: FormerIndex = {
      paths: new Set(paths.map((path) => path.slice(folder.length))),
      read: (path) => Deno.readFileSync(`${output.folder}/${folder}${path}`),
    };
    const languages = ofHost.map(([group, pages]) => ({
      pages,
      isSame: stamps[group] === known.stamps[group],
    }));
    const index = await indexHost(languages, former, signal).catch(
      (error) => {
        throw new SourceError(`the search index could not be made: ${messageOf(error)}`);
      },
    );
    // A file that the site has under one of these names wins.
    for (const [path, bytes] of index.made) {
      if (!records.has(folder + path)) made.push([folder + path, bytes]);
    }
    for (const path of index.kept) if (!index.made.has(path)) kept.push(folder + path);
  }
  if (signal?.aborted) return {};

  using stage = output.openStage();
  const staged = new Map(made.map(([path, bytes]) => [path, stage.put(path, bytes)]));
  const changes = output.plan(staged, [...records.keys(), ...kept], () => "warn");
  if (hasErrors(changes.diagnostics)) return { changes };
  output.commit(changes);
  const files = digestOf([...staged.keys(), ...kept], (path) => manifest.files.get(path)?.[0]);
  return { changes, search: { stamps, files } };
}

async function indexHost(
  languages: readonly { pages: readonly SearchPage[]; isSame: boolean }[],
  former: FormerIndex,
  signal?: AbortSignal,
): Promise<Omit<LanguageIndex, "entry">> {
  const byLanguage = Map.groupBy(former.paths, languageOfFile);
  const made = new Map<string, Uint8Array>();
  const kept: (readonly string[])[] = [byLanguage.get(undefined) ?? []];
  const entries = new Map<string, Entry>();
  for (const { pages, isSame } of languages) {
    signal?.throwIfAborted();
    const [{ language }] = pages;
    const index = isSame && former.paths.has(ENTRY)
      ? { entry: entryIn(former.read(ENTRY), language), made: [], kept: byLanguage.get(language) ?? [] }
      : await indexLanguage(pages, former, signal);
    if (index.entry) entries.set(language, index.entry);
    for (const [path, bytes] of index.made) made.set(path, bytes);
    kept.push(index.kept);
  }
  made.set(ENTRY, withEntries(made.get(ENTRY) ?? former.read(ENTRY), entries));
  return { made, kept: kept.flat() };
}

function searchPagesOf(records: Cache["records"], { languageSites }: Site, output: Output): SearchPage[] {
  const hosts = languageSites.map(({ language }) => language.folder);
  const pages = [...records].filter(([, { searchable }]) => searchable).sort(([a], [b]) => comparePaths(a, b))
    .map(([path, { searchable }]) => {
      const host = hosts.find((each) => path.startsWith(each)) ?? "";
      const url = `/${encodePath(path.slice(host.length).replace(/(^|\/)index\.html$/, "$1"))}`;
      return { ...searchable as Searchable, host, url, file: `${output.folder}/${path}` };
    });
  const marking = new Set(pages.filter(({ isMarked }) => isMarked).map(({ host }) => host));
  return pages.filter(({ isMarked, host }) => isMarked || !marking.has(host));
}

function stampOf(pages: readonly SearchPage[]): string {
  return hash(pages.map(({ url, digest }) => `${url} ${digest}`).join("\n"));
}

/** Of some files' paths and bytes; empty when there are none. */
function digestOf(paths: readonly string[], hashOf: (path: string) => string | undefined): string {
  return paths.length ? hash(paths.map((path) => `${path} ${hashOf(path)}`).sort().join("\n")) : "";
}
