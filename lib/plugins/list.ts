/** The built-in plugins in the order in which they run, and when each is loaded. The core names them nowhere else. */
import hugoSettings from "../compat/hugo/setting_keys.ts";
import pandoc from "../compat/pandoc/mod.ts";
import themeKeys from "../compat/themes/keys.ts";
import themes from "../compat/themes/mod.ts";
import type { InternalPlugin, ListedPlugin } from "../pipeline/plugin.ts";
import { isSchemaFile } from "../project/content/code_files.ts";
import type { Project } from "../project/project.ts";
import { findMarked } from "../project/site_folder.ts";
import { isScript } from "../text/paths.ts";

/** Those that any page or settings file may need, and `parse()` too, which cannot wait. */
export const ALWAYS: readonly InternalPlugin[] = [hugoSettings, pandoc, themes, themeKeys];

export const PLUGINS: readonly ListedPlugin[] = [
  // Other tools' sites.
  {
    name: "winged-spider",
    load: () => import("../compat/winged_spider/mod.ts"),
    signsOfSite: { input: ["plan.txt", "template/template-md.txt"] },
    forFolder: ({ content }) => content === "input",
  },
  {
    name: "hugo",
    load: () => import("../compat/hugo/site/mod.ts"),
    forFolder: ({ configuration }) => configuration.isHugo,
  },
  {
    name: "obsidian",
    load: () => import("../compat/obsidian/mod.ts"),
    forFolder: (folder) => findMarked(".obsidian", folder) !== undefined,
  },

  // Go's templates.
  {
    name: "go-layouts",
    load: () => import("../compat/hugo/layouts/mod.ts"),
    forFolder: ({ configuration }) => configuration.reader().quiet().flag("goLayouts") === true,
  },
  {
    name: "go-shortcodes",
    load: () => import("../compat/hugo/go_shortcodes.ts"),
    forProject: (project) => !project.languages[0].settings.goLayouts && hasGoShortcodes(project),
  },
  {
    name: "go-pipes",
    load: () => import("../compat/hugo/pipes/mod.ts"),
    forProject: hasGoTemplates,
  },
  {
    name: "unrun-layouts",
    load: () => import("../compat/hugo/unrun_layouts.ts"),
    forProject: ({ layouts, themes, languages }) =>
      languages[0].settings.goLayouts === undefined &&
      (themes.some(({ isGo }) => isGo) || layouts.some(({ path }) => !isScript(path))),
  },
  {
    name: "go-archetypes",
    load: () => import("../compat/hugo/archetypes.ts"),
    provides: { services: ["newPage"] },
  },

  // Optional features.
  {
    name: "git_dates",
    load: () => import("./git_dates/mod.ts"),
    forFolder: ({ configuration }) => configuration.reader().quiet().flag("enableGitInfo") === true,
  },
  {
    name: "org",
    load: () => import("./org/mod.ts"),
    formats: { org: { makesPages: true, hasFrontMatter: true, isExported: true } },
  },
  {
    name: "mdx",
    load: () => import("./mdx/mod.ts"),
    formats: { mdx: { makesPages: true, hasFrontMatter: true, isCode: true } },
    forProject: ({ sources }) => sources.some(({ format }) => format?.isCode),
  },
  { name: "islands", load: () => import("./islands/mod.ts"), forProject: hasCode },
  { name: "css_modules", load: () => import("./css_modules/mod.ts"), forProject: hasCode },
  { name: "sass", load: () => import("./sass/mod.ts"), forProject: mayCompileStyles },
  { name: "tailwind", load: () => import("./tailwind/mod.ts"), forProject: mayCompileStyles },
  {
    name: "data_modules",
    load: () => import("./data_modules/mod.ts"),
    forProject: ({ modules }) => modules.data.length > 0,
  },
  {
    name: "adapters",
    load: () => import("./adapters/mod.ts"),
    forProject: ({ modules }) => modules.adapters.length > 0,
  },
  {
    name: "site_plugins",
    load: () => import("./site_plugins/mod.ts"),
    forProject: ({ modules }) => modules.plugins.length > 0,
    forGiven: true,
  },
  {
    name: "schemas",
    load: () => import("./schemas/mod.ts"),
    // Once they have run, their files are no longer among the resources.
    forProject: ({ resources, pluginData, languages }) =>
      "schemas" in pluginData ||
      (languages[0].settings.codePages && resources.some(({ path }) => isSchemaFile(path))),
  },
  {
    name: "chess",
    load: () => import("./chess/mod.ts"),
    formats: { pgn: { makesPages: false, hasFrontMatter: false, hasTemplate: true } },
    provides: { nodes: ["game"], assets: ["chess"] },
  },
  { name: "math", load: () => import("./math/mod.ts"), provides: { nodes: ["math"], assets: ["math"] } },
  {
    name: "diagrams",
    load: () => import("./diagrams/mod.ts"),
    provides: { nodes: ["diagram"], assets: ["diagrams"] },
  },
  { name: "icons", load: () => import("./icons/mod.ts"), provides: { services: ["icon", "withIcons"] } },
  {
    name: "settings_schema",
    load: () => import("./settings_schema/mod.ts"),
    provides: { services: ["settingsSchema"] },
  },
  { name: "minify", load: () => import("./minify/mod.ts"), provides: { services: ["minifyHTML"] } },
  {
    name: "qr",
    load: () => import("./qr/mod.ts"),
    provides: { services: ["qrCode"] },
    signatures: {
      qr: {
        place: "inline",
        isVerbatim: true,
        params: "text level scale alt title id class",
        looks: "targetdir loading",
        hasText: true,
        isPlain: true,
      },
    },
  },
  {
    name: "openapi",
    load: () => import("./openapi/mod.ts"),
    signatures: { openapi: { place: "block", params: "src", positions: "src" } },
  },
  {
    name: "feeds",
    load: () => import("./feeds/mod.ts"),
    provides: { outputFormats: ["rss"] },
    listFormats: ["rss"],
  },
  { name: "print", load: () => import("./print/mod.ts"), provides: { outputFormats: ["print"] } },
  {
    name: "text_formats",
    load: () => import("./text_formats/mod.ts"),
    provides: { outputFormats: ["markdown", "json", "llms"] },
  },
  {
    name: "sitemap",
    load: () => import("./sitemap/mod.ts"),
    forProject: ({ languages }) => languages.some(({ origin, settings }) => origin || settings.robots),
  },
  {
    name: "social_cards",
    load: () => import("./social_cards/mod.ts"),
    forProject: ({ languages }) => languages.some(({ settings }) => settings.socialCards),
  },
  {
    name: "search",
    load: () => import("./search/mod.ts"),
    // The frame of a template or a Go layout has no search box, so there it has to be asked for.
    forProject: ({ languages: [{ settings }], templates }) =>
      settings.search ?? (!settings.goLayouts && !/^\s*@header\s*$/im.test(templates.md?.text ?? "")),
    reserves: "pagefind/",
  },

  // Every site is checked, and no lone document. These come last, so that they see what the others have made.
  { name: "link_check", load: () => import("./link_check/mod.ts"), forProject: () => true },
  { name: "lint", load: () => import("./lint/mod.ts"), forFolder: () => true },
];

/** What the code imports is known only once it is compiled. */
function hasCode({ layouts, modules, sources, resources }: Project): boolean {
  return layouts.some(({ path }) => isScript(path)) || Object.values(modules).some(({ length }) => length) ||
    sources.some(({ format }) => format?.isCode) || resources.some(({ path }) => isSchemaFile(path));
}

function hasGoShortcodes({ layouts, themes, languages }: Project): boolean {
  return languages[0].settings.go.allowsInline ||
    [...layouts, ...themes.flatMap(({ files }) => files.layouts)].some(({ path }) =>
      /shortcodes\//i.test(path) && !isScript(path)
    );
}

function mayCompileStyles(project: Project): boolean {
  return project.assets.length > 0 || hasCode(project) || hasGoTemplates(project);
}

function hasGoTemplates(project: Project): boolean {
  return project.languages[0].settings.goLayouts || hasGoShortcodes(project);
}
