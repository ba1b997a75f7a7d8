/** Everything between a site's folder and its first job. */
import type { Plugin } from "../contract/plugins.ts";
import { attempt, type Diagnostic, hasErrors, type Report } from "../diagnostic.ts";
import { Disk } from "../project/disk.ts";
import type { Loading } from "../project/load.ts";
import type { Project } from "../project/project.ts";
import { JobRenderer } from "../render/job_renderer.ts";
import { type Job, planJobs } from "../render/jobs/jobs.ts";
import { PluginSet } from "../render/jobs/plugin_set.ts";
import { queries } from "../render/jobs/queries.ts";
import { ComponentRegistry } from "../render/layouts/component_registry.ts";
import { overridesOf } from "../render/layouts/overrides.ts";
import type { SiteHooks } from "../site/hooks.ts";
import { buildSite } from "../site/model.ts";
import type { Site } from "../site/site.ts";
import { hash } from "../text/hash.ts";
import { lineOfKey } from "../text/key_places.ts";
import { AssetCompiler } from "./assets/compiler.ts";
import type { Bundle } from "./bundling/bundle.ts";
import type { LoadedBundle } from "./bundling/load_bundle.ts";
import type { SiteCode } from "./code/hooks.ts";
import { runSiteCode } from "./code/site_code.ts";
import type { BuildOptions } from "./options.ts";
import type { InternalPlugin, Search } from "./plugin.ts";
import { hostOf, pluginsForProject } from "./plugin_loader.ts";
import { readProject } from "./read_project.ts";

/** What a thread needs to make a renderer of its own. */
export interface RenderInput {
  readonly project: Project;
  readonly bundle?: Bundle;
  readonly hasSearch: boolean;
  /** The digest of what every page depends on. */
  readonly stamp: string;
}

export type SiteRenderer = JobRenderer<AssetCompiler> & { readonly plugins: PluginSet<InternalPlugin> };

export interface Prepared extends RenderInput {
  readonly plugins: PluginSet<InternalPlugin>;
  /** Unset when the site has none. */
  readonly search?: Search;
  readonly code: SiteCode;
  readonly renderer: SiteRenderer;
  readonly jobs: readonly Job[];
  readonly diagnostics: readonly Diagnostic[];
  /** The digests that a cache is held against. */
  readonly stamps: { readonly settings: string; readonly model: string };
}

/**
 * @param onRenderInput Told as soon as other threads could start on their own models.
 * @param earlier What a preview had before.
 */
export async function prepare(
  options: BuildOptions,
  loading: Loading,
  onRenderInput: (input: RenderInput) => void,
  earlier?: Prepared,
): Promise<Prepared> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const read = await readProject(options, report, loading);
  const { active } = await pluginsForProject(read, options.plugins);
  const code = await runSiteCode(read, active, diagnostics, earlier?.code, {
    ...loading,
    plugins: options.plugins,
  });
  const { project, loaded } = code;
  const plugins = await pluginsForProject(project);
  const search = hasErrors(diagnostics)
    ? undefined
    : await decideSearch(plugins.active, project, report, earlier?.hasSearch);
  const { languages, strings, templates } = project, hasSearch = Boolean(search);
  const ofPlugins = plugins.active.map(({ stamp }) => stamp?.(project));
  const stamp = hash(JSON.stringify([languages, strings, templates, code.stamp, ofPlugins, hasSearch]));
  const input = { project, bundle: loaded?.bundle, hasSearch, stamp };
  onRenderInput(input);
  // With a page or a setting unread, what the model misses may well be there.
  const isWhole = !hasErrors(diagnostics);
  const reportOfModel: Report = (each) => (isWhole || each.severity === "error") && report(each);
  const renderer = await createRenderer(input, loaded, reportOfModel, options.plugins);
  for (const plugin of plugins.active) plugin.check?.(project, reportOfModel);
  const jobs = renderableJobs(renderer, report);
  return {
    ...input,
    code,
    plugins: renderer.plugins,
    search,
    renderer,
    jobs: renderer.plugins.layouts?.plan(jobs, renderer, report) ?? jobs,
    diagnostics,
    stamps: { settings: stamp, model: modelStamp(renderer.site) },
  };
}

