/** All that a component imports. mod.ts exports it too, so that an ejected component works unchanged. */
import type { Diagnostic } from "../lib/diagnostic.ts";
import type { Block } from "../lib/markdown/tree.ts";
import type * as Preact from "../lib/preact.ts";
import { createContext, useContext } from "../lib/preact.ts";
import type { AssetName } from "../lib/render/assets.ts";
import type { PageView, SiteView } from "../lib/render/view_types.ts";
import type { FolderMenuItem } from "../lib/site/folder_menu.ts";
import type { Components } from "./all.ts";
import type { ImageProps } from "./prose/Image.tsx";
import type { LinkProps } from "./prose/Link.tsx";

export type { ChessGame, ChessStep } from "../lib/chess/game.ts";
export type { ContentsEntry, MenuEntryView, Pager, PageView, SiteView } from "../lib/render/view_types.ts";
export type { SidebarItem } from "../lib/site/sidebar.ts";
export { html } from "../lib/template/html.ts";
export type { ImageProps };

/** Whatever Preact can render. */
export type ComponentChildren = Preact.ComponentChildren;
/** An element, as JSX makes it. */
export type VNode = Preact.VNode;

/** What a layout gets. */
export interface LayoutProps {
  /** The page being rendered. */
  readonly page: PageView;
  /** Its site. */
  readonly site: SiteView;
  /** The page's content; in `base.tsx`, what the page's layout made of it. */
  readonly children?: ComponentChildren;
}

/** What a shortcode gets. */
export interface ShortcodeProps extends LayoutProps {
  /** The positional arguments. */
  readonly args: readonly string[];
  /** The named arguments, in any letter case. */
  readonly params: Readonly<Record<string, string | undefined>>;
  /** The text between the tags as it was typed; `children` is the same, rendered. */
  readonly inner?: string;
  /** The same as a tree. */
  readonly blocks: readonly Block[];
  /** The line of the call. */
  readonly line: number;
}

/** What Header and Footer get. */
export interface FrameProps {
  /** The page's macros by letter, with `S`, `Z` and `T` filled in. */
  readonly macros: Readonly<Record<string, ComponentChildren>>;
  /** The menu of the page's folder, which is made when it is asked for. */
  menu(): readonly FolderMenuItem[];
}

/** What Panel gets. */
export interface PanelProps {
  /** The heading's text. */
  readonly heading: ComponentChildren;
  /** The heading's level, from 1 to 6. */
  readonly level: number;
  /** The heading's anchor. */
  readonly id?: string;
  /** The paragraphs. */
  readonly children?: ComponentChildren;
}

/** An image with its caption. */
export interface GridPicture {
  /** What Image takes. */
  readonly image: ImageProps;
  /** Unset when there is none. */
  readonly caption?: ComponentChildren;
}

/** What Solo gets. */
export interface SoloProps extends PanelProps, GridPicture {}

/** What each of the five rows of a grid gets. */
export interface GridRowProps {
  /** One, two or three. */
  readonly pictures: readonly GridPicture[];
}

/** What {@linkcode useGossamer} gives. Paths are relative to the page, and reading them is tracked. */
export interface Gossamer {
  /** The page whose text is being rendered. */
  readonly page: PageView;
  /** Its site. */
  readonly site: SiteView;
  /** Every component, as the site has replaced it. */
  readonly components: Components;
  /** The name of the output format, or "404" on that page. */
  readonly format: string;
  /** Whether the page has the theme's stylesheet. */
  readonly themed: boolean;
  /** Whether the site lets raw HTML and scripts through. */
  readonly allowsHTML: boolean;
  /** The address of the file being rendered, with the host; in a long list, that of this part. */
  readonly permalink: string;
  /** The props for Header and Footer. */
  readonly frame: FrameProps;
  /** Has the page load some of Gossamer's styles and scripts. */
  use(asset: AssetName): void;
  /** Resolves and checks a link. */
  link(href: string): Omit<LinkProps, "children">;
  /** The address of a page, as Hugo's `ref` finds it. */
  ref(path: string, options?: { language?: string; format?: string; absolute?: boolean }): string;
  /** Resolves, checks and measures an image. */
  image(src: string, alt?: string): ImageProps;
  /** The address of the first of these paths that the site has. */
  findURL(...paths: string[]): string | undefined;
  /** Where the search index or the sidebar's shared file is; undefined when the site has none. */
  sharedURL(name: "search" | "sidebar"): string | undefined;
  /** A Font Awesome icon as inline SVG. */
  icon(name: string): ComponentChildren;
  /** HTML with its icons drawn. Unless it is `trusted`, any tag but those of icons and emphasis is text. */
  markup(html: string, trusted?: boolean): ComponentChildren;
  /** Renders Markdown; a lone paragraph has no tags. */
  markdown(text: string): ComponentChildren;
  /** Renders blocks of the tree. */
  blocks(blocks: readonly Block[]): ComponentChildren;
  /** The text of one of the site's files. */
  readText(path: string): string | undefined;
  /** The bytes of one of the site's files. */
  readBytes(path: string): Uint8Array | undefined;
  /** Reports a problem at the place being rendered. */
  report(severity: Diagnostic["severity"], message: string, hint?: string): void;
}

export const ScopeContext = createContext<(() => Gossamer) | undefined>(undefined);

/**
 * A hook that gives a component its page, the other components, and the means to reach the site's files.
 *
 * ```ts
 * import { useGossamer } from "./kit.ts";
 * const Words = () => `${useGossamer().page.wordCount} words`;
 * ```
 */
export function useGossamer(): Gossamer {
  let tools: (() => Gossamer) | undefined;
  try {
    tools = useContext(ScopeContext);
  } catch (cause) {
    // Rendering to a string within a component makes Preact forget which one it was in.
    throw new Error("call useGossamer() at the top of a component, before reading page.html", { cause });
  }
  if (!tools) throw new Error("this component needs a site, which only a page that Gossamer renders has");
  return tools();
}
