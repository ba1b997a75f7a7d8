/** Renders a document that belongs to no site, as the only page of one that exists in memory. */
import { expect, expectOptions } from "../../arguments.ts";
import type { Components } from "../../contract/components.ts";
import type { Plugin } from "../../contract/plugins.ts";
import { type Report, SourceError } from "../../diagnostic.ts";
import { checkTree } from "../../markdown/map_tree.ts";
import type { Document } from "../../markdown/tree.ts";
import { headingsOf, textOfInlines } from "../../markdown/walk.ts";
import { usualConventions } from "../../project/find_conventions.ts";
import { readLanguages } from "../../project/languages.ts";
import type { Project } from "../../project/project.ts";
import { JobRenderer } from "../../render/job_renderer.ts";
import type { Rendering } from "../../render/jobs/rendering.ts";
import { ComponentRegistry } from "../../render/layouts/component_registry.ts";
import { NO_OVERRIDES } from "../../render/layouts/overrides.ts";
import { writePage } from "../../render/page.ts";
import { transformed } from "../../render/prose/transforms.ts";
import { buildSite } from "../../site/model.ts";
import { toHTML } from "../../template/html.ts";
import { FieldReader, lowerKeys } from "../../text/fields.ts";
import { keyCaseOf } from "../../text/key_case.ts";
import { AssetCompiler } from "../assets/compiler.ts";
import { hostOf, pluginsForDocument, usualPlugins } from "../plugin_loader.ts";

/** Options of {@linkcode render} and {@linkcode renderPage}. */
export interface RenderOptions {
  /** Replacements for built-in components, such as those that `parseTemplate` gives. */
  readonly components?: Partial<Components>;
  /** The text of a template-md.txt, or what `parseTemplate` made of it. `components` wins over it. */
  readonly template?: string | Partial<Components>;
  /** Plugins, whose `transform`, `fences`, `shortcodes` and `html` apply. */
  readonly plugins?: readonly Plugin[];
}

/**
 * A document's blocks as HTML. Links stay as they were typed.
 *
 * ```ts
 * import { parse, render } from "gossamer";
 * const html = await render(parse("Hello, *world*."));
 * if (html !== "<p>Hello, <em>world</em>.</p>\n") throw new Error(html);
 * ```
 */
export function render(document: Document, options: RenderOptions = {}): Promise<string> {
  return renderStandalone(
    "render()",
    document,
    options,
    ({ renderer, page }) => toHTML(renderer.views.page(page).content),
  );
}

/** A document as a whole page, between a template's header and footer or else in the theme, styles included. */
export function renderPage(document: Document, options: RenderOptions = {}): Promise<string> {
  return renderStandalone("renderPage()", document, options, (rendering) => writePage(rendering, true));
}

async function renderStandalone(
  caller: string,
  document: Document,
  options: RenderOptions,
  write: (rendering: Rendering) => string | undefined,
): Promise<string> {
  expect(Array.isArray(document?.blocks), caller, "a document, as parse(text) gives one", document);
  expectOptions(caller, options, "{ template }", {
    template: "string or object",
    components: "object",
    plugins: "Array",
  });
  checkTree(document.blocks);
  const { components, template } = options, own = options.plugins ?? [];
  const refuse: Report = (diagnostic) => {
    if (diagnostic.severity === "error") throw new SourceError(diagnostic.message, diagnostic);
  };
  const project = projectOf(document, typeof template === "string" ? template : undefined);
  const builtIn = await pluginsForDocument(own);
  const plugins = builtIn.with(hostOf(builtIn)?.adopt(project, undefined, own, refuse) ?? []);
  const site = buildSite(project, plugins.active, refuse);
  const sections = typeof template === "string" ? {} : template;
  const entries = [sections, components].flatMap((each) => Object.entries(each ?? {}));
  const given = Object.fromEntries(entries.filter(([, value]) => typeof value === "function"));
  const renderer = new JobRenderer({
    site,
    disk: undefined,
    registry: new ComponentRegistry(project, NO_OVERRIDES, plugins, refuse, given),
    plugins,
    createCompiler: (answers) => new AssetCompiler(site, undefined, answers),
  });
  const { home } = site.main;
  renderer.isCommonMark = document.dialect === "commonmark";

  const job = { path: "index.html", type: "page", page: home.id, format: "html" } as const;
  const { text } = await renderer.settle(job, (rendering) => {
    rendering.documents.set(home, transformed({ ...document, body: "" }, home, rendering));
    return write(rendering);
  });
  return text;
}

function projectOf({ frontMatter, blocks }: Document, template: string | undefined): Project {
  const [first] = headingsOf(blocks);
  const fields = { builddrafts: true, buildfuture: true, buildexpired: true };
  const languages = readLanguages(
    { fields, reader: (own = fields) => new FieldReader(own, () => {}), placeOf: () => ({}) },
    {
      conventions: usualConventions(usualPlugins().active),
      folderTitle: "",
      environment: "production",
      options: {},
    },
  );
  const outline = {
    signature: "",
    hash: "",
    head: "",
    frontMatter: lowerKeys(frontMatter),
    keyCase: keyCaseOf(frontMatter),
    heading: first && textOfInlines(first.children),
  };
  return {
    root: "",
    plugins: [],
    pluginData: {},
    bounds: [],
    output: "",
    inputs: [],
    settingsFiles: [],
    ignoresCase: false,
    contentFolders: [],
    layoutFolder: "",
    now: 0,
    languages,
    sources: [{ path: "_index.md", file: "", outline }],
    resources: [],
    unread: [],
    statics: [],
    assets: [],
    layouts: [],
    archetypes: [],
    themes: [],
    absentThemes: [],
    modules: { pages: [], adapters: [], data: [], plugins: [] },
    codeStamps: {},
    codeFiles: [],
    data: {},
    dataFiles: [],
    strings: {},
    templates: template === undefined ? {} : { md: { file: "template-md.txt", text: template } },
    commitDates: {},
  };
}
