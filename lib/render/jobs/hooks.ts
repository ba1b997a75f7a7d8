/** What a plugin can add to rendering. */
import type { Sharp } from "npm:sharp@0.35.6";
import type { Signature } from "../../../components/shortcodes/signature.ts";
import type { Plugin } from "../../contract/plugins.ts";
import type { Diagnostic, Report } from "../../diagnostic.ts";
import type { SyntaxExtension } from "../../markdown/hooks.ts";
import type { Passage, Syntax } from "../../markdown/reading.ts";
import type { Templates } from "../../markdown/shortcodes/written.ts";
import type { Block, Inline } from "../../markdown/tree.ts";
import type { ComponentChildren } from "../../preact.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project } from "../../project/project.ts";
import type { OtherSettings } from "../../project/settings/other_settings.ts";
import type { Site } from "../../site/site.ts";
import type { HTMLWriter } from "../../template/html_writer.ts";
import type { PageText } from "../../text/front_matter.ts";
import type { Variant } from "../pictures/variants.ts";
import type { Job } from "./jobs.ts";
import type { Query } from "./query.ts";
import { type Renderer, Rendering, type Scope } from "./rendering.ts";

/** The hooks that are tables. A plugin that has only these can be loaded when a page first needs one of its keys. */
export interface Tables extends Required<Pick<Plugin, "formats" | "fences" | "shortcodes">> {
  /** Content formats that have shortcodes or Markdown in them, by file ending. */
  readonly parsers: Readonly<Record<string, Parser>>;
  /** What renders the nodes that the core only parses. */
  readonly nodes: {
    readonly [Type in PluginNode["type"]]?: (
      node: Extract<PluginNode, { type: Type }>,
      scope: Scope,
    ) => ComponentChildren;
  };
  /** The layouts of output formats, by name. */
  readonly outputFormats: Readonly<Record<string, (scope: Scope) => ComponentChildren>>;
  /** Styles and scripts, by the name that `use()` takes. */
  readonly assets: Readonly<Record<string, AssetBundle>>;
  /** What makes the text of the files that `jobs` plans, by the name that a job gives. */
  readonly writers: Readonly<Record<string, (rendering: Rendering, subject: string) => string>>;
  /** Functions that the core and other plugins call where the plugin is there. */
  readonly services: {
    /** Null for a text that is too long, and undefined until the encoder is there. */
    qrCode?(text: string, level: "L" | "M" | "Q" | "H", scope: Scope): boolean[][] | null | undefined;
    /** Its markup. Null when there is no such icon, and undefined until that is known. */
    icon?(typed: string, scope: Scope): string | null | undefined;
    /** Draws the icons that HTML asks for by their classes. */
    withIcons?(html: string, scope: Scope): string;
    /** The address of the picture that is drawn for a page's link previews, if one is. */
    socialCard?(scope: Scope): string | undefined;
    /** The bytes of a picture job's `drawing`, which says all that they depend on. */
    draw?(drawing: string, disk: Disk, report: Report): Promise<Uint8Array>;
    /** Applies the `filters` of a variant. */
    filterPicture?(picture: Sharp, variant: Variant): Promise<Sharp>;
    minifyHTML?(html: string, diagnostics: Diagnostic[]): Promise<string>;
    /** The JSON Schema of the settings, for editors. */
    settingsSchema?(other: OtherSettings): object;
    /** The files with which `new` starts the page at `path`. */
    newPage?(path: string, kind: string | undefined, project: Project, disk: Disk, report: Report): NewFile[];
  };
}

export interface RenderHooks extends Partial<Tables>, Pick<Plugin, "transform" | "html"> {
  readonly syntax?: SyntaxExtension;
  /** Further built-in shortcodes. */
  readonly signatures?: Readonly<Record<string, Signature>>;
  /** Font Awesome's name for what another set calls an icon. */
  iconName?(typed: string): string;
  /** Makes what runs the template shortcodes of one text, as that is parsed. */
  shortcodeTemplates?(scope: Scope): ShortcodeTemplates;
  /** Further tags for the head of a page, given that page so far. */
  headTags?(html: string, rendering: Rendering): string | undefined;
  /** Reports on a page as its layout has made it. */
  checkHTML?(html: string, rendering: Rendering): void;
  /** All that its code passes to `ask`. */
  readonly queries?: Readonly<Record<string, Query>>;
  /** Further files of the output. A page or a static file of the same name replaces one. */
  jobs?(site: Site): Iterable<Job>;
  readonly layouts?: LayoutSource;
}

/** Layouts in another language, beside a site's TSX. The pages then have the markup that those expect. */
export interface LayoutSource {
  /** The jobs to do in place of the usual ones. */
  plan(jobs: readonly Job[], renderer: Renderer, report: Report): Job[];
  /** The text of a page's file. Undefined leaves it to the site's TSX or to a built-in format. */
  write(rendering: Rendering): string | undefined;
  /** False leaves the node to its component. */
  writeNode(node: Block | Inline, out: HTMLWriter, scope: Scope): boolean;
  partial(name: string, context: unknown, scope: Scope): ComponentChildren;
}

export type PluginNode = Extract<Block | Inline, { type: "math" | "diagram" | "game" }>;

export interface Parser {
  /** For a markup language with shortcodes, which can also be included. */
  syntax?(head: PageText["head"]): Syntax;
  /** For a format that has Markdown in parts. */
  blocks?(body: Passage, readMarkdown: (part: Passage) => readonly Block[], scope: Scope): readonly Block[];
  /** The file that is offered for download beside the page. */
  download?(body: string): Promise<string>;
}

export interface NewFile {
  /** Within the content folder. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export interface AssetBundle {
  /** The names of the files that a page loads, in order. They may be among the theme's. */
  readonly loads: readonly string[];
  readonly files: Readonly<Record<string, AssetFile>>;
}

export interface AssetFile {
  /** A text that changes whenever the file does. */
  readonly stamp: string;
  read(): Promise<string | Uint8Array> | string;
  /** The names of the bundle's files that it refers to. */
  readonly refersTo?: readonly string[];
  /** Its text with those within it, for a page that stands alone. */
  readInline?(): Promise<string>;
}

/** What makes a site searchable: the part of it that rendering needs. */
export interface SearchHooks {
  /** Where the index is published, on each host. */
  readonly folder: string;
  /** Plain data for the page's build record. Undefined for a page that is not to be found. */
  describe(html: string, rendering: Rendering): object | undefined;
}

export interface ShortcodeTemplates extends Templates {
  /** The line from which on a template has had a say in the text. Unset when none has. */
  readonly firstLine?: number;
}
