import type { Fields } from "../../text/fields.ts";

/** The settings that another tool knows and Gossamer does not read. They are no typing errors. */
export interface OtherSettings {
  /** Who reads them, for a message. */
  readonly readers: string;
  /** The keys at the top. */
  readonly keys: readonly string[];
  /** Whether a plugin reads this one of them, so that it gets no note. */
  isRead?(key: string): boolean;
  /** Those in one of Gossamer's tables: the ones that would change no page, and the ones that get a note. */
  keysIn(table: string): { harmless: readonly string[]; unread: readonly string[] };
  /** The names of all its keys in a table, which is the top one if it is "". */
  namesIn(table: string): readonly string[];
  /** Its dotted keys under `markup`. */
  readonly markupKeys: readonly string[];
  /** Whether a further one there, in lower case, is its own. */
  ownsMarkup(key: string): boolean;
  /** The dotted keys under `markup` that ask for something that Gossamer does not do. */
  unreadMarkup(fields: Fields): readonly string[];
  /** The same of the parameters. */
  unreadParameters(fields: Fields): readonly string[];
}

const NONE: OtherSettings = {
  readers: "another tool",
  keys: [],
  keysIn: () => ({ harmless: [], unread: [] }),
  namesIn: () => [],
  markupKeys: [],
  ownsMarkup: () => false,
  unreadMarkup: () => [],
  unreadParameters: () => [],
};

export function otherSettingsOf(
  plugins: readonly { readonly otherSettings?: OtherSettings }[],
): OtherSettings {
  return plugins.findLast(({ otherSettings }) => otherSettings)?.otherSettings ?? NONE;
}
