import type { Diagnostic } from "../diagnostic.ts";
import type { Block } from "../markdown/tree.ts";
import type { Components } from "./components.ts";
import type { ComponentChildren } from "./elements.ts";
import type { FrameProps } from "./page_props.ts";
import type { PictureSize } from "./pictures.ts";
import type { ImageProps, LinkProps } from "./prose_props.ts";
import type { PageView, SiteView } from "./views.ts";

/** What a component can ask the page to load. */
export type AssetName =
  | "theme"
  | "content"
  | "controls"
  | "landing"
  | "math"
  | "diagrams"
  | "chess"
  | "islands";

/** One attribute that styles an element, to be spread among its others. */
export interface StyleAttribute {
  /** The declarations, inline. */
  readonly style?: string;
  /** The same, as the key of a rule in a stylesheet. */
  readonly "data-g-style"?: string;
}

/** What `useGossamer()` gives. Paths are relative to the page, and reading them is tracked. */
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
  /** Resolves, checks and measures an image, and with a `size` scales it. */
  image(src: string, alt?: string, size?: PictureSize): ImageProps;
  /** The full addresses of the page's pictures for `og:image`: its own, else its social card, else the site's. */
  socialImages(): readonly string[];
  /** The address of the first of these paths that the site has. */
  findURL(...paths: string[]): string | undefined;
  /** Where the search index or the sidebar's shared file is; undefined when the site has none. */
  sharedURL(name: "search" | "sidebar"): string | undefined;
  /** Publishes a text under a name such as "menu.js", and gives its address; undefined outside a site. */
  publishText(name: string, text: string): string | undefined;
  /** Stands for `style="…"`. In the theme the declarations go to a stylesheet, which any security policy allows. */
  styled(css: string | undefined): StyleAttribute;
  /** A Font Awesome icon as inline SVG. */
  icon(name: string): ComponentChildren;
  /** The rows of a QR code's squares, true where dark; null if the text is too long, undefined while it loads. */
  qrCode(text: string, level: "L" | "M" | "Q" | "H"): boolean[][] | null | undefined;
  /** HTML with its icons drawn. Unless it is `trusted`, any tag but those of icons and emphasis is text. */
  markup(html: string, trusted?: boolean): ComponentChildren;
  /** Renders Markdown; a lone paragraph has no tags. */
  markdown(text: string): ComponentChildren;
  /** Renders blocks of the tree. */
  blocks(blocks: readonly Block[]): ComponentChildren;
  /** Renders a Go partial, where Go layouts are run. Its dot is `context`, or else the page. */
  partial(name: string, context?: unknown): ComponentChildren;
  /** The text of one of the site's files. */
  readText(path: string): string | undefined;
  /** The bytes of one of the site's files. */
  readBytes(path: string): Uint8Array | undefined;
  /** Reports a problem at the place being rendered. */
  report(severity: Diagnostic["severity"], message: string, hint?: string): void;
}
