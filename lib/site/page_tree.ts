/** Makes one language's pages from its files, and hangs them in a tree. */
import type { Language } from "../project/languages.ts";
import type { Project } from "../project/project.ts";
import { type Cascade, readCascades } from "../project/settings/targets.ts";
import { folderOf, foldersAbove, nameOf } from "../text/paths.ts";
import { needsDate, permalinkFor } from "./addresses/permalinks.ts";
import { blameCascades, inherit, type Subject } from "./cascade.ts";
import { type ContentFile, typedPathOf } from "./content_files.ts";
import { comparePages } from "./order.ts";
import { createPage, logicalPath, type Seed } from "./page.ts";
import { holdOf, splitDatedName } from "./page_dates.ts";
import { fieldReader, readPageFields } from "./page_fields.ts";
import type { HoldReason, Kind, ModelReport, Page } from "./site.ts";
import { stringOf } from "./strings.ts";
import { titleFromName } from "./titles.ts";

export class PageTree {
  readonly pages: Page[] = [];
  /** Where a list and a page have one path, it has the list. */
  readonly byPath = new Map<string, Page>();
  readonly held = new Map<Page, HoldReason>();
  readonly home: Page;
  /** What each list hands down, by its path. */
  readonly #cascades = new Map<string, Cascade[]>();
  readonly #heldSections = new Map<string, Page>();

  /** @param fallbacks Files of the default language that stand in for missing translations. */
  constructor(
    readonly language: Language,
    files: readonly ContentFile[],
    fallbacks: readonly ContentFile[],
    readonly project: Project,
    readonly report: ModelReport,
  ) {
    const seeds = files.map((file) => this.#seedOf(file, false))
      .concat(fallbacks.map((file) => this.#seedOf(file, true)));
    // A list comes before what it holds, which inherits from it and is held back if it is.
    const lists = seeds.filter(({ kind }) => kind !== "page")
      .sort((a, b) => a.typedPath.length - b.typedPath.length);
    const written = lists[0]?.kind === "home" ? this.add(lists.shift()!) : undefined;
    this.home = written ?? this.imply("home", "");
    for (const seed of lists) this.add(seed);
    for (const seed of seeds) if (seed.kind === "page") this.add(seed);
  }

  /** Adds a page below its parent, and any section that it implies. Undefined when it is held back. */
  add(seed: Seed): Page | undefined {
    const page = this.#create(seed);
    const hold = holdOf(page.fields, this.language, this.project.now) ?? this.#holdAbove(page);
    if (!hold) return this.#hang(page);
    this.held.set(page, hold);
    if (page.kind === "section") this.#heldSections.set(page.path, page);
  }

  /** Adds a list that has no file. It takes its path from any regular page that has it. */
  imply(kind: Kind, typedPath: string): Page {
    const list = this.#create({ kind, language: this.language, typedPath });
    this.byPath.delete(list.path);
    return this.#hang(list);
  }

  #hang(page: Page): Page {
    const { kind, path, typedPath, fields } = page;
    if (!this.byPath.has(path)) this.byPath.set(path, page);
    if (kind !== "home") page.parent = this.#listAt(folderOf(path), typedPath);
    this.pages.push(page);
    const isListed = kind !== "taxonomy" && fields.list !== "never";
    if (isListed && !this.language.settings.disabledKinds.includes(kind)) page.parent?.children.push(page);
    return page;
  }

  /**
   * The list of a folder, or the nearest above it. A folder at the top is a list even without an index.
   *
   * @param typedBelow A path directly below the folder, from which a new list takes its spelling.
   */
  #listAt(folder: string, typedBelow: string): Page {
    if (!folder) return this.home;
    const known = this.byPath.get(folder);
    if (known && known.kind !== "page" && known.kind !== "term") return known;
    const kind = this.#kindOfList(folder);
    const isList = kind !== "term" && (!folder.includes("/") || this.language.settings.folderPages);
    const typedPath = folderOf(typedBelow);
    return isList ? this.imply(kind, typedPath) : this.#listAt(folderOf(folder), typedPath);
  }

  #holdAbove({ path }: Page): HoldReason | undefined {
    if (!this.#heldSections.size) return undefined;
    const section = [...foldersAbove(path)].map((folder) => this.#heldSections.get(folder)).findLast(Boolean);
    return section && this.held.get(section);
  }

  #seedOf(file: ContentFile, isFallback: boolean): Seed {
    const { role, source } = file;
    const typedPath = typedPathOf(file);
    const kind = role === "branch" ? this.#kindOfList(logicalPath(typedPath)) : "page";
    return { kind, language: this.language, typedPath, source, isBundle: role !== "page", isFallback };
  }

  #kindOfList(path: string): Kind {
    const { taxonomies } = this.language.settings;
    if (!path) return "home";
    if (taxonomies.includes(path)) return "taxonomy";
    return taxonomies.includes(path.split("/")[0]) ? "term" : "section";
  }

