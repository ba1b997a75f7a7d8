/** All that a job can learn about the site beyond its settings. `QueryStore` notes which of these it has asked. */
import { attempt } from "../../diagnostic.ts";
import { statOf } from "../../project/file_system.ts";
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
import { feedOf, postsAround, postsIn, postsOf } from "../../site/shape/posts.ts";
import { profileOf } from "../../site/shape/profile.ts";
import { relatedTo } from "../../site/shape/related.ts";
import { shapeOf } from "../../site/shape/shapes.ts";
import type { LanguageSite, Page, Site } from "../../site/site.ts";
import { spellingIn } from "../../text/caseless.ts";
import type { Decoded } from "../../text/decode.ts";
import { type Fields, isTable } from "../../text/fields.ts";
import { hash } from "../../text/hash.ts";
import { memoize } from "../../text/memo.ts";
import { decodePath } from "../../text/urls.ts";
import { ISLAND } from "../layouts/island_names.ts";
import { defineQueries, type Model, ofBuild, ofFile, ofModel } from "./query.ts";

export const queries = defineQueries({
  page: ofPage((page) => page),
  parent: ofPage(({ parent }) => parent),
  children: ofPage(({ children }) => children),
  childrenBy: ofModel(({ page }, id: string, order: string) => childrenBy(page(id), order)),
  visibleChildren: ofPage(visibleChildren),
  pagesBelow: ofPage(pagesBelow),
  translations: ofPage(({ translations }) => translations),
  terms: ofPage(({ terms }) => terms),
  resources: ofPage(({ resources }) => resources),
  siblings: ofPage((page) => neighboursIn(siblingsOf(page), page)),
  reading: ofPage((page, _, site) => neighboursIn(readingOrderAt(page, site), page)),
  shape: ofPage(shapeOf),
  postsIn: ofPage(postsIn),
  postsAround: ofPage(postsAround),
  related: ofPage(relatedTo),
  cover: ofPage(coverOf),
  hiddenFrom: ofModel(({ page }, id: string, what: "Seo" | "Search") => isHiddenFrom(what, page(id))),
  feed: ofPage(feedOf),
  folderMenu: ofPage(folderMenu),
  sidebar: ofPage((page, _, site) => sidebarOf(page, site)),
  link: ofModel(({ site, page }, id: string, path: string, syntax: LinkSyntax, code: string) =>
    resolveLink(site, page(id), path, syntax, code)
  ),
  // Every page asks for the logo.
  firstLink: ofModel(
    ({ site, page }, id: string, ...paths: string[]) =>
      paths.find((path) => isOwn(resolveLink(site, page(id), decodePath(path), "markdown", ""), site)),
    { isKept: true },
  ),
  ref: ofModel(({ site, page }, id: string, path: string, code: string) =>
    resolveRef(site, page(id), path, code)
  ),
  files: ofModel(({ site, page }, id: string, name: string, includer: string) =>
    candidateFiles(site, page(id), name, includer)
  ),
  find: ofModel(({ site: { languageSites } }, code: string, ref: string) => {
    const within = languageSiteOf(languageSites, code)!;
    return findPage(ref, within.home, within, languageSites) ?? findByName(ref, within).at(0);
  }),

  home: ofLanguage(({ home }) => home),
  title: ofLanguage(({ title }) => title),
  pages: ofLanguage(pagesOf),
  posts: ofLanguage(postsOf),
  taxonomies: ofLanguage(({ pages }) => pages.filter(({ kind }) => kind === "taxonomy")),
  menus: ofLanguage(({ menus }) => [...menus]),
  navigation: ofModel(({ site }, code: string, beside: "sidebar" | "") =>
    navigationOf(languageSiteOf(site.languageSites, code)!, beside === "sidebar")
  ),
  profile: ofLanguage(profileOf),
  branches: ofLanguage(branchesOf),
  hasOtherDesign: ofModel(({ site }) => site.hasOtherDesign),

  allData: ofModel(({ site }) => site.project.data),
  data: ofModel(dataAt),
  /** The same, but of a table only that it is one. */
  datum: ofModel((model, ...keys: string[]) => isTable(dataAt(model, ...keys)) ? {} : dataAt(model, ...keys)),
  ownAsset: ofModel(({ site }, path: string) => assetsOf(site).get(path)),

  /** Undefined when there is no such file, and null when it cannot be read. */
  text: ofFile(({ site, disk }, file) =>
    disk?.kindOf(file) === "file" && disk.allows(file)
      ? attempt(file, () => {}, () => disk.decode(file)) ?? null
      : textsFromData(site).get(file)
  ),
  file: ofFile(({ disk }, file) => disk?.signature(file)),
  size: ofFile(({ disk }, file) => disk && statOf(disk.locate(file))?.size),
  digest: ofFile(({ disk }, file) =>
    disk?.kindOf(file) === "file" ? attempt(file, () => {}, () => hash(disk.bytes(file))) ?? "?" : undefined
  ),

  code: ofBuild(({ site }, file: string) => site.project.codeStamps[file]),
  source: ofBuild(({ page }, id: string) => page(id).source?.outline.hash),
  islands: ofBuild(({ site }) => site.project.codeFiles.filter((file) => ISLAND.test(file)).sort()),
  /** Undefined until that file of the output has been compiled. */
  version: ofBuild(({ versions }, path: string) => versions.get(path)),
});

const assetsOf = memoize(({ project }: Site) =>
  new Map(project.assets.map(({ path, file }) => [path, file]))
);

const textsFromData = memoize(({ project }: Site) =>
  new Map<string, Decoded>(
    project.sources.flatMap(({ adapter, file, text }) => adapter ? [[file, { text: text! }]] : []),
  )
);

/** A query of the model about one page, by its id. */
function ofPage<Answer>(answer: (page: Page, within: LanguageSite, site: Site) => Answer) {
  return ofModel(({ site, page }, id: string) => {
    const subject = page(id);
    return answer(subject, languageSiteOf(site.languageSites, subject.language.code)!, site);
  });
}

/** A query of the model about the site in one language, by its code. */
function ofLanguage<Answer>(answer: (within: LanguageSite, site: Site) => Answer) {
  return ofModel(({ site }, code: string) => answer(languageSiteOf(site.languageSites, code)!, site));
}

function dataAt({ site }: Model, ...keys: string[]): unknown {
  return keys.reduce<unknown>((table, key) => {
    const own = isTable(table) ? spellingIn(table, key) : undefined;
    return own === undefined ? undefined : (table as Fields)[own];
  }, site.project.data);
}

/** A Go theme's icon, logo and styles were made for a frame that is not in use. */
function isOwn({ isKnown, file, onDemand }: Destination, { project }: Site): boolean {
  return isKnown &&
    !(onDemand && project.themes.some(({ files }) => files.static.some((each) => each.file === file)));
}
