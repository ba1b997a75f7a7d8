/** The block tree: plain data, in which nothing of the Markdown library shows. */
import type { Diagnostic } from "../diagnostic.ts";

/** A parsed page. */
export interface Document {
  /** With its keys as they were typed. */
  readonly frontMatter: Readonly<Record<string, unknown>>;
  /** The leading `@X value` lines, by letter. */
  readonly macros: Readonly<Record<string, string>>;
  /** The page's text. */
  readonly blocks: readonly Block[];
  /** What was dropped, and why. */
  readonly diagnostics: readonly Diagnostic[];
  /** Set when it was read as plain CommonMark, and so is rendered as that. */
  readonly dialect?: "commonmark";
}

/** A part of a page that stands on its own lines. Each has the `line` on which it starts. */
export type Block =
  & { readonly line: number; readonly attributes?: Attributes }
  & (
    | { readonly type: "paragraph"; readonly children: readonly Inline[] }
    | HeadingNode
    | {
      readonly type: "solo";
      readonly heading: HeadingNode;
      readonly picture: PictureNode;
      readonly blocks: readonly Block[];
    }
    | { readonly type: "panel"; readonly heading: HeadingNode; readonly blocks: readonly Block[] }
    | { readonly type: "grid"; readonly pictures: readonly PictureNode[] }
    | { readonly type: "quote"; readonly blocks: readonly Block[] }
    | {
      readonly type: "callout";
      /** In lower case: "note", "tip"… */
      readonly kind: string;
      readonly title: readonly Inline[];
      /** Set when the reader can fold it. */
      readonly open?: boolean;
      readonly blocks: readonly Block[];
    }
    | {
      readonly type: "list";
      /** The first number; unset in a list with bullets. */
      readonly start?: number;
      readonly tight: boolean;
      readonly items: readonly { readonly checked?: boolean; readonly blocks: readonly Block[] }[];
    }
    | {
      readonly type: "definitions";
      readonly items: readonly {
        readonly terms: readonly { readonly id?: string; readonly children: readonly Inline[] }[];
        readonly definitions: readonly { readonly tight: boolean; readonly blocks: readonly Block[] }[];
      }[];
    }
    | {
      readonly type: "table";
      readonly align: readonly ("left" | "center" | "right" | null)[];
      readonly header: readonly (readonly Inline[])[];
      readonly rows: readonly (readonly (readonly Inline[])[])[];
    }
    | {
      readonly type: "code";
      readonly language: string;
      readonly text: string;
      /** What followed the language, with keys in lower case. */
      readonly options: Readonly<Record<string, string>>;
      /** Set for one without fences, where a theme's render hooks take the others. */
      readonly isIndented?: boolean;
      readonly parts?: Parts;
    }
    | { readonly type: "math"; readonly tex: string; readonly align?: string; readonly typed?: string }
    | { readonly type: "diagram"; readonly text: string; readonly align?: string; readonly zoom?: string }
    | {
      readonly type: "game";
      /** One game of chess. Its first line is the block's. */
      readonly pgn: string;
      readonly skipIntro?: boolean;
      readonly skipToDiagram?: boolean;
    }
    | { readonly type: "html"; readonly html: string; readonly parts?: Parts }
    | { readonly type: "rule" }
    /** `<!--more-->`, where the summary ends. */
    | { readonly type: "more" }
    | {
      readonly type: "footnotes";
      readonly notes: readonly {
        /** Unset where it is the note's place in the list. */
        readonly number?: number;
        readonly references: number;
        readonly blocks: readonly Block[];
      }[];
    }
    /** The text of another file, whose lines are that file's. */
    | { readonly type: "include"; readonly file: string; readonly blocks: readonly Block[] }
    | ShortcodeNode
  );

/** A part of a line. */
export type Inline =
  | { readonly type: "text"; readonly text: string }
  | {
    readonly type: "emphasis" | "strong" | "delete" | "insert" | "mark" | "subscript" | "superscript";
    readonly children: readonly Inline[];
  }
  | { readonly type: "span"; readonly attributes: Attributes; readonly children: readonly Inline[] }
  | { readonly type: "code"; readonly text: string; readonly parts?: Parts }
  | {
    readonly type: "link";
    readonly line: number;
    readonly href: string;
    readonly title?: string;
    readonly attributes?: Attributes;
    readonly children: readonly Inline[];
    readonly parts?: Parts;
  }
  | ImageNode
  | { readonly type: "html"; readonly line: number; readonly html: string; readonly parts?: Parts }
  | { readonly type: "break" }
  | {
    readonly type: "math";
    readonly line: number;
    readonly tex: string;
    readonly display: boolean;
    readonly typed?: string;
  }
  | { readonly type: "emoji"; readonly name: string }
  /** The `occurrence`th reference to the footnote with this `number`. */
  | { readonly type: "footnote"; readonly number: number; readonly occurrence: number }
  | ShortcodeNode;

/** A heading, alone or at the top of a solo or a panel. */
export interface HeadingNode {
  /** The kind of node. */
  readonly type: "heading";
  /** The source line. */
  readonly line: number;
  /** From 1 to 6. */
  readonly level: number;
  /** Unique in its document. */
  readonly id?: string;
  /** From `{.name}` after the text. */
  readonly class?: string;
  /** Any others from there. */
  readonly attributes?: Attributes;
  /** The text. */
  readonly children: readonly Inline[];
}

/** An image. */
export interface ImageNode {
  /** The kind of node. */
  readonly type: "image";
  /** The source line. */
  readonly line: number;
  /** The address as it was typed, with any effects in its query. */
  readonly src: string;
  /** The text alternative. */
  readonly alt: string;
  /** The tooltip. */
  readonly title?: string;
  /** From `{width=50%}` after it. */
  readonly attributes?: Attributes;
  /** Set when the address has shortcodes. */
  readonly parts?: Parts;
}

/** An image line of a solo or a grid. */
export interface PictureNode {
  /** What the line starts with. */
  readonly image: ImageNode;
  /** The rest of the line. */
  readonly caption: readonly Inline[];
}

/** A call such as `{{< notice tip >}}…{{< /notice >}}`. */
export interface ShortcodeNode {
  /** The kind of node. */
  readonly type: "shortcode";
  /** The source line. */
  readonly line: number;
  /** As it was typed. */
  readonly name: string;
  /** The positional arguments. */
  readonly args: readonly string[];
  /** The named arguments. */
  readonly params: Readonly<Record<string, string>>;
  /** The text between the tags; unset when there is no closing tag. */
  readonly inner?: string;
  /** A "layout" only arranges the page's own text, so its headings are the page's. An "include" takes in a file. */
  readonly role?: "layout" | "include";
  /** That text as Markdown. */
  readonly blocks: readonly Block[];
  /** What was dropped from those blocks, in a site's own shortcode, which may never render them. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Set when a Go template has answered the call. Its one block is then the HTML that this wrote. */
  readonly isWritten?: boolean;
}

/** A node's code, HTML or address, split around the shortcodes in it. */
export type Parts = readonly (string | ShortcodeNode)[];

/** HTML attributes that an author typed in braces. None can run a script. */
export type Attributes = Readonly<Record<string, string>>;
