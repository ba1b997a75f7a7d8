/** Runs a site's own code, in the order in which each part needs the one before: data, adapters, pages and layouts. */
import { type Diagnostic, hasErrors, type Report } from "../../diagnostic.ts";
import { isCodePage } from "../../project/content/code_files.ts";
import { UNREAD_DATA } from "../../project/data.ts";
import { Disk } from "../../project/disk.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { readVariables } from "../../project/settings/variables.ts";
import { CSS_MODULE } from "../../render/assets/names.ts";
import { isEntry } from "../../render/layouts/lookup.ts";
import { hash } from "../../text/hash.ts";
import { type Bundle, bundleCode } from "../bundling/bundle.ts";
import { LoadedBundle } from "../bundling/load_bundle.ts";
import { mayReadFiles, stampOfReads } from "../bundling/outside_reads.ts";
import { pluginsForProject } from "../plugin_loader.ts";
import type { CodeHooks, SiteCode } from "./hooks.ts";

export async function runCode(
  project: Project,
  hooks: readonly CodeHooks[],
  diagnostics: Diagnostic[],
  earlier?: SiteCode,
): Promise<SiteCode> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const disk = new Disk(project.root, project.bounds);
  const { data, adapters, pages, plugins } = project.modules;
  const layouts = project.layouts.filter(({ path }) => isEntry(path));

  const modules = await bundleCode([...data, ...adapters], project, disk, report, hooks);
  // Code that lacks its data would fail too, and hide the cause.
  if (modules && !hasErrors(diagnostics)) project = await runModules(project, modules, hooks, diagnostics);
  const lacksData = data.length + adapters.length > 0 && hasErrors(diagnostics);
  const loaders = hooks.flatMap(({ loader }) => loader?.(project, disk) ?? []);
  const bundle = lacksData
    ? undefined
    : await bundleCode([...layouts, ...pages, ...plugins], project, disk, report, hooks, loaders);

  project = { ...project, codeStamps: codeStampsOf(bundle, disk) };
  const loaded = bundle && await loadUnlessSame(bundle, project, earlier);
  if (loaded && pages.length) {
    const { readTSXPages } = await import("./tsx_pages.ts");
    project = { ...project, sources: project.sources.concat(readTSXPages(project, loaded, report)) };
  }

  const bundles = [modules, bundle].filter((each) => each !== undefined);
  const inputs = bundles.flatMap(({ inputs }) => inputs);
  project = {
    ...withoutImported(project, inputs),
    statics: project.statics.concat(...bundles.map(({ published }) => published)),
    codeFiles: bundle?.inputs ?? [],
  };
  // A file of data/ that the code imports has been read after all.
  const stillTrue = diagnostics.filter(({ file, message }) =>
    message !== UNREAD_DATA || !inputs.includes(file!)
  );
  diagnostics.splice(0, Infinity, ...stillTrue);
  return {
    project,
    loaded,
    inputs,
    imported: bundle?.imported,
    readsFiles: bundles.some(({ entries }) =>
      Object.values(entries).some(({ outsideReads }) => mayReadFiles(outsideReads))
    ),
    stamp: bundle ? stampOf([...layouts, ...plugins], bundle, project) : "",
  };
}

async function runModules(
  project: Project,
  bundle: Bundle,
  hooks: readonly CodeHooks[],
  diagnostics: Diagnostic[],
): Promise<Project> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const { grammar } = await pluginsForProject(project);
  const loaded = await LoadedBundle.load(bundle, Object.keys(bundle.entries)[0], timeoutOf(project));
  loaded.reportStrayFailures(report);
  for (const { runModules } of hooks) {
    if (runModules && !hasErrors(diagnostics)) project = await runModules(project, loaded, report, grammar);
  }
  return project;
}

function codeStampsOf(bundle: Bundle | undefined, disk: Disk): Project["codeStamps"] {
  return Object.fromEntries(
    Object.entries(bundle?.entries ?? {})
      .filter(([file, entry]) =>
        isCodePage(file) || entry.outsideReads.length || entry.digest !== entry.digestWithoutIslands
      )
      .map(([file, { digest, outsideReads }]) => [file, digest + stampOfReads(outsideReads, disk)]),
  );
}

/** What the top of a file has read stays in it, so it is run again when that may have changed. */
async function loadUnlessSame(bundle: Bundle, project: Project, earlier?: SiteCode): Promise<LoadedBundle> {
  const before = earlier?.loaded;
  const isSame = before?.bundle.code === bundle.code && before.bundle.sourceMap === bundle.sourceMap &&
    JSON.stringify(earlier!.project.codeStamps) === JSON.stringify(project.codeStamps);
  return isSame ? before : await LoadedBundle.load(bundle, "layouts", timeoutOf(project));
}

function timeoutOf({ languages }: Project): number {
  return languages[0].settings.timeout;
}

/** What the code imports from among the pages is a part of that code, and no download. */
function withoutImported(project: Project, inputs: readonly string[]): Project {
  const imported = new Set(inputs.filter((file) => /\.(ts|[jt]sx)$/i.test(file) || CSS_MODULE.test(file)));
  if (Object.values(project.modules).every(({ length }) => !length)) return project;
  return { ...project, resources: project.resources.filter(({ file }) => !imported.has(file)) };
}

/** A component may be rendered once for many pages, so what it reads counts for all. */
function stampOf(layouts: readonly SiteFile[], { entries }: Bundle, { codeStamps }: Project): string {
  const { TZ, LANG, LC_ALL } = readVariables();
  const files = layouts.map(({ path, file }) => {
    return [path, entries[file].digestWithoutIslands, /^components\//i.test(path) && codeStamps[file]];
  });
  return hash(JSON.stringify([files, TZ, LANG, LC_ALL]));
}
