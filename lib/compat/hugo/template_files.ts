/** Finds and parses the shortcodes and partials of a site and its themes. */
import { type GoTemplateFile, goTemplatesOf } from "../../project/design/go_templates.ts";
import type { Project } from "../../project/project.ts";
import { queries } from "../../render/jobs/queries.ts";
import type { OnThread } from "../../render/jobs/rendering.ts";
import type { CurrentFile, Tracker } from "../../render/jobs/roles.ts";
import type { Page } from "../../site/site.ts";
import type { Decoded } from "../../text/decode.ts";
import { remember } from "../../text/memo.ts";
import { extensionOf, isWithin, withoutExtension } from "../../text/paths.ts";
import { CallError, TemplateError } from "./go/template/errors.ts";
import { parseTemplate } from "./go/template/parse.ts";
import type { Template } from "./go/template/syntax.ts";

type Context = Tracker & CurrentFile & OnThread;

/** A shortcode's file, with what its name says: `note.de.rss.xml` is for one language and one format. */
export interface ShortcodeFile extends GoTemplateFile {
  readonly language?: string;
  readonly format?: string;
}

interface Index {
  /** By name. The site's come before any theme's. */
  readonly shortcodes: ReadonlyMap<string, readonly ShortcodeFile[]>;
  /** By name, with its ending and without. */
  readonly partials: ReadonlyMap<string, GoTemplateFile>;
  readonly all: readonly GoTemplateFile[];
}

/** A template, and what its text shows of how it works. */
export interface Loaded {
  readonly template: Template;
  readonly readsInner: boolean;
  /** Whether it may be half of a pair, such as `tabs` and `tab`, of which one leaves things for the other. */
  readonly cooperates: boolean;
  /** Hugo's first version, in which `{{% %}}` meant that the inner text is Markdown. */
  readonly isFirstVersion: boolean;
}

const ESCAPED = /^(html?|xml|svg|xhtml)$/;
const indexes = new WeakMap<Project, Index>();
const parsed = new WeakMap<Decoded, Loaded | TemplateError>();

export function indexOf(project: Project): Index {
  return remember(indexes, project, () => {
    const all = goTemplatesOf(project);
    const shortcodes = all.filter(({ kind }) => kind === "shortcode").map((file) => readName(file, project));
    const partials = all.filter(({ kind }) => kind === "partial").reverse();
    const byStem = partials.toSorted((a, b) =>
      Number(a.name.endsWith(".html")) - Number(b.name.endsWith(".html"))
    );
    return {
      all,
      shortcodes: Map.groupBy(shortcodes, ({ name }) => name),
      partials: new Map([
        ...byStem.map((file) => [withoutExtension(file.name), file] as const),
        ...partials.map((file) => [file.name, file] as const),
      ]),
    };
  });
}

function readName(file: GoTemplateFile, { languages }: Project): ShortcodeFile {
  const [name, ...rest] = withoutExtension(file.name).split(/\.(?!.*\/)/);
  const language = rest.find((each) => languages.some(({ code }) => code === each));
  const format = rest.find((each) => languages[0].settings.formats.some(({ name }) => name === each));
  const others = rest.filter((each) => each !== language && each !== format);
  return { ...file, name: [name, ...others].join("."), language, format };
}

/** Of the files of one name, that which suits a call best. Among equals it is the first. */
export function bestFile(
  files: readonly ShortcodeFile[],
  page: Page,
  { format }: Context,
): ShortcodeFile | undefined {
  let best: { file: ShortcodeFile; score: number } | undefined;
  for (const file of files) {
    if (file.language && file.language !== page.language.code) continue;
    if ((file.format && file.format !== format.name) || !isWithin(file.section, page.path)) continue;
    const ending = extensionOf(file.path).toLowerCase();
    const score = file.section.length * 16 + (file.format ? 8 : 0) + (file.language ? 4 : 0) +
      (ending === "html" ? 2 : Number(ending === "md"));
    if (!best || score > best.score) best = { file, score };
  }
  return best?.file;
}

/** @throws {TemplateError} */
export function load(file: string, rendering: Context): Loaded {
  const decoded = rendering.ask(queries.text, file);
  if (!decoded) throw new TemplateError("the file cannot be read", file, 1);
  const loaded = remember(parsed, decoded, ({ text }) => {
    try {
      return {
        template: parseTemplate(text, { file, escapes: ESCAPED.test(extensionOf(file)) }),
        readsInner: text.includes(".Inner"),
        cooperates: /\.(Parent|Scratch|Store)\b/.test(text),
        isFirstVersion: /\$_hugo_config\s*:=.*"version"\s*:\s*1\b/.test(text),
      };
    } catch (error) {
      if (error instanceof TemplateError) return error;
      throw error;
    }
  });
  if (loaded instanceof TemplateError) throw loaded;
  return loaded;
}

/** A partial's file, or what any file defines under one of `names`: in Hugo all share their definitions. */
export function findTemplate(
  name: string,
  entered: Set<Template>,
  rendering: Context,
): Template | undefined {
  const { partials, all } = indexOf(rendering.renderer.site.project);
  const [, partial] = /^_?partials\/(.+)/.exec(name) ?? [];
  const names = partial
    ? [partial, `${partial}.html`].flatMap((each) => [`partials/${each}`, `_partials/${each}`])
    : [name];
  const definedIn = ({ definitions }: Template): Template | undefined =>
    names.map((each) => definitions.get(each)).find(Boolean);
  const enter = ({ file }: GoTemplateFile): Template => {
    const { template } = load(file, rendering);
    entered.add(template);
    return template;
  };
  const file = partial ? partials.get(partial.toLowerCase()) : undefined;
  if (file) return enter(file);
  const mentions = ({ file }: GoTemplateFile): boolean => {
    const text = rendering.ask(queries.text, file)?.text ?? "";
    return names.some((each) => text.includes(`"${each}"`));
  };
  if (name.startsWith("_internal/")) throw new CallError(`Hugo's own template "${name}" is not there`);
  return entered.values().map(definedIn).find(Boolean) ??
    all.values().filter(mentions).map(enter).map(definedIn).find(Boolean);
}