  #create(seed: Seed): Page {
    const { kind, language, typedPath, source } = seed;
    const path = logicalPath(typedPath);
    const name = nameOf(typedPath);
    const own = source?.outline.frontMatter ?? {};
    let cascades = this.#cascadesAt(kind === "page" ? folderOf(path) : path);
    if (own.cascade) {
      const stated = readCascades(
        fieldReader(own, source!.file, language.settings.badValues, this.report),
        source!.file,
      );
      if (kind !== "page") this.#cascades.set(path, stated);
      cascades = [...stated, ...cascades];
    }
    const typed = cascades.length ? inherit(own, cascades, { kind, path, language }) : own;
    const origin = { file: source?.file, name, commitDate: source && this.project.commitDates[source.file] };
    const report = typed === own
      ? this.report
      : blameCascades(own, cascades, { kind, path, language }, this.report);
    let fields = readPageFields(typed, origin, language, report);
    const date = fields.date ? undefined : dateForAddress({ kind, path, language }, name);
    if (date) fields = readPageFields({ ...typed, date }, origin, language, report);
    const title = fields.title ?? source?.outline.heading ?? this.#translatedTitle(path, kind) ??
      titleFromName(name, kind, language.settings);
    return createPage(seed, path, fields, title);
  }

  /** The usual lists have English names in sites of any language. */
  #translatedTitle(path: string, kind: Kind): string | undefined {
    const { language, project } = this;
    if (kind === "page" || !/^(posts?|pages?|tags|categories)$/.test(path) || /^en\b/.test(language.locale)) {
      return;
    }
    return stringOf(path.replace(/s?$/, "s"), language, project.strings);
  }

  /** Nearest first, and the configuration's last. */
  #cascadesAt(path: string): readonly Cascade[] {
    const { cascades } = this.language.settings;
    if (!this.#cascades.size) return cascades;
    return [path, ...foldersAbove(path)].flatMap((folder) => this.#cascades.get(folder) ?? []).concat(
      cascades,
    );
  }
}

/** A page whose address needs a date may have it in its name. */
function dateForAddress(subject: Subject, name: string): string | undefined {
  const rule = subject.language.settings.permalinkDatesFromNames ? permalinkFor(subject) : undefined;
  return rule && needsDate(rule.pattern) ? splitDatedName(name)?.date : undefined;
}

/** Puts every list in order. One with no date of its own takes the latest below it first, as in Hugo. */
export function arrangeList(list: Page, compare: (a: Page, b: Page) => number = comparePages): void {
  for (const child of list.children) if (child.kind === "section" && list.kind !== "term") arrangeList(child);
  if (!list.fields.date) {
    for (const { date, lastmod } of list.children) {
      if (isLater(date, list.date)) list.date = date;
      if (isLater(lastmod, list.lastmod)) list.lastmod = lastmod;
    }
  }
  list.children.sort(compare);
}

function isLater(date: Date | undefined, other: Date | undefined): boolean {
  return date !== undefined && (other === undefined || date.getTime() > other.getTime());
}
