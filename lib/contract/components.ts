import type { ComponentChildren } from "./elements.ts";
import type { SidebarItem } from "./navigation.ts";
import type { ArticleProps, FrameProps, LayoutProps, PostListProps, PrintProps } from "./page_props.ts";
import type {
  BoardProps,
  CalloutProps,
  CodeBlockProps,
  DiagramProps,
  FootnotesProps,
  FormulaProps,
  GameProps,
  GridRowProps,
  HeadingProps,
  ImageProps,
  LinkProps,
  PanelProps,
  SoloProps,
  TableProps,
} from "./prose_props.ts";
import type { Pager } from "./views.ts";

/** Every component that a site can replace, by name. A Header that `opensDocument` is the page's whole top half. */
export type Components = {
  readonly Analytics: () => ComponentChildren;
  readonly Archive: () => ComponentChildren;
  readonly Article: (props: ArticleProps) => ComponentChildren;
  readonly Base: (props: LayoutProps) => ComponentChildren;
  readonly Board: (props: BoardProps) => ComponentChildren;
  readonly Breadcrumbs: () => ComponentChildren;
  readonly Byline: () => ComponentChildren;
  readonly Callout: (props: CalloutProps) => ComponentChildren;
  readonly CodeBlock: (props: CodeBlockProps) => ComponentChildren;
  readonly Comments: () => ComponentChildren;
  readonly Contents: () => ComponentChildren;
  readonly Cover: () => ComponentChildren;
  readonly Diagram: (props: DiagramProps) => ComponentChildren;
  readonly Footer: (props: FrameProps) => ComponentChildren;
  readonly FootnoteMark: (
    props: { readonly number: number; readonly occurrence: number },
  ) => ComponentChildren;
  readonly Footnotes: (props: FootnotesProps) => ComponentChildren;
  readonly Formula: (props: FormulaProps) => ComponentChildren;
  readonly Game: (props: GameProps) => ComponentChildren;
  readonly Glyph: (props: { readonly name: string }) => ComponentChildren;
  readonly GridRow: (props: GridRowProps & { readonly columns: 1 | 2 | 3 }) => ComponentChildren;
  readonly Head: () => ComponentChildren;
  readonly Header: ((props: FrameProps) => ComponentChildren) & { readonly opensDocument?: boolean };
  readonly Heading: (props: HeadingProps) => ComponentChildren;
  readonly Image: (props: ImageProps) => ComponentChildren;
  readonly Intro: (props: ArticleProps) => ComponentChildren;
  readonly LanguageSwitcher: () => ComponentChildren;
  readonly Link: (props: LinkProps) => ComponentChildren;
  readonly Logo: () => ComponentChildren;
  readonly MainMenu: () => ComponentChildren;
  readonly Meta: () => ComponentChildren;
  readonly NotFound: () => ComponentChildren;
  readonly OneOfThree: (props: GridRowProps) => ComponentChildren;
  readonly PageEnd: () => ComponentChildren;
  readonly PageList: () => ComponentChildren;
  readonly PageTools: () => ComponentChildren;
  readonly Pagination: (props: { readonly pager: Pager<unknown> }) => ComponentChildren;
  readonly Pair: (props: GridRowProps) => ComponentChildren;
  readonly Panel: (props: PanelProps) => ComponentChildren;
  readonly PostList: (props: PostListProps) => ComponentChildren;
  readonly PreviousNext: () => ComponentChildren;
  readonly Print: (props: PrintProps) => ComponentChildren;
  readonly Related: () => ComponentChildren;
  readonly Search: () => ComponentChildren;
  readonly SearchPage: () => ComponentChildren;
  readonly Sidebar: () => ComponentChildren;
  readonly SidebarItems: (props: { readonly items: readonly SidebarItem[] }) => ComponentChildren;
  readonly Single: (props: GridRowProps) => ComponentChildren;
  readonly Social: () => ComponentChildren;
  readonly SocialCard: (props: LayoutProps) => ComponentChildren;
  readonly Solo: (props: SoloProps) => ComponentChildren;
  readonly Table: (props: TableProps) => ComponentChildren;
  readonly Task: (
    props: { readonly checked: boolean; readonly children?: ComponentChildren },
  ) => ComponentChildren;
  readonly Terms: () => ComponentChildren;
  readonly Triple: (props: GridRowProps) => ComponentChildren;
  readonly TwoOfThree: (props: GridRowProps) => ComponentChildren;
};
