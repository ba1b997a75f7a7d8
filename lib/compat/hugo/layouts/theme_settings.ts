/** The settings of a site with Go layouts: what its theme's own configuration adds, and which keys now count. */
import { SECTIONS } from "../../../project/conventions.ts";
import { findThemes } from "../../../project/design/theme_folders.ts";
import { Disk } from "../../../project/disk.ts";
import { type Configuration, readConfiguration } from "../../../project/settings/configuration.ts";
import type { OtherSettings } from "../../../project/settings/other_settings.ts";
import hugoSettings from "../setting_keys.ts";
import type { SiteFolder } from "../../../project/site_folder.ts";
import { type Fields, isTable, mergeFields, toFlag } from "../../../text/fields.ts";

/** How a table is merged where the site's `_merge` says nothing. All others stay the site's alone. */
const USUAL: readonly (readonly [RegExp, string])[] = [
  [/^(languages\.[^.]+\.)?params$/, "deep"],
  [/^((languages\.[^.]+\.)?menus|outputformats|mediatypes)$/, "shallow"],
];
/** They say where things are, and what a site may do. */
const NEVER = /^(theme|themesdir|module|security|golayouts|.*dir)$/;

export function withThemeSettings({ configuration, disk }: SiteFolder): Configuration {
  const { environment, isHugo, reader } = configuration;
  const quiet = { ...configuration, reader: () => reader().quiet() };
  const { found } = findThemes(quiet, { ...SECTIONS, foreignThemes: isHugo }, disk, () => {});
  const merged = found.reduce((site, { folder }) => {
    const theme = readConfiguration(new Disk(disk.locate(folder), []), { environment }, () => {});
    return merge(site, theme.fields, "", "none");
  }, configuration.fields);
  const fields = withOlderHighlighting(withoutStrategies(merged));
  return { ...configuration, fields, reader: (source = fields, language) => reader(source, language) };
}

/** "shallow" adds the keys that the site lacks, and "deep" does so in the tables within too. */
function merge(site: Fields, theme: Fields, path: string, inherited: string): Fields {
  const strategy = String(site._merge ?? USUAL.find(([pattern]) => pattern.test(path))?.[1] ?? inherited);
  const added = Object.entries(theme).flatMap(([key, value]) => {
    const own = Object.hasOwn(site, key) ? site[key] : undefined, inner = path ? `${path}.${key}` : key;
    if (key === "_merge" || NEVER.test(inner)) return [];
    if (!isTable(value)) return own === undefined && strategy !== "none" ? [[key, value]] : [];
    if (isTable(own)) return [[key, merge(own, value, inner, strategy === "deep" ? "deep" : "none")]];
    if (own !== undefined) return [];
    return strategy !== "none" || USUAL.some(([pattern]) => pattern.test(inner)) ? [[key, value]] : [];
  });
  return { ...site, ...Object.fromEntries(added) };
}

function withoutStrategies({ _merge, ...fields }: Fields): Fields {
  const entries = Object.entries(fields).map((
    [key, value],
  ) => [key, isTable(value) ? withoutStrategies(value) : value]);
  return Object.fromEntries(entries);
}

function withOlderHighlighting(fields: Fields): Fields {
  const { pygmentsstyle, pygmentsuseclasses, pygmentscodefences, pygmentscodefencesguesssyntax } = fields;
  const older = {
    style: pygmentsstyle,
    noclasses: toFlag(pygmentsuseclasses) ? false : undefined,
    codefences: pygmentscodefences,
    guesssyntax: pygmentscodefencesguesssyntax,
  };
  const stated = Object.entries(older).filter(([, value]) => value !== undefined);
  return stated.length ? mergeFields({ markup: { highlight: Object.fromEntries(stated) } }, fields) : fields;
}

const READ_MARKUP = /^(highlight\.(?!noHl)|tableOfContents\.|goldmark\.extensions\.footnote\.backlinkHTML)/;

/** Those that get a note are fewer, since a layout reads any parameter. */
export const OTHER_SETTINGS: OtherSettings = {
  ...hugoSettings.otherSettings,
  readers: "Hugo",
  unreadMarkup: (fields) =>
    hugoSettings.otherSettings.unreadMarkup(fields).filter((key) => !READ_MARKUP.test(key)),
  unreadParameters: () => [],
  isRead: (key) => /^pygments(style|useclasses|codefences(guesssyntax)?)$/i.test(key),
};
