/** Chooses each part of a page: the site's TSX, else a section of its template, else the built-in one. */
import { BUILT_IN } from "../../../components/all.ts";
import type { Components } from "../../contract/components.ts";
import type { ShortcodeProps } from "../../contract/page_props.ts";
import type { PluginComponent } from "../../contract/plugins.ts";
import { attempt, type Report } from "../../diagnostic.ts";
import type { Project, TextFile } from "../../project/project.ts";
import { sectionOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { parseTemplate } from "../../template/parse_template.ts";
import { remember } from "../../text/memo.ts";
import { extensionOf, withoutExtension } from "../../text/paths.ts";
import { basePaths, layoutPaths, type Wanted } from "./lookup.ts";
import { componentOf, type Override, type Overrides } from "./overrides.ts";
import { SharedSidebarItems } from "./sidebar_lines.ts";

interface Layouts {
  readonly layout?: Override;
  readonly base?: Override;
}

interface Plugins {
  /** Those of the active plugins, by name. */
  readonly shortcodes: ReadonlyMap<string, PluginComponent<ShortcodeProps>>;
  has(table: "outputFormats", name: string): boolean;
  /** Set where layouts have a further source, which then says which pages have one. */
  readonly layouts?: object;
}

export class ComponentRegistry {
  /** The names of the site's own shortcodes, in lower case. */
  readonly shortcodeNames: ReadonlySet<string>;
  readonly #templates: Partial<Components>;
  /** The templates of other content formats, by ending. */
  readonly #formatTemplates: ReadonlyMap<string, Partial<Components>>;
  readonly #layouts = new Map<string, Layouts>();
  readonly #sets = new Map<string, Components>();

  /** @param given Components that a program passes, which count as a template's. */
  constructor(
    { templates, languages }: Project,
    readonly overrides: Overrides,
    private readonly plugins: Plugins,
    report: Report,
    given: Partial<Components> = {},
  ) {
    const compile = (template: TextFile | undefined): Partial<Components> => {
      const parsed = template &&
        attempt(template.file, report, () => parseTemplate(template.text, template.file));
      const { diagnostics = [], ...components } = parsed ?? {};
      diagnostics.forEach(report);
      return components;
    };
    const { md, ...others } = templates;
    this.#templates = { ...compile(md), ...given };
    this.#formatTemplates = new Map(Object.entries(others).map(([ending, text]) => [ending, compile(text)]));
    const formats = languages[0].settings.formats.map(({ name }) => name);
    const names = [...overrides.files.keys()].flatMap((path) => /^shortcodes\/(.+)/.exec(path)?.[1] ?? []);
    this.shortcodeNames = new Set(
      [
        ...names.map((name) => formats.includes(extensionOf(name)) ? withoutExtension(name) : name),
        ...plugins.shortcodes.keys(),
      ],
    );
  }

  /** @param ending That of the page's file, whose format may have a template of its own. */
  components(format: string, ending = ""): Components {
    const sections = this.#formatTemplates.get(ending);
    return remember(this.#sets, sections ? `${format} ${ending}` : format, () => {
      const own = Object.keys(BUILT_IN).flatMap((name) => {
        const override = this.#find(`components/${name}`, format);
        return override ? [[name, componentOf(override)]] : [];
      });
      return {
        ...BUILT_IN,
        SidebarItems: SharedSidebarItems,
        ...this.#templates,
        ...Object.fromEntries(own),
        ...sections,
      };
    });
  }

  /** Whether Header and Footer are the whole frame, rather than parts of the theme's. */
  isFramed({ Header }: Components): boolean {
    return this.#templates.Header?.opensDocument === true || Header.opensDocument === true;
  }

  /** The site's own, or one of its plugins'. */
  shortcode(name: string, format: string): PluginComponent<ShortcodeProps> | undefined {
    const override = this.#find(`shortcodes/${name}`, format);
    return override ? componentOf(override) : this.plugins.shortcodes.get(name);
  }

  layouts(page: Page, format: string, kind: Wanted["kind"] = page.kind): Layouts {
    const { files } = this.overrides;
    if (!files.size) return {};
    // The 404 page is rendered for the home page, whose front matter does not apply to it.
    const { type = "", layout }: Partial<Page["fields"]> = kind === "404" ? {} : page.fields;
    const wanted = { kind, type, layout, format, section: sectionOf(page), language: page.language.code };
    const first = (paths: string[]): Override | undefined =>
      paths.map((path) => files.get(path)).find(Boolean);
    return remember(this.#layouts, JSON.stringify(wanted), () => ({
      layout: first(layoutPaths(wanted)),
      base: first(basePaths(wanted)),
    }));
  }

  /** A format that no plugin writes needs a layout. */
  canRender(page: Page, format: string): boolean {
    return format === "html" || this.plugins.has("outputFormats", format) || Boolean(this.plugins.layouts) ||
      Object.values(this.layouts(page, format)).some(Boolean);
  }

  #find(path: string, format: string): Override | undefined {
    const { files } = this.overrides;
    const key = path.toLowerCase();
    return files.get(`${key}.${format}`) ?? files.get(key);
  }
}
