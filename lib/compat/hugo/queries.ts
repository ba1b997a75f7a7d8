/** The queries that only Go templates ask. */
import { readData, readStrings } from "../../project/data.ts";
import { overlay } from "../../project/design/themes.ts";
import type { Disk } from "../../project/disk.ts";
import type { SiteFile, ThemeTree } from "../../project/project.ts";
import { readVariables } from "../../project/settings/variables.ts";
import { neighboursIn, pagesOf } from "../../site/lists.ts";
import { findByName, findPage, languageSiteOf } from "../../site/lookup.ts";
import { comparePages } from "../../site/order.ts";
import type { LanguageSite, Page, Site } from "../../site/site.ts";
import { type Fields, mergeFields } from "../../text/fields.ts";
import { glob } from "../../text/glob.ts";
import { once, remember } from "../../text/memo.ts";
import { extensionOf, joinPath, withoutExtension } from "../../text/paths.ts";

export function templateQuestions(site: Site, disk: Disk | undefined, page: (id: string) => Page) {
  const { project, languageSites } = site;
  const assets = once(() => overlay([project.assets, ...project.themes.map(({ files }) => files.assets)]));
  const assetsByPath = once(() => new Map(assets().map((each) => [each.path, each])));
  // What is wrong with a Go theme's files is nothing that the site's owner could mend.
  const ofThemes = (tree: ThemeTree) =>
    project.themes.flatMap(({ isGo, files }) => isGo ? files[tree] : []).reverse();
  const data = once(() => mergeFields(readData(ofThemes("data"), disk!, () => {}), project.data));
  const jsonKeys = once(() => {
    const files = [...ofThemes("data"), ...project.dataFiles].filter(({ path }) =>
      extensionOf(path) === "json"
    );
    return Map.groupBy(files.map(({ path }) => withoutExtension(path).split("/")), ([name]) => name);
  });
  const strings = once(() => mergeFields(readStrings(ofThemes("i18n"), disk!, () => {}), project.strings));
  const listed = new Map<LanguageSite, readonly Page[]>();
  const kind = (file: string) => disk?.allows(file) ? disk.kindOf(file) : undefined;
  return {
    near: (id: string, ref: string): Page | undefined => {
      const from = page(id);
      const languageSite = languageSiteOf(languageSites, from.language.code)!;
      return findPage(ref || `/${from.path}`, from, languageSite, languageSites) ??
        findByName(ref, languageSite).at(0);
    },
    listedPages: (code: string) =>
      remember(
        listed,
        languageSiteOf(languageSites, code)!,
        ({ pages }) => pages.filter(({ fields }) => fields.list === "always").sort(comparePages),
      ),
    neighbours: (id: string) =>
      neighboursIn(pagesOf(languageSiteOf(languageSites, page(id).language.code)!), page(id)),
    asset: (path: string): SiteFile | undefined => assetsByPath().get(path),
    assets: (pattern: string): SiteFile[] => {
      const matches = glob(pattern);
      return assets().filter(({ path }) => matches(path));
    },
    // The answers to the rest may change while the model stays the same.
    /** Undefined for what is missing, hidden or outside the site. */
    kind,
    folder: (folder: string) =>
      kind(folder) ? disk!.list(folder).filter((name) => kind(joinPath(folder, name))) : [],
    themedDataNames: () => Object.keys(data()),
    themedData: (name: string) => data()[name],
    /** The keys that lead to each JSON file's value within that data. */
    themedJSON: (name: string) => jsonKeys().get(name)?.map((keys) => keys.slice(1)) ?? [],
    themedStrings: (code: string) => (strings()[code] ?? {}) as Fields,
    clock: () => project.now,
    variable: (name: string): string | undefined => readVariables()[name],
  };
}
