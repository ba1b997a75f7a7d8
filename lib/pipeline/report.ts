/** What a build tells its caller. */
import type { Diagnostic } from "../diagnostic.ts";
import type { BuildRecord } from "../render/jobs/jobs.ts";
import { fileOf } from "../site/addresses/urls.ts";
import type { HoldReason, Site } from "../site/site.ts";

/** What {@linkcode build} resolves to. */
export interface BuildResult {
  /** False when the site has errors, or warnings in a strict build. The output is then as it was. */
  readonly ok: boolean;
  /** Every page of the site, whether or not it had to be rendered again. */
  readonly pages: readonly BuiltPage[];
  /** Errors, warnings and notes, by file and line. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A page of a built site. */
export interface BuiltPage {
  /** Its address from the host's root. */
  readonly url: string;
  /** Its file's path in the output folder. */
  readonly path: string;
  /** Its source's path from the site's root; unset for a list that has none. */
  readonly source?: string;
}

/** The command line and the preview know more than the library promises. */
export interface BuildReport extends BuildResult {
  /** The output folder, from the site's root. */
  readonly output: string;
  /** The paths that were made anew. Those whose bytes changed were also `written`. */
  readonly rendered: readonly string[];
  /** The layout that each file got, by path. */
  readonly layouts: ReadonlyMap<string, string>;
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly held: ReadonlyMap<string, HoldReason>;
}

export function failedReport(diagnostics: readonly Diagnostic[]): BuildReport {
  return {
    ok: false,
    pages: [],
    diagnostics,
    output: "",
    rendered: [],
    layouts: new Map(),
    written: [],
    removed: [],
    held: new Map(),
  };
}

export function describeSite(
  site: Site,
  records: ReadonlyMap<string, BuildRecord>,
): Pick<BuildReport, "pages" | "layouts" | "held"> {
  const pages: BuiltPage[] = [];
  const layouts = new Map<string, string>();
  for (
    const { language, url, source, outputs } of site.languageSites.flatMap((languageSite) =>
      languageSite.pages
    )
  ) {
    if (!outputs.length) continue;
    pages.push({ url, path: fileOf(language, outputs[0].route), source: source?.file });
  }
  for (const [path, { layout }] of records) if (layout) layouts.set(path, layout);
  return {
    pages,
    layouts,
    held: new Map([...site.held].filter((entry): entry is [string, HoldReason] => entry[1] !== "resource")),
  };
}
