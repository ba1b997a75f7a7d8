/** The names of the files that hold a site's settings, in lower case. Of each list the first that is there is read. */

export const STEMS: readonly string[] = ["gossamer", "hugo", "config"];

const [own, hugo, config] = STEMS.map((stem) =>
  ["toml", "yaml", "yml", "json"].map((end) => `${stem}.${end}`)
);

export const OWN_FILES: readonly string[] = own;
export const HUGO_FILES: readonly string[] = [...hugo, ...config];
/** Holds a file for each table of the settings. */
export const DEFAULT_FOLDER = "config/_default";
/** Those that show their folder to be a site. Too many other programs have a config.json. */
export const SIGNS_OF_SETTINGS = [...own, ...hugo, ...config].filter((name) => !name.endsWith(".json"));

/** Whether a file of this name can be meant for nothing else. */
export function isSettingsName(name: string): boolean {
  return [...own, ...hugo].includes(name.toLowerCase());
}
