/** The queries that only Go templates ask. */
import { readData, readStrings } from "../../project/data.ts";
import { overlay } from "../../project/design/themes.ts";
import type { SiteFile, ThemeTree } from "../../project/project.ts";
import { readVariables } from "../../project/settings/variables.ts";
import { defineQueries, ofBuild, ofFile, ofModel, type Outside } from "../../render/jobs/query.ts";
import { neighboursIn, pagesOf } from "../../site/lists.ts";
import { findByName, findPage, languageSiteOf } from "../../site/lookup.ts";
import { comparePages } from "../../site/order.ts";
import type { Page, Site } from "../../site/site.ts";
import { type Fields, mergeFields } from "../../text/fields.ts";
import { glob } from "../../text/glob.ts";
import { memoize } from "../../text/memo.ts";
import { extensionOf, joinPath, withoutExtension } from "../../text/paths.ts";

export const goQueries = defineQueries({
  near: ofModel(({ site: { languageSites }, page }, id: string, ref: string): Page | undefined => {
    const from = page(id);
    const within = languageSiteOf(languageSites, from.language.code)!;
    return findPage(ref || `/${from.path}`, from, within, languageSites) ?? findByName(ref, within).at(0);
  }),
  listedPages: ofModel(
    ({ site }, code: string): readonly Page[] =>
      languageSiteOf(site.languageSites, code)!.pages.filter(({ fields }) => fields.list === "always").sort(
        comparePages,
      ),
    { isKept: true },
  ),
  neighbours: ofModel(({ site, page }, id: string) =>
    neighboursIn(pagesOf(languageSiteOf(site.languageSites, page(id).language.code)!), page(id))
  ),
  asset: ofModel(({ site }, path: string) => assetsOf(site).get(path)),
  assets: ofModel(({ site }, pattern: string): SiteFile[] => {
    const matches = glob(pattern);
    return [...assetsOf(site).values()].filter(({ path }) => matches(path));
  }, { isKept: true }),

  /** Undefined for what is missing, hidden or outside the site. */
  kind: ofFile(kindOf),
  folder: ofFile((outside, folder) =>
    kindOf(outside, folder)
      ? outside.disk!.list(folder).filter((name) => kindOf(outside, joinPath(folder, name)))
      : []
  ),

  themedDataNames: ofBuild((outside) => Object.keys(dataOf(outside))),
  themedData: ofBuild((outside, name: string) => dataOf(outside)[name]),
  /** The keys that lead to each JSON file's value within that data. */
  themedJSON: ofBuild(({ site }, name: string) =>
    jsonKeysOf(site).get(name)?.map((keys) => keys.slice(1)) ?? []
  ),
  themedStrings: ofBuild((outside, code: string) => (stringsOf(outside)[code] ?? {}) as Fields),
  clock: ofBuild(({ site }) => site.project.now),
  variable: ofBuild((_, name: string): string | undefined => readVariables()[name]),
});

export const assetsOf = memoize(({ project }: Site) => {
  const files = overlay([project.assets, ...project.themes.map(({ files }) => files.assets)]);
  return new Map(files.map((each) => [each.path, each]));
});

// What is wrong with a Go theme's files is nothing that the site's owner could mend.
const dataOf = memoize(({ site, disk }: Outside) =>
  mergeFields(readData(ofGoThemes("data", site), disk!, () => {}), site.project.data)
);

const stringsOf = memoize(({ site, disk }: Outside) =>
  mergeFields(readStrings(ofGoThemes("i18n", site), disk!, () => {}), site.project.strings)
);

const jsonKeysOf = memoize((site: Site) => {
  const files = [...ofGoThemes("data", site), ...site.project.dataFiles].filter(({ path }) =>
    extensionOf(path) === "json"
  );
  return Map.groupBy(files.map(({ path }) => withoutExtension(path).split("/")), ([name]) => name);
});

function ofGoThemes(tree: ThemeTree, { project }: Site): SiteFile[] {
  return project.themes.flatMap(({ isGo, files }) => isGo ? files[tree] : []).reverse();
}

function kindOf({ disk }: Outside, file: string): "file" | "folder" | undefined {
  return disk?.allows(file) ? disk.kindOf(file) : undefined;
}
