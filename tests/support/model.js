/** A site's model as `list` shows it, which takes far less time than a build. */
import { PluginSet } from "../../lib/render/jobs/plugin_set.ts";
import { ALWAYS, PLUGINS } from "../../lib/plugins/list.ts";
import { openFolder } from "../../lib/project/site_folder.ts";
import assert from "node:assert/strict";
import { arrange, formatDiagnostic } from "../../lib/diagnostic.ts";
import { OTHER_SIGNS } from "../../lib/pipeline/plugin_loader.ts";
import { modelSite } from "../../lib/pipeline/prepare.ts";
import { loadProject } from "../../lib/project/load.ts";
import { listSite } from "../../lib/site/listing.ts";
import { TestSite } from "./site.js";

const NOW = new Date("2025-06-01T00:00:00Z");

const LOADED = await Promise.all(
  PLUGINS.map(async (listed) => ({ listed, plugin: (await listed.load()).default })),
);
const pluginsWhere = (
  test,
) => [...ALWAYS, ...LOADED.filter(({ listed }) => test(listed)).map(({ plugin }) => plugin)];

/** As a build makes it, but at once, since the plugins are loaded already. */
export function modelOf(options, report) {
  const folder = openFolder(options, OTHER_SIGNS, report);
  const active = pluginsWhere(({ forFolder }) => forFolder?.(folder));
  const formats = Object.assign({}, ...PLUGINS.map(({ formats }) => formats));
  const project = loadProject(
    folder,
    { active, formats, grammar: new PluginSet(active, PLUGINS).grammar },
    options,
    report,
  );
  const plugins = pluginsWhere(({ forFolder, forProject }) => forFolder?.(folder) || forProject?.(project));
  return modelSite(project, plugins, report);
}

/** Whatever comes of the files. `problems` has the errors and warnings as they are printed, without hints. */
export function attemptModel(files, options = {}) {
  using folder = new TestSite(files);
  const found = [];
  const report = (diagnostic) => found.push(diagnostic);
  const site = modelOf({ source: folder.root, clock: NOW, ...options }, report);
  const diagnostics = arrange(found);
  const listing = listSite(site);
  const pages = site.languageSites.flatMap(({ pages }) => pages);
  return {
    site,
    project: site.project,
    settings: site.main.language.settings,
    listing,
    diagnostics,
    problems: diagnostics.filter(({ severity }) => severity !== "note")
      .map((diagnostic) => formatDiagnostic({ ...diagnostic, hint: undefined })),
    /** The decoded addresses of the published pages of one kind, sorted. */
    urls: (kind = "page") =>
      listing.pages.filter((page) => page.kind === kind).map(({ url }) => decodeURIComponent(url)).sort(),
    /** The page at an address from the host's root. */
    at: (url) =>
      pages.find((page) => decodeURIComponent(page.url) === url) ?? assert.fail(`no page at ${url}`),
    /** What a list holds, by title. */
    titlesIn(url) {
      return this.at(url).children.map(({ title }) => title);
    },
    /** The paths in the output that are copies, or redirects. */
    paths: (type) =>
      [...site.claims].filter(([, claim]) => claim.type === type && !claim.onDemand).map(([path]) => path)
        .sort(),
  };
}

/** Expects neither errors nor warnings. */
export function model(files, options) {
  const result = attemptModel(files, options);
  assert.deepEqual(result.problems, []);
  return result;
}
