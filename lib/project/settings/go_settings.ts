import { type FieldReader, type Fields, isTable } from "../../text/fields.ts";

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
}

export function readGoSettings(site: FieldReader): GoSettings {
  const { privacy, services, author, social, disqusshortname, googleanalytics, taxonomies } = site.fields;
  const quiet = site.quiet();
  return {
    allowsInline: quiet.flag("security.enableInlineShortcodes") || quiet.flag("enableInlineShortcodes") ||
      false,
    ignoredLogs: quiet.texts("ignoreLogs")?.map((id) => id.toLowerCase()) ?? [],
    taxonomies: isTable(taxonomies) ? taxonomies : { category: "categories", tag: "tags" },
    config: { privacy, services, author, social, disqusshortname, googleanalytics },
    typed: quiet.flag("goLayouts") ? site.fields : {},
  };
}
