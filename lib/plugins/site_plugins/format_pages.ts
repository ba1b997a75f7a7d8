/** Makes pages of the files whose endings a site's plugins read. */
import type { Plugin } from "../../contract/plugins.ts";
import type { Diagnostic, Report } from "../../diagnostic.ts";
import { openingOf } from "../../markdown/opening.ts";
import { LoadedBundle } from "../../pipeline/bundling/load_bundle.ts";
import { toFrontMatter } from "../../pipeline/code/front_matter.ts";
import type { CodeOptions, SiteCode } from "../../pipeline/code/hooks.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { Disk } from "../../project/disk.ts";
import type { Loading } from "../../project/load.ts";
import type { Outline, Project, SiteFile, Source } from "../../project/project.ts";
import type { Settings } from "../../project/settings/settings.ts";
import { isSourceName, outlineOfCode } from "../../project/sources.ts";
import { pluginReport } from "../../render/prose/transforms.ts";
import { hash } from "../../text/hash.ts";
import { memoize } from "../../text/memo.ts";
import { extensionOf } from "../../text/paths.ts";
import { attemptHook, sitePluginsOf } from "./load.ts";

interface Reading extends Pick<Loading, "outlineOf"> {
  readonly plugins: readonly InternalPlugin[];
  readonly loaded?: LoadedBundle;
  /** Changes whenever a format may give something else. */
  readonly stamp: string;
}

/** No digest covers a program's functions, so what they made is trusted only while that list lives. */
const stampOfGiven = memoize((_: readonly Plugin[]) => crypto.randomUUID());

export async function withSitePlugins(
  code: SiteCode,
  diagnostics: Diagnostic[],
  { plugins: given = [], outlineOf }: CodeOptions,
): Promise<Partial<SiteCode>> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const { project, loaded } = code;
  const stamp = code.stamp + (given.length ? stampOfGiven(given) : "");
  const plugins = sitePluginsOf(project, loaded, given, report);
  const reads = project.modules.plugins.map(({ file }) => project.codeStamps[file]);
  const reading = { plugins, loaded, outlineOf, stamp: hash(stamp + reads.join()) };
  return { stamp, project: await withFormatPages(project, reading, report) };
}

async function withFormatPages(project: Project, reading: Reading, report: Report): Promise<Project> {
  const { settings } = project.languages[0];
  const readers = new Map<string, InternalPlugin>();
  for (const plugin of reading.plugins) {
    for (const ending of Object.keys(plugin.formats ?? {})) {
      const obstacle = obstacleTo(ending, settings);
      const message = `the plugin "${plugin.name}" cannot add the format "${ending}": ${obstacle}`;
      if (obstacle) report({ severity: "error", file: plugin.file, message });
      else readers.set(ending, plugin);
    }
  }
  if (!readers.size) return project;
  const disk = new Disk(project.root, project.bounds);
  const isPage = ({ path }: SiteFile): boolean => readers.has(extensionOf(path));
  const sources: Source[] = [];
  for (const page of [...project.resources, ...project.unread].filter(isPage)) {
    const { file } = page;
    const plugin = readers.get(extensionOf(page.path))!;
    const tell: Report = (each) =>
      report(each.file === file ? each : { ...each, message: `${each.message}, while reading ${file}` });
    const outline = await attemptHook({ file }, reading.loaded, tell, () => {
      const signature = `${disk.signature(file)} ${reading.stamp}`;
      const known = reading.outlineOf?.(file);
      return known?.signature === signature ? known : { ...readOutline(page, plugin, disk), signature };
    });
    outline?.problems?.forEach(report);
    if (outline) sources.push({ ...page, outline });
  }
  const added = readers.keys().map((ending) => [ending, { makesPages: true, hasFrontMatter: false }]);
  const sourceFormats = { ...settings.sourceFormats, ...Object.fromEntries(added) };
  return {
    ...project,
    languages: project.languages.map((each) => ({ ...each, settings: { ...each.settings, sourceFormats } })),
    sources: project.sources.concat(sources),
    resources: project.resources.filter((each) => !isPage(each)),
    unread: project.unread.filter((each) => !isPage(each)),
  };
}

function obstacleTo(ending: string, settings: Settings): string | undefined {
  if (!/^[\w-]+$/.test(ending)) return 'a key is a file ending without its dot, such as "adoc"';
  if (isSourceName(`a.${ending}`, settings)) {
    return "Gossamer reads that itself, and transform can change such pages";
  }
  if (!settings.codePages) return "only a site with content/ has pages in further formats";
}

function readOutline({ path, file }: SiteFile, { formats }: InternalPlugin, disk: Disk): Outline {
  const problems: Diagnostic[] = [];
  const report: Report = (diagnostic) => problems.push(diagnostic);
  const text = disk.text(file, report);
  const page = formats![extensionOf(path)](text, { file, report: pluginReport(file, report) });
  const outline = outlineOfCode(toFrontMatter(page.frontMatter, "frontMatter"), text);
  const heading = outline.frontMatter.title ? undefined : openingOf(page.blocks)?.title;
  return { ...outline, heading, head: hash(`${outline.head}\n${heading}`), problems };
}
