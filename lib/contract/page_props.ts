/** What layouts, shortcodes and the parts of a page's frame get. */
import type { Block } from "../markdown/tree.ts";
import type { ComponentChildren } from "./elements.ts";
import type { FolderMenuItem } from "./navigation.ts";
import type { PageView, SiteView } from "./views.ts";

/** What a layout gets. `Params` is the type of its pages' front matter, such as the output of their schema. */
export interface LayoutProps<Params extends object = PageView["params"]> {
  /** The page being rendered. */
  readonly page: PageView<Params>;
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

/** What Article gets. */
export interface ArticleProps {
  /** The page's title, or the heading that its text starts with. */
  readonly title: ComponentChildren;
  /** That heading's anchor. */
  readonly id?: string;
  /** The rest of its text. */
  readonly children?: ComponentChildren;
}

/** What PostList gets. */
export interface PostListProps {
  /** In their order. */
  readonly posts: readonly PageView[];
  /** Whether they stand below a heading of their own, and without their summaries. */
  readonly brief?: boolean;
}

/** What Print gets. */
export interface PrintProps {
  /** In reading order. The ids in each one's content start with its own. */
  readonly pages: readonly {
    readonly page: PageView;
    readonly id: string;
    /** Whether its content opens with a top heading. */
    readonly hasTitle?: boolean;
    readonly content: ComponentChildren;
  }[];
}
