/** The address by which a page loads a compiled file. */
import type { Place } from "../../diagnostic.ts";
import type { Destination } from "../../site/addresses/links.ts";
import { fileOf, urlOfFile } from "../../site/addresses/urls.ts";
import { homeOf } from "../../site/lookup.ts";
import { addToHead } from "../../text/html_tokens.ts";
import { joinURL } from "../../text/urls.ts";
import type { CompiledJob } from "../jobs/jobs.ts";
import { queries } from "../jobs/queries.ts";
import type { OnThread } from "../jobs/rendering.ts";
import type { CurrentFile, Dependencies, Loader, Reporter, Tracker } from "../jobs/roles.ts";
import { islandName, LOADER } from "../layouts/island_names.ts";
import { compiledPath, FOREIGN_SOURCE, ISLAND_FOLDER, moduleRoute, sourcesOf } from "./names.ts";

type Context = CurrentFile & Tracker & Loader & Dependencies & Reporter & OnThread;

/**
 * Has the asset compiled that a link leads to, by the name of its source or by that of the result.
 *
 * @returns Undefined when the link leads to anything else.
 */
export function linkAsset(
  { path = "", isKnown, file }: Destination,
  query: string,
  place: Place,
  rendering: Context,
): string | undefined {
  const { language } = rendering.page;
  const typed = path.slice(language.folder.length);
  // A template has made that file itself.
  if (rendering.wants.get(path)?.type === "written") return undefined;
  const route = compiledPath(typed);
  const warnOfSource = (hint: string): void => {
    const message = `${file} is published as it is, which no browser can use`;
    rendering.diagnostics.push({ severity: "warning", ...place, message, hint });
  };
  if (file && FOREIGN_SOURCE.test(typed)) {
    warnOfSource(
      "Gossamer compiles only CSS, Sass, JavaScript and TypeScript; compile it first, and link the result",
    );
  }
  if (!route) return undefined;
  if (isKnown && rendering.ask(queries.ownAsset, typed) !== file) {
    // A page may load a compiler of JSX, but hardly one of the others.
    if (file && route !== typed && !typed.endsWith(".jsx")) {
      warnOfSource("only the files of assets/ are compiled");
    }
    return undefined;
  }
  const sources = sourcesOf(route).filter((each) => rendering.ask(queries.ownAsset, each));
  const source = isKnown ? typed : typed === route ? sources.at(0) : undefined;
  if (!source) return undefined;

  if (source !== route) {
    const home = homeOf(rendering.renderer.site, language.code);
    const other = sources.find((each) => each !== source);
    const rival = other
      ? rendering.ask(queries.ownAsset, other)
      : rendering.ask(queries.link, home.id, language.root + route, "html", "").file;
    const message = `${
      rendering.ask(queries.ownAsset, source)
    } and ${rival} would both be written to ${route}`;
    if (rival) rendering.diagnostics.push({ severity: "error", ...place, message, hint: "rename one" });
  }
  return compiledURL({ path: fileOf(language, route), type: "compiled", source }, query, rendering);
}

/** The addresses of an island's script, and of the one that starts all islands. */
export function linkIsland(file: string, rendering: Context): { loader: string; script: string } {
  const { language } = rendering.page;
  if (language.settings.linkStyle === "offline") {
    const message = "this island will not run from disk, where browsers load no modules";
    rendering.diagnostics.push({ severity: "note", file, message });
  }
  const link = (name: string): string =>
    compiledURL({ path: fileOf(language, `${ISLAND_FOLDER}/${name}.js`), type: "compiled" }, "", rendering);
  return { loader: link(LOADER), script: link(islandName(file)) };
}

/** Adds a link for each CSS module of the components that the page has rendered. They follow its other styles. */
export function withModuleStyles(
  html: string,
  rendering: Context & { cssModules: ReadonlySet<string> },
): string {
  if (!rendering.cssModules.size) return html;
  const tags = [...rendering.cssModules].map((module) => {
    const path = fileOf(rendering.page.language, moduleRoute(module));
    return `<link rel="stylesheet" href="${compiledURL({ path, type: "compiled", module }, "", rendering)}">`;
  });
  return addToHead(html, tags.join(""));
}

/**
 * The digest in the query keeps a browser from using a stale copy. A preview forbids all copies instead, so
 * that an edit of a stylesheet changes no page.
 */
function compiledURL(job: CompiledJob, query: string, rendering: Context): string {
  const { page: { language }, renderer } = rendering;
  rendering.want(job);
  const version = language.isPreview ? "" : rendering.ask(queries.version, job.path) ??
    rendering.need(`version ${job.path}`, () => renderer.compiler.versionOf(job));
  const parameters = new Set([...query.split("&"), version].filter(Boolean));
  return joinURL(urlOfFile(language, job.path), [...parameters].join("&"), "");
}
