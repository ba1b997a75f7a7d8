import type { FolderMenuItem, SidebarMenu } from "../../contract/navigation.ts";
import type { PictureSize } from "../../contract/pictures.ts";
import type { ImageProps } from "../../contract/prose_props.ts";
import type { CoverView, Shape } from "../../contract/theme.ts";
import type {
  ContentsEntry,
  FormatView,
  Pager,
  PageView,
  ResourceView,
  SiteView,
  Value,
} from "../../contract/views.ts";
import type { Block } from "../../markdown/tree.ts";
import { headingsOf, textOfBlocks, withoutPictures } from "../../markdown/walk.ts";
import type { ComponentChildren } from "../../preact.ts";
import { urlFrom } from "../../site/addresses/links.ts";
import { urlOf } from "../../site/addresses/urls.ts";
import { linkTitleOf, paramOf, permalinkOf, sectionOf, typedParamsOf } from "../../site/page.ts";
import type { Output, Page } from "../../site/site.ts";
import { toHTML } from "../../template/html.ts";
import { caseless } from "../../text/caseless.ts";
import { toFlag, valueAt } from "../../text/fields.ts";
import { measureText } from "../../text/words.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { renderContent, summaryOf, titleHeadingOf } from "../prose/content.ts";
import { documentOf } from "../prose/documents.ts";
import { contentsOf } from "../prose/table_of_contents.ts";
import { renderTSXContent } from "../prose/tsx_content.ts";
import { isInTSX } from "../prose/tsx_document.ts";
import { coverView } from "./cover_view.ts";
import { designOf } from "./design.ts";
import { paginate } from "./pagination.ts";
import { readOnlyDate } from "./read_only_date.ts";
import { resourceView } from "./resource_view.ts";
import { thumbnailView } from "./thumbnail_view.ts";
import type { ViewCache } from "./view_cache.ts";

/** A page as layouts see it. Whatever is not one of its plain fields is asked as a query. */
export class TrackedPage implements PageView {
  readonly kind: PageView["kind"];
  readonly title: string;
  readonly linkTitle: string;
  readonly description: string;
  readonly keywords: readonly string[];
  readonly type: string;
  readonly section: string;
  readonly path: string;
  readonly file?: string;
  readonly permalink: string;
  readonly weight: number;
  readonly draft: boolean;
  readonly isFallback: boolean;
  readonly date?: Date;
  readonly lastmod?: Date;
  readonly publishDate?: Date;
  readonly expiryDate?: Date;
  readonly #page: Page;
  readonly #views: ViewCache;

  constructor(page: Page, views: ViewCache) {
    const { fields } = page;
    this.#page = page;
    this.#views = views;
    this.kind = page.kind;
    this.title = page.title;
    this.linkTitle = linkTitleOf(page);
    this.description = fields.description;
    this.keywords = Object.freeze(fields.keywords);
    this.section = sectionOf(page);
    this.type = fields.type ?? (this.section || "page");
    this.path = `/${page.path}`;
    this.file = (page.source?.adapter ?? page.source)?.path;
    this.permalink = page.url && permalinkOf(page);
    this.weight = fields.weight;
    this.draft = fields.draft;
    this.isFallback = page.isFallback;
    this.date = readOnlyDate(page.date);
    this.lastmod = readOnlyDate(page.lastmod);
    this.publishDate = readOnlyDate(fields.publishDate);
    this.expiryDate = readOnlyDate(fields.expiryDate);
    Object.freeze(this);
  }

