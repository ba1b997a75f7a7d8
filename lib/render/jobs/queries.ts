/** All that a job can learn about the site beyond its settings. `Answers` notes which of these it has asked. */
import { templateQuestions } from "../../compat/hugo/queries.ts";
import { attempt } from "../../diagnostic.ts";
import { sitemapEntries, sitemapParts } from "../../plugins/sitemap/entries.ts";
import type { Disk } from "../../project/disk.ts";
import { candidateFiles } from "../../site/addresses/file_index.ts";
import { type Destination, type LinkSyntax, resolveLink, resolveRef } from "../../site/addresses/links.ts";
import { isHiddenFrom } from "../../site/hiding.ts";
import {
  childrenBy,
  neighboursIn,
  pagesBelow,
  pagesOf,
  siblingsOf,
  visibleChildren,
} from "../../site/lists.ts";
import { findByName, findPage, languageSiteOf } from "../../site/lookup.ts";
import { folderMenu } from "../../site/navigation/folder_menu.ts";
import { branchesOf, readingOrderAt, sidebarOf } from "../../site/navigation/sidebar.ts";
import { navigationOf } from "../../site/navigation/top_pages.ts";
import { coverOf } from "../../site/shape/covers.ts";
import { hasOtherDesign } from "../../site/shape/go_theme.ts";
import { feedOf, postsAround, postsIn, postsOf } from "../../site/shape/posts.ts";
import { profileOf } from "../../site/shape/profile.ts";
import { relatedTo } from "../../site/shape/related.ts";
import { shapeOf } from "../../site/shape/shapes.ts";
import type { LanguageSite, Page, Site } from "../../site/site.ts";
import { spellingIn } from "../../text/caseless.ts";
import type { Decoded } from "../../text/decode.ts";
import { type Fields, isTable } from "../../text/fields.ts";
import { hash } from "../../text/hash.ts";
import { once } from "../../text/memo.ts";
import { decodePath } from "../../text/urls.ts";
import { ISLAND } from "../layouts/island_names.ts";

/** Every argument is text, since the cache stores queries. */
export function questionsAbout(
  site: Site,
  disk: Disk | undefined,
  page: (id: string) => Page,
  versions: ReadonlyMap<string, string>,
) {
  const languageSite = (code: string): LanguageSite => languageSiteOf(site.languageSites, code)!;
  const languageSiteAt = (id: string): LanguageSite => languageSite(page(id).language.code);
  const readable = (file: string): boolean => disk?.kindOf(file) === "file" && disk.allows(file);
  const data = (...keys: string[]): unknown =>
    keys.reduce<unknown>(
      (table, key) => {
        const own = isTable(table) ? spellingIn(table, key) : undefined;
        return own === undefined ? undefined : (table as Fields)[own];
      },
      site.project.data,
    );
  const textsFromData = once(() =>
    new Map<string, Decoded>(
      site.project.sources.flatMap(({ adapter, file, text }) => adapter ? [[file, { text: text! }]] : []),
    )
  );
  const assets = once(() => new Map(site.project.assets.map(({ path, file }) => [path, file])));
  // A Go theme's icon, logo and styles were made for a frame that is not in use.
  const isOwn = ({ isKnown, file, onDemand }: Destination): boolean =>
    isKnown &&
    !(onDemand && site.project.themes.some(({ files }) => files.static.some((each) => each.file === file)));
  return {
    page,
    parent: (id: string) => page(id).parent,
    children: (id: string) => page(id).children,
    childrenBy: (id: string, order: string) => childrenBy(page(id), order),
    visibleChildren: (id: string) => visibleChildren(page(id)),
    pagesBelow: (id: string) => pagesBelow(page(id)),
    translations: (id: string) => page(id).translations,
    terms: (id: string) => page(id).terms,
    resources: (id: string) => page(id).resources,
    siblings: (id: string) => neighboursIn(siblingsOf(page(id)), page(id)),
    reading: (id: string) => neighboursIn(readingOrderAt(page(id), site), page(id)),
    shape: (id: string) => shapeOf(page(id), languageSiteAt(id)),
    postsIn: (id: string) => postsIn(page(id), languageSiteAt(id)),
    postsAround: (id: string) => postsAround(page(id), languageSiteAt(id)),
    related: (id: string) => relatedTo(page(id), languageSiteAt(id)),
    cover: (id: string) => coverOf(page(id), languageSiteAt(id)),
    hiddenFrom: (id: string, what: string) => isHiddenFrom(what as "Seo" | "Search", page(id)),
    feed: (id: string) => feedOf(page(id), languageSiteAt(id)),
    folderMenu: (id: string) => folderMenu(page(id)),
    sidebar: (id: string) => sidebarOf(page(id), site),
    link: (id: string, path: string, syntax: string, code: string) =>
      resolveLink(site, page(id), path, syntax as LinkSyntax, code),
    firstLink: (id: string, ...paths: string[]) =>
      paths.find((path) => isOwn(resolveLink(site, page(id), decodePath(path), "markdown", ""))),
    ref: (id: string, path: string, code: string) => resolveRef(site, page(id), path, code),
    files: (id: string, name: string, includer: string) => candidateFiles(site, page(id), name, includer),
    find: (code: string, ref: string) =>
      findPage(ref, languageSite(code).home, languageSite(code), site.languageSites) ??
        findByName(ref, languageSite(code)).at(0),
    home: (code: string) => languageSite(code).home,
    title: (code: string) => languageSite(code).title,
    pages: (code: string) => pagesOf(languageSite(code)),
    posts: (code: string) => postsOf(languageSite(code)),
    taxonomies: (code: string) => languageSite(code).pages.filter(({ kind }) => kind === "taxonomy"),
    menus: (code: string) => [...languageSite(code).menus],
    navigation: (code: string, beside: string) => navigationOf(languageSite(code), beside === "sidebar"),
    profile: (code: string) => profileOf(languageSite(code)),
    hasOtherDesign: () => hasOtherDesign(site),
    branches: (code: string) => branchesOf(languageSite(code), site),
    sitemap: (part: string) => sitemapEntries(sitemapParts(site)[Number(part)].pages),
    sitemaps: () =>
      sitemapParts(site).map(({ languageSite, route }) => ({ code: languageSite.language.code, route })),
    allData: () => site.project.data,
    data,
    /** The same, but of a table only that it is one. */
    datum: (...keys: string[]) => isTable(data(...keys)) ? {} : data(...keys),
    ownAsset: (path: string) => assets().get(path),
    // The answers to the rest come from files, and may change while the model stays the same.
    code: (file: string) => site.project.codeStamps[file],
    source: (id: string) => page(id).source?.outline.hash,
    /** Undefined when there is no such file, and null when it cannot be read. */
    text: (file: string) =>
      readable(file) ? attempt(file, () => {}, () => disk!.decode(file)) ?? null : textsFromData().get(file),
    file: (file: string) => disk?.signature(file),
    digest: (file: string) =>
      disk?.kindOf(file) === "file"
        ? attempt(file, () => {}, () => hash(disk.bytes(file))) ?? "?"
        : undefined,
    islands: () => site.project.codeFiles.filter((file) => ISLAND.test(file)).sort(),
    /** Undefined until that file of the output has been compiled. */
    version: (path: string) => versions.get(path),
    ...templateQuestions(site, disk, page),
  };
}

export type Queries = ReturnType<typeof questionsAbout>;
