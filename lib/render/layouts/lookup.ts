/** Which of a site's layouts a page gets. */

export interface Wanted {
  readonly kind: "home" | "section" | "page" | "taxonomy" | "term" | "404";
  readonly type: string;
  readonly section: string;
  readonly layout?: string;
  readonly language: string;
  readonly format: string;
}

const NAMES: Readonly<Record<Wanted["kind"], readonly string[]>> = {
  page: ["single"],
  home: ["home", "list"],
  section: ["section", "list"],
  taxonomy: ["taxonomy", "list"],
  term: ["term", "list"],
  404: ["404"],
};

/**
 * A site may well have sections of these names, whose pages must not take Base.tsx or Single.tsx for
 * layouts.
 */
const RESERVED = /^(components|shortcodes)$/i;
/** Hugo's name for it works too. */
const BASES = ["base", "baseof"];
/** The names by which a layout is found, though no page asks for it. */
export const LAYOUT_NAMES: readonly string[] = [...Object.values(NAMES).flat(), ...BASES];

/**
 * Whether a file in layouts/ is loaded for its own sake. One without JSX must have the name of a layout, since
 * it may as well be a script for the browser or a Go template. An island may be for the browser alone.
 */
export function isEntry(path: string): boolean {
  if (/(\.d|[._]test|\.island)\.[jt]sx?$/i.test(path)) return false;
  if (/\.[jt]sx$|^(shortcodes|components)\/.*\.[jt]s$/i.test(path)) return true;
  const name = /([^/.]+)[^/]*\.ts$/.exec(path.toLowerCase())?.[1] ?? "";
  return LAYOUT_NAMES.includes(name);
}

/** The paths in layouts/ to try, in lower case and without extension, the best first. */
export function layoutPaths(wanted: Wanted): string[] {
  const { kind, layout, format } = wanted;
  return [
    ...layout ? pathsOf([layout], wanted) : [],
    ...pathsOf(NAMES[kind], wanted),
    // One file is enough for a format whose lists look like its pages.
    ...format === "html" || kind === "page" ? [] : pathsOf(NAMES.page, wanted),
  ];
}

export function basePaths(wanted: Wanted): string[] {
  return pathsOf(BASES, wanted);
}

function pathsOf(names: readonly string[], { type, section, language, format }: Wanted): string[] {
  const folders = [...new Set([type, section])].filter((folder) => folder && !RESERVED.test(folder)).map((
    folder,
  ) => `${folder}/`);
  const ending = format === "html" ? "" : `.${format}`;
  const stems = [...folders, "", "_default/"].flatMap((folder) => names.map((name) => folder + name));
  return stems.flatMap((stem) => [`${stem}.${language}${ending}`, stem + ending]).map((path) =>
    path.toLowerCase()
  );
}