export async function createRenderer(
  { project, hasSearch, stamp }: RenderInput,
  loaded: LoadedBundle | undefined,
  report: Report,
  given: readonly Plugin[] = [],
): Promise<SiteRenderer> {
  const onUse = (file: string, styles: readonly string[]): void => {
    const rendering = renderer.views.current;
    rendering.ask(queries.code, file);
    for (const each of styles) rendering.cssModules.add(each);
  };
  const builtIn = await pluginsForProject(project, given);
  // What is wrong with them was reported when the site's code was run.
  const plugins = builtIn.with(hostOf(builtIn)?.adopt(project, loaded, given, () => {}, onUse) ?? []);
  const registry = new ComponentRegistry(project, overridesOf(loaded, project, onUse), plugins, report);
  const site = modelSite(project, plugins.active, report);
  const disk = diskOf(project);
  const renderer: JobRenderer<AssetCompiler> = new JobRenderer({
    site,
    disk,
    registry,
    plugins,
    search: hasSearch ? searchOf(plugins.active) : undefined,
    stamp,
    createCompiler: (answers) => new AssetCompiler(site, disk, answers, plugins.active),
  });
  return renderer as SiteRenderer;
}

/** The site's model, with a line for each problem that it has with front matter. */
export function modelSite(project: Project, plugins: readonly SiteHooks[], report: Report): Site {
  return buildSite(project, plugins, (diagnostic, key) => {
    const { file } = diagnostic;
    const text = key && file && attempt(file, () => {}, () => diskOf(project).decode(file).text);
    report(text ? { ...diagnostic, line: lineOfKey(text, key) ?? diagnostic.line } : diagnostic);
  });
}

function diskOf({ root, bounds }: Project): Disk {
  return new Disk(root, bounds);
}

function searchOf(plugins: readonly InternalPlugin[]): Search | undefined {
  return plugins.find(({ search }) => search)?.search;
}

async function decideSearch(
  plugins: readonly InternalPlugin[],
  { languages: [{ settings }] }: Project,
  report: Report,
  hasRun = false,
): Promise<Search | undefined> {
  const search = searchOf(plugins);
  if (!search) return undefined;
  const obstacle = settings.linkStyle === "offline"
    ? "it cannot work from disk"
    : !hasRun && await search.obstacle();
  if (obstacle) report({ severity: "note", message: `the site has no search: ${obstacle}` });
  return obstacle ? undefined : search;
}

/** Leaves out the files of a format that has no layout, and says so once for each format. */
function renderableJobs({ site, registry, answers, plugins }: JobRenderer, report: Report): Job[] {
  const { settings } = site.main.language;
  const defined = new Set(settings.formats.map(({ name }) => name));
  const named = [
    ...Object.values(settings.outputs),
    ...site.languageSites.flatMap(({ pages }) => pages.flatMap(({ fields }) => fields.outputs ?? [])),
  ];
  const undefinedNames = [...new Set(named.flat())].filter((name) => !defined.has(name));
  if (undefinedNames.length) {
    report({
      severity: "note",
      message: `skipped, since outputFormats does not define them: ${undefinedNames.join(", ")}`,
    });
  }
  return planJobs(site, plugins.active).filter((job) => {
    if (job.type !== "page" || registry.canRender(answers.page(job.page), job.format)) return true;
    report({
      severity: "warning",
      message: `the output format "${job.format}" has no layout`,
      hint: `write layouts/single.${job.format}.tsx`,
    });
    return false;
  });
}

function modelStamp({ project, held, claims }: Site): string {
  // All that is not in the other stamp counts. The clock and the code's stamps have queries of their own.
  const { languages: _l, strings: _s, templates: _t, now: _n, codeStamps: _c, sources, ...rest } = project;
  const heads = sources.map(({ file, path, language, outline }) =>
    `${file}\0${path}\0${language}\0${outline.head}`
  );
  // The clock decides which pages are held back, so the model may change though no file has.
  return hash(heads.join("\0")) + hash(JSON.stringify([rest, [...held], claims.size]));
}
