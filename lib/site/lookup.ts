/** Finds a page by what an author types for it: a file's path, a logical path or a name. */
import { formatOf } from "../project/sources.ts";
import { remember } from "../text/memo.ts";
import { extensionOf, folderOf, nameOf, resolvePath, withoutExtension } from "../text/paths.ts";
import { logicalPath } from "./page.ts";
import type { Edition, Page } from "./site.ts";

type Editions = readonly Edition[];

const sourcesOf = new WeakMap<Edition, Map<string, Page>>();
const namesOf = new WeakMap<Edition, Map<string, Page[]>>();

export function editionOf(editions: Editions, code: string): Edition | undefined {
  return editions.find(({ language }) => language.code === code);
}

/** The folder that a page's relative references start from. */
export function folderOfPage({ source, typedPath, kind }: Page): string {
  return source ? folderOf(source.path) : kind === "page" ? folderOf(typedPath) : typedPath;
}

/** Looks from the page's folder, then from the top, in `edition` unless a file's name states its language. */
export function findPage(ref: string, from: Page, edition: Edition, editions: Editions): Page | undefined {
  const starts = ref.startsWith("/")
    ? [""]
    : /^\.\.?(\/|$)/.test(ref)
    ? [folderOfPage(from)]
    : [folderOfPage(from), ""];
  for (const start of starts) {
    const path = resolvePath(start, ref);
    const page = path === undefined ? undefined : pageAt(path, edition, editions);
    if (page) return page;
  }
}

function pageAt(path: string, edition: Edition, editions: Editions): Page | undefined {
  const key = logicalPath(path.normalize());
  if (formatOf(key) === undefined) {
    return edition.byPath.get(key) ?? edition.byPath.get(key.replace(/(^|\/)_?index$/, ""));
  }
  const stem = withoutExtension(key), named = editionOf(editions, extensionOf(stem));
  const exact = (each: Edition): Page | undefined =>
    remember(
      sourcesOf,
      each,
      ({ pages }) =>
        new Map(pages.flatMap((page) => page.source ? [[logicalPath(page.source.path), page]] : [])),
    ).get(key);
  const logical = (named ? withoutExtension(stem) : stem).replace(
    edition.language.settings.folderPages ? /(^|\/)(_?index|readme)$/ : /(^|\/)_?index$/,
    "",
  );
  return exact(named ?? edition) ?? (named ?? edition).byPath.get(logical) ??
    editions.map(exact).find(Boolean);
}

/** The pages whose own name is `ref`, wherever they are. Hugo's `ref` accepts that when there is only one. */
export function findByName(ref: string, edition: Edition): readonly Page[] {
  if (ref.replace(/\/$/, "").includes("/")) return [];
  const names = remember(namesOf, edition, ({ pages }) => Map.groupBy(pages, ({ path }) => nameOf(path)));
  return names.get(logicalPath(formatOf(ref) ? withoutExtension(ref) : ref.replace(/\/$/, ""))) ?? [];
}
