import { SourceError } from "../diagnostic.ts";
import type { FieldReader } from "../text/fields.ts";
import type { Configuration } from "./configuration.ts";
import type { Disk } from "./disk.ts";

/** Where a site keeps its pages, and the defaults that follow from that. Later stages read only these. */
export interface Arrangement {
  readonly content: string;
  readonly output: string;
  /** All pages are written to the top of the output, and plan.txt orders them. */
  readonly flat: boolean;
  /** Every folder is a section, whose own page is its README.md or index.md. */
  readonly folderPages: boolean;
  /** A file among the sources is published only when a page links to it. */
  readonly linkedFilesOnly: boolean;
}

export const SECTIONS: Arrangement = {
  content: "content",
  output: "public",
  flat: false,
  folderPages: false,
  linkedFilesOnly: false,
};

export function findArrangement(disk: Disk, configuration: Configuration): Arrangement {
  const isFolder = (name: string): boolean => disk.kindOf(name) === "folder";
  if (namesContent(configuration.reader().quiet()) || isFolder("content")) return SECTIONS;
  if (isFolder("input")) {
    return { ...SECTIONS, content: "input", output: "output", flat: true, linkedFilesOnly: true };
  }
  if (isFolder("docs")) return { ...SECTIONS, content: "docs", folderPages: true };
  if (disk.list("").some((name) => /^[^.].*\.(md|markdown)$/i.test(name))) {
    return { ...SECTIONS, content: "", folderPages: true, linkedFilesOnly: true };
  }
  // A fault in the configuration is the thing to report: it may be what names the content.
  if (configuration.isHugo || configuration.isIncomplete) return SECTIONS;
  throw new SourceError(`there is no site in ${disk.root}`, {
    hint:
      "put Markdown files in this folder, or in content/, docs/ or input/; the command `init` starts a site",
  });
}

function namesContent(site: FieldReader): boolean {
  const languages = site.table("languages");
  const tables = [site, ...languages.keys().map((code) => languages.table(code))];
  return tables.some((table) => table.value("contentDir")) ||
    site.tables("module.mounts").some((mount) => /^\/?content/.test(mount.text("target") ?? ""));
}
