import type { Place } from "../../diagnostic.ts";
import { type FieldReader, type Fields, isTable } from "../../text/fields.ts";
import { OWN_FILES } from "./file_names.ts";

/** The settings that only Go shortcodes read. */
export interface GoSettings {
  /** Whether a page may hold templates of its own. */
  readonly allowsInline: boolean;
  /** The ids of a template's messages that are not shown, in lower case. */
  readonly ignoredLogs: readonly string[];
  /** The plural of each taxonomy, by its singular. */
  readonly taxonomies: Fields;
  /** What `site.Config` gives, and the older `site.Author`, `site.Social` and their like. */
  readonly config: Fields;
  /** All settings as they were typed, where Go layouts are run. */
  readonly typed: Fields;
  /** Regular expressions for the addresses that a template may fetch. */
  readonly remoteURLs: readonly string[];
  /** How long a server's answer is kept, as it was typed. */
  readonly remoteMaxAge?: string;
}

export function readGoSettings(site: FieldReader, placeOf: (key: string) => Place): GoSettings {
  const { privacy, services, author, social, disqusshortname, googleanalytics, taxonomies } = site.fields;
  const quiet = site.quiet();
  // Hugo's own list was not written with Gossamer in mind, and often allows everything.
  const isOwnList = OWN_FILES.includes(placeOf("security.http.urls").file?.toLowerCase() ?? "");
  return {
    remoteURLs: isOwnList ? site.texts("security.http.urls") ?? [] : [],
    remoteMaxAge: quiet.text("caches.getresource.maxAge"),
    allowsInline: quiet.flag("security.enableInlineShortcodes") || quiet.flag("enableInlineShortcodes") ||
      false,
    ignoredLogs: quiet.texts("ignoreLogs")?.map((id) => id.toLowerCase()) ?? [],
    taxonomies: isTable(taxonomies) ? taxonomies : { category: "categories", tag: "tags" },
    config: { privacy, services, author, social, disqusshortname, googleanalytics },
    typed: quiet.flag("goLayouts") ? site.fields : {},
  };
}
