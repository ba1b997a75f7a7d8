/** The files that plugins add to the output. Their hooks run in every build, and only what differs is written. */
import type { OutputFile } from "../../contract/plugins.ts";
import type { Report } from "../../diagnostic.ts";
import { describe } from "../../pipeline/code/plain_data.ts";
import type { HostedBuild, InternalPlugin, PluginFiles } from "../../pipeline/plugin.ts";
import { type BuildRecord, type Job, jobOfPage } from "../../render/jobs/jobs.ts";
import { Rendering } from "../../render/jobs/rendering.ts";
import { pluginReport } from "../../render/prose/transforms.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import type { Site } from "../../site/site.ts";
import { isTable } from "../../text/fields.ts";
import { hash } from "../../text/hash.ts";
import { outputPath } from "../../text/paths.ts";
import { decodePath } from "../../text/urls.ts";
import { attemptHook } from "./load.ts";

export async function planPluginFiles(prepared: HostedBuild, report: Report): Promise<PluginFiles> {
  const { plugins, code, renderer } = prepared;
  const jobs = new Map(prepared.jobs.map((job) => [job.path, job]));
  const contents = new Map<string, OutputFile["content"]>();
  for (const plugin of plugins.active.filter(({ files }) => files)) {
    const { name, file } = plugin;
    const refuse = (problem: string, hint?: string): void =>
      report({ severity: "error", file, message: `the plugin "${name}" ${problem}`, hint });
    const made = await attemptHook(plugin, code.loaded, report, () => filesOf(plugin, prepared));
    made?.rendering.diagnostics.forEach(report);
    for (const each of made?.files ?? []) {
      const { path: typed, content } = isTable(each) ? each : { path: undefined, content: undefined };
      const path = typeof typed === "string" && !/[/\\]$/.test(typed) &&
        outputPath(pathOf(typed, renderer.site).normalize());
      // The defaults, such as robots.txt, give way to a plugin's file as they do to a static one.
      const rival = path && jobs.get(path)?.type !== "written" && jobs.get(path);
      if (!path) refuse(`gives the path ${JSON.stringify(typed)}, which is no file within the output`);
      else if (rival) {
        refuse(`gives ${path}, which ${originOf(rival, renderer)} makes too`, "choose another path");
      } else if (typeof content !== "string" && !(content instanceof Uint8Array)) {
        refuse(`must give text or bytes as the content of ${path}, not ${describe(content)}`);
      } else {
        contents.set(path, content);
        jobs.set(path, { path, type: "given", plugin: name, digest: hash(content) });
      }
    }
    for (const job of made?.rendering.wants.values() ?? []) if (!jobs.has(job.path)) jobs.set(job.path, job);
  }
  return { jobs: [...jobs.values()], contents, check: reportHiddenFiles };
}

/** An address, as a page's `url` or `permalink` is, stands for the file that answers it. */
function pathOf(typed: string, { main, languageSites }: Site): string {
  if (typed.startsWith("//")) return typed;
  for (const { language } of [main, ...languageSites]) {
    const start = typed.startsWith("/") ? main.language.root : language.origin + language.root;
    if (start && typed.startsWith(start)) return fileOf(language, decodePath(typed.slice(start.length)));
  }
  return typed;
}

/** A file that a page wants, such as the next part of a list, is known only when that page is done. */
function reportHiddenFiles(records: ReadonlyMap<string, BuildRecord>, report: Report): void {
  for (const { wants = [] } of records.values()) {
    for (const { path } of wants) {
      const taken = records.get(path)?.job;
      if (taken?.type !== "given") continue;
      const message = `the plugin "${taken.plugin}" gives ${path}, which Gossamer makes too`;
      report({ severity: "error", message, hint: "choose another path" });
    }
  }
}

/** A page's text may need something that is yet to be loaded, and the hook is then run again. */
async function filesOf(
  plugin: InternalPlugin,
  { renderer }: HostedBuild,
): Promise<{ files: unknown[]; rendering: Rendering }> {
  const { home } = renderer.site.main;
  while (true) {
    const rendering = renderer.begin(jobOfPage(home));
    const report = pluginReport(plugin.file, (diagnostic) => rendering.diagnostics.push(diagnostic));
    try {
      const files = await Array.fromAsync(
        await plugin.files!({ site: renderer.views.page(home).site, report }),
      );
      if (!rendering.pending.length) return { files, rendering };
    } catch (error) {
      if (!rendering.pending.length) throw error;
    }
    await Promise.all(rendering.pending);
  }
}

function originOf(job: Job, { answers }: HostedBuild["renderer"]): string {
  if (job.type === "given") return `the plugin "${job.plugin}"`;
  if ("file" in job) return job.file;
  return "page" in job
    ? answers.page(job.page).source?.file ?? `the page ${answers.page(job.page).url}`
    : "Gossamer";
}
