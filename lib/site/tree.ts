/** Makes one language's pages from its files, and hangs them in a tree. */
import type { Language } from "../project/languages.ts";
import type { Project } from "../project/project.ts";
import { type Cascade, readCascades } from "../project/targets.ts";
import { remember } from "../text/memo.ts";
import { folderOf, foldersAbove, nameOf } from "../text/paths.ts";
import { inherit } from "./cascade.ts";
import { type ContentFile, typedPathOf } from "./content_files.ts";
import { comparePages } from "./order.ts";
import { createPage, logicalPath, type Seed } from "./page.ts";
import { fieldReader, type PageFields, readPageFields } from "./page_fields.ts";
import type { Hold, Kind, ModelReport, Page } from "./site.ts";
import { titleFromName } from "./titles.ts";

export class Tree {
  readonly pages: Page[] = [];
  /** Where a list and a page have one path, it has the list. */
  readonly byPath = new Map<string, Page>();
  readonly held = new Map<Page, Hold>();
  readonly home: Page;
  /** What each list hands down, by its path. */
  readonly #cascades = new Map<string, Cascade[]>();
  readonly #heldSections = new Map<string, Hold>();
  readonly #inherited = new Map<string, readonly Cascade[]>();

  /** @param fallbacks Files of the default language that stand in for missing translations. */
  constructor(
    readonly language: Language,
    files: readonly ContentFile[],
    fallbacks: readonly ContentFile[],
    readonly project: Project,
    readonly report: ModelReport,
  ) {
    const seeds = [
      ...files.map((file) => this.#seedOf(file, false)),
      ...fallbacks.map((file) => this.#seedOf(file, true)),
    ];
    const lists = seeds.filter(({ kind }) => kind !== "page");
    for (const { source, typedPath } of lists) {
      if (!source?.outline.frontMatter.cascade) continue;
      this.#cascades.set(
        logicalPath(typedPath),
        readCascades(fieldReader(source.outline.frontMatter, source.file, report)),
      );
    }
    // A list comes before what it holds, which is held back if the list is.
    lists.sort((a, b) => a.typedPath.length - b.typedPath.length);
    const made = lists[0]?.kind === "home" ? this.add(lists.shift()!) : undefined;
    this.home = made ?? this.add({ kind: "home", language, typedPath: "" }, true)!;
    for (const seed of [...lists, ...seeds.filter(({ kind }) => kind === "page")]) this.add(seed);
  }

  /** Adds a page below its parent, and any section that it implies. Undefined when it is held back. */
  add(seed: Seed, always = false): Page | undefined {
    const page = this.#create(seed);
    const hold = always
      ? undefined
      : holdOf(page.fields, this.language, this.project.now) ?? this.#holdAbove(page);
    if (hold) {
      this.held.set(page, hold);
      if (page.kind === "section") this.#heldSections.set(page.path, hold);
      return undefined;
    }
    page.parent = page.kind === "home" ? undefined : this.#parentOf(seed.typedPath);
    if (!this.byPath.has(page.path)) this.byPath.set(page.path, page);
    this.pages.push(page);
    const isListed = page.kind !== "taxonomy" && page.kind !== "home" && page.fields.list !== "never";
    if (isListed && !this.language.settings.disabledKinds.includes(page.kind)) {
      page.parent!.children.push(page);
    }
    return page;
  }

  #holdAbove({ path }: Page): Hold | undefined {
    if (!this.#heldSections.size) return undefined;
    return [...foldersAbove(path)].map((folder) => this.#heldSections.get(folder)).find(Boolean);
  }

  #seedOf(file: ContentFile, isFallback: boolean): Seed {
    const typedPath = typedPathOf(file), kind = file.role === "branch" ? this.#kindOfList(typedPath) : "page";
    return {
      kind,
      language: this.language,
      typedPath,
      source: file.source,
      isBundle: file.role !== "page",
      isFallback,
    };
  }

  #kindOfList(typedPath: string): Kind {
    const path = logicalPath(typedPath), { taxonomies } = this.language.settings;
    if (!path) return "home";
    return taxonomies.includes(path)
      ? "taxonomy"
      : taxonomies.includes(path.split("/")[0])
      ? "term"
      : "section";
  }

  /** The nearest list above a path. A folder at the top is one even without an index. */
  #parentOf(typedPath: string): Page {
    const folder = folderOf(typedPath);
    if (!folder) return this.home;
    const known = this.byPath.get(logicalPath(folder));
    if (known && known.kind !== "page" && known.kind !== "term") return known;
    const kind = this.#kindOfList(folder);
    if (kind === "term" || (folder.includes("/") && !this.language.settings.folderPages)) {
      return this.#parentOf(folder);
    }
    this.byPath.delete(logicalPath(folder));
    return this.add({ kind, language: this.language, typedPath: folder }, true)!;
  }

  #create(seed: Seed): Page {
    const { kind, language, typedPath, source } = seed,
      path = logicalPath(typedPath),
      name = nameOf(typedPath);
    const cascades = this.#cascadesAt(kind === "page" ? folderOf(path) : path);
    const typed = inherit(source?.outline.frontMatter ?? {}, cascades, { kind, path, language });
    const origin = { file: source?.file, name, commitDate: source && this.project.commitDates[source.file] };
    const fields = readPageFields(typed, origin, language.settings, this.report);
    const fromName = (): string => kind === "home" ? "" : titleFromName(name, kind, language.settings);
    return createPage(seed, fields, fields.title ?? source?.outline.heading ?? fromName());
  }

  /** Nearest first, and the configuration's last. */
  #cascadesAt(path: string): readonly Cascade[] {
    return remember(this.#inherited, path, () => [
      ...this.#cascades.get(path) ?? [],
      ...path ? this.#cascadesAt(folderOf(path)) : this.language.settings.cascades,
    ]);
  }
}

export function holdOf(
  { draft, publishDate, expiryDate }: PageFields,
  { settings: { includes } }: Language,
  now: number,
): Hold | undefined {
  if (draft && !includes.draft) return "draft";
  if (publishDate && publishDate.getTime() > now && !includes.future) return "future";
  return expiryDate && expiryDate.getTime() <= now && !includes.expired ? "expired" : undefined;
}

/** Puts every list in order. One with no date of its own takes the latest below it first, as in Hugo. */
export function arrangeList(list: Page, compare: (a: Page, b: Page) => number = comparePages): void {
  for (const child of list.children) if (child.kind === "section" && list.kind !== "term") arrangeList(child);
  if (!list.fields.date) {
    for (const { date, lastmod } of list.children) {
      if (date && !(list.date && list.date >= date)) list.date = date;
      if (lastmod && !(list.lastmod && list.lastmod >= lastmod)) list.lastmod = lastmod;
    }
  }
  list.children.sort(compare);
}
