import type { FieldReader } from "../../text/fields.ts";
import { trimSlashes } from "../../text/paths.ts";

/** A kind of file that a page can be written as. */
export interface Format {
  /** In lower case. */
  readonly name: string;
  readonly mediaType: string;
  /** What ends the names of its files, such as `.xml`. It may be empty, as for `_redirects`. */
  readonly ending: string;
  readonly baseName: string;
  /** A folder that its files go below. */
  readonly path: string;
  /** Its files have no language's prefix, and so only one language of a host has them. */
  readonly isAtRoot: boolean;
  readonly isHTML: boolean;
  /** Overrides `uglyURLs`. */
  readonly ugly?: boolean;
  readonly rel: string;
  /** Left out of a page's alternative formats. */
  readonly notAlternative: boolean;
}

const SUFFIXES: Readonly<Record<string, string>> = {
  "application/manifest+json": "webmanifest",
  "application/rss+xml": "xml",
  "image/svg+xml": "svg",
  "text/calendar": "ics",
  "text/javascript": "js",
  "text/markdown": "md",
  "text/plain": "txt",
};

const BUILT_IN: Readonly<Record<string, Partial<Format>>> = {
  html: { mediaType: "text/html", rel: "canonical" },
  rss: { mediaType: "application/rss+xml", ugly: false },
  print: { mediaType: "text/html", baseName: "index.print", ugly: false },
  markdown: { mediaType: "text/markdown" },
  json: { mediaType: "application/json" },
  llms: { mediaType: "text/plain", baseName: "llms", ugly: false },
};

/** Hugo defines these too. Like a format of the site's own, each needs a layout. */
const PREDEFINED: Readonly<Record<string, Partial<Format>>> = {
  amp: { mediaType: "text/html", path: "amp", rel: "amphtml" },
  calendar: { mediaType: "text/calendar" },
  csv: { mediaType: "text/csv" },
  webappmanifest: {
    mediaType: "application/manifest+json",
    baseName: "manifest",
    rel: "manifest",
    notAlternative: true,
  },
};

/** The built-in formats and the site's own. */
export function readFormats(site: FieldReader): Format[] {
  const own = site.table("outputFormats");
  const mediaTypes = site.table("mediaTypes");
  const known = new Map(Object.entries({ ...BUILT_IN, ...PREDEFINED }));
  return [...new Set([...known.keys(), ...own.keys()])].map((name) => {
    const format = own.table(name);
    const base = known.get(name) ?? {};
    const mediaType = format.text("mediaType")?.toLowerCase() ?? base.mediaType ?? "text/html";
    return {
      name,
      mediaType,
      ending: endingOf(mediaType, mediaTypes.table(mediaType)),
      baseName: format.text("baseName") ?? base.baseName ?? "index",
      path: trimSlashes(format.text("path") ?? base.path ?? ""),
      isAtRoot: format.flag("root") ?? false,
      isHTML: format.flag("isHTML") ?? mediaType === "text/html",
      ugly: format.flag("noUgly") ? false : format.flag("ugly") || base.ugly,
      rel: format.text("rel") ?? base.rel ?? "alternate",
      notAlternative: format.flag("notAlternative") ?? base.notAlternative ?? false,
    };
  });
}

function endingOf(mediaType: string, stated: FieldReader): string {
  const delimiter = stated.value("delimiter") === "" ? "" : stated.text("delimiter") ?? ".";
  const suffixes = stated.value("suffixes") === "" ? [] : stated.texts("suffixes") ?? stated.texts("suffix");
  const usual = SUFFIXES[mediaType] ?? mediaType.split(/[/+]/).at(-1)!;
  const [suffix] = suffixes ?? (delimiter ? [usual] : []);
  return suffix ? delimiter + suffix : "";
}