  get #rendering(): Rendering {
    return this.#views.current;
  }

  get site(): SiteView {
    return this.#views.site(this.#page.language);
  }

  get url(): string {
    return this.#page.url && urlFrom(this.#rendering.page.language, this.#page.language, this.#page.url);
  }

  get params(): PageView["params"] {
    return caseless(typedParamsOf(this.#page));
  }

  param(key: string): Value {
    const value = paramOf(this.#page, key);
    if (typeof value !== "object") return value;
    return valueAt(this.params, key) || valueAt(this.site.params, key);
  }

  flag(key: string): boolean | undefined {
    return toFlag(paramOf(this.#page, key));
  }

  get design(): PageView["design"] {
    return designOf(this.#page, this.#rendering);
  }

  get shape(): Shape {
    return this.#rendering.ask(queries.shape, this.#page.id);
  }

  get isPost(): boolean {
    return this.kind === "page" && this.date !== undefined && this.shape === "blog";
  }

  get blocks(): readonly Block[] {
    // A copy, since other pages and formats share the tree.
    return [...documentOf(this.#page, this.#rendering).blocks];
  }

  get content(): ComponentChildren {
    if (isInTSX(this.#page)) return renderTSXContent(this.#page, this.#rendering);
    return renderContent(this.#page, this.#rendering, () => this.blocks);
  }

  get html(): string {
    return toHTML(this.content);
  }

  get plain(): string {
    return textOfBlocks(this.blocks);
  }

  get rawContent(): string {
    return documentOf(this.#page, this.#rendering).body;
  }

  get summary(): ComponentChildren {
    return renderContent(
      this.#page,
      this.#rendering,
      () => summaryOf(this.#page, this.#rendering).blocks,
      true,
    );
  }

  get plainSummary(): string {
    const { blocks } = summaryOf(this.#page, this.#rendering);
    return textOfBlocks(blocks.map(withoutPictures)).replace(/\s+/g, " ").trim();
  }

  get truncated(): boolean {
    return summaryOf(this.#page, this.#rendering).isTruncated;
  }

  get contents(): readonly ContentsEntry[] {
    const { blocks } = this;
    const [first, last] = this.#page.language.settings.contentsLevels;
    const below = titleHeadingOf(this.#page, blocks)?.rest ?? blocks;
    // Many posts have `#` for their parts, where a manual has `##`.
    const startsHigher = first === 2 && this.isPost &&
      [...headingsOf(below)].filter(({ level }) => level === 1).length > 1;
    return startsHigher ? contentsOf(below, [1, last]) : contentsOf(blocks, [first, last]);
  }

  get wordCount(): number {
    return measureText(this.plain).words;
  }

  get readingTime(): number {
    return measureText(this.plain).minutes;
  }

  get resources(): readonly ResourceView[] {
    return this.#rendering.ask(queries.resources, this.#page.id).map((resource) =>
      resourceView(resource, this.#page, this.#rendering)
    );
  }

  cover(size?: PictureSize): CoverView | undefined {
    return coverView(this.#page, size, this.#rendering);
  }

  thumbnail(box: { readonly width: number; readonly height: number }): ImageProps | undefined {
    const isHidden = this.flag("cover.hiddenInList") ?? this.flag("cover.hidden");
    return isHidden ? undefined : thumbnailView(this.#page, box, this.#rendering);
  }

  get parent(): PageView | undefined {
    return this.#views.optional(this.#rendering.ask(queries.parent, this.#page.id));
  }

  get ancestors(): readonly PageView[] {
    const { parent } = this;
    return parent ? [parent, ...parent.ancestors] : [];
  }

  get children(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.children, this.#page.id));
  }

  get visibleChildren(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.visibleChildren, this.#page.id));
  }

  childrenBy(order = ""): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.childrenBy, this.#page.id, order));
  }

  get pages(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.pagesBelow, this.#page.id));
  }

  get posts(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.postsIn, this.#page.id));
  }

  get related(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.related, this.#page.id));
  }

  terms(taxonomy?: string): readonly PageView[] {
    const terms = this.#views.list(this.#rendering.ask(queries.terms, this.#page.id));
    return taxonomy === undefined ? terms : terms.filter(({ section }) => section === taxonomy.toLowerCase());
  }

  get translations(): readonly PageView[] {
    return this.#views.list(this.#rendering.ask(queries.translations, this.#page.id));
  }

  get previous(): PageView | undefined {
    return this.#views.optional(this.#rendering.ask(queries.siblings, this.#page.id)[0]);
  }

  get next(): PageView | undefined {
    return this.#views.optional(this.#rendering.ask(queries.siblings, this.#page.id)[1]);
  }

  get newer(): PageView | undefined {
    return this.#views.optional(this.#rendering.ask(queries.postsAround, this.#page.id)[0]);
  }

  get older(): PageView | undefined {
    return this.#views.optional(this.#rendering.ask(queries.postsAround, this.#page.id)[1]);
  }

  get reading(): PageView["reading"] {
    const [previous, next] = this.#rendering.ask(queries.reading, this.#page.id).map((page) =>
      this.#views.optional(page)
    );
    return { previous, next };
  }

  isHiddenFrom(what: "Seo" | "Search"): boolean {
    return this.#rendering.ask(queries.hiddenFrom, this.#page.id, what);
  }

  get formats(): readonly FormatView[] {
    return this.#formatsOf(this.#page.outputs);
  }

  get alternatives(): readonly FormatView[] {
    const current = this.#rendering.format.name;
    return this.#formatsOf(
      this.#page.outputs.filter(({ format }) => format.name !== current && !format.notAlternative),
    );
  }

  #formatsOf(outputs: readonly Output[]): FormatView[] {
    const { registry } = this.#rendering.renderer;
    return outputs.filter(({ format }) => registry.canRender(this.#page, format.name))
      .map(({ format: { name, mediaType, rel }, route }) => ({
        name,
        mediaType,
        rel,
        url: urlOf(this.#page.language, route),
      }));
  }

  get sidebar(): readonly SidebarMenu[] {
    if (this.design === "landing" && this.params.sidebarmenus === undefined) return [];
    return this.#rendering.ask(queries.sidebar, this.#page.id);
  }

  get folderMenu(): readonly FolderMenuItem[] {
    return this.#rendering.ask(queries.folderMenu, this.#page.id);
  }

  paginate<Item = PageView>(items = this.children as readonly Item[], size?: number): Pager<Item> {
    return paginate(items, size, this.#page, this.#rendering);
  }
}
