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
  return pathsOf(["base"], wanted);
}

function pathsOf(names: readonly string[], { type, section, language, format }: Wanted): string[] {
  const folders = [...new Set([type, section])].filter(Boolean).map((folder) => `${folder}/`);
  const ending = format === "html" ? "" : `.${format}`;
  return [...folders, "", "_default/"].flatMap((folder) =>
    names.flatMap((name) =>
      [`.${language}${ending}`, ending].map((suffix) => (folder + name + suffix).toLowerCase())
    )
  );
}
