/** Rules that apply to some pages: cascades and permalinks. */
import { type FieldReader, type Fields, isTable } from "../../text/fields.ts";
import type { KeyCase } from "../../text/key_case.ts";
import { trimSlashes } from "../../text/paths.ts";

/** Lists of globs that a page must match. An unset one matches all. */
export interface Target {
  readonly path?: readonly string[];
  readonly kind?: readonly string[];
  readonly languages?: readonly string[];
  readonly environment?: readonly string[];
}

export interface Cascade {
  readonly target: Target;
  readonly fields: Fields;
  /** Where it is stated. */
  readonly file?: string;
  readonly keyCase?: KeyCase;
}

export interface Permalink {
  readonly target: Target;
  readonly pattern: string;
}

export const PERMALINK_TOKENS: readonly string[] = `
  year month monthname day weekday weekdayname yearday section sections sectionslug sectionslugs title slug
  filename slugorfilename contentbasename slugorcontentbasename
`.trim().split(/\s+/);
const DATE_LAYOUT = /^(January|Jan|Monday|Mon|\d)+$/;

/** `:name`, with an optional slice such as `[1:]`. A backslash makes the colon a plain one. */
export const PERMALINK_TOKEN = /(?<!\\):([a-z\d]+)(?:\[([^\]]*)\])?/gi;

export function readCascades(reader: FieldReader, file: string | undefined): Cascade[] {
  return reader.tables("cascade").map((cascade) => {
    const { target, _target, ...fields } = cascade.fields;
    // A `target` that is no table is a parameter, such as a link's.
    if (isTable(target)) return { target: readTarget(cascade.table("target")), fields, file };
    return {
      target: readTarget(cascade.table("_target")),
      fields: target === undefined ? fields : { ...fields, target },
      file,
    };
  });
}

export function readPermalinks(site: FieldReader): Permalink[] {
  if (Array.isArray(site.value("permalinks"))) {
    return site.tables("permalinks").flatMap((rule) =>
      permalink(rule, "pattern", readTarget(rule.table("target")))
    );
  }
  const bySection = (table: FieldReader, section: string, kind: string): Permalink[] => {
    const name = trimSlashes(section).replaceAll(" ", "-");
    return permalink(table, section, { kind: [kind], path: name ? [`/${name}`, `/${name}/**`] : ["/*"] });
  };
  const table = site.table("permalinks");
  const { kinds = [], sections = [] } = Object.groupBy(
    table.keys(),
    (key) => isTable(table.value(key)) ? "kinds" : "sections",
  );
  return [
    ...kinds.flatMap((kind) =>
      table.table(kind).keys().flatMap((key) => bySection(table.table(kind), key, kind))
    ),
    ...sections.flatMap((key) => bySection(table, key, "{page,term}")),
  ];
}

function permalink(reader: FieldReader, key: string, target: Target): Permalink[] {
  const pattern = reader.text(key);
  for (const [token, name] of pattern?.matchAll(PERMALINK_TOKEN) ?? []) {
    if (PERMALINK_TOKENS.includes(name) || DATE_LAYOUT.test(name)) continue;
    reader.complain(
      key,
      `has the unknown token "${token}"`,
      `the tokens are :${PERMALINK_TOKENS.join(", :")}`,
    );
  }
  return pattern ? [{ target, pattern }] : [];
}

function readTarget(target: FieldReader): Target {
  return {
    path: target.texts("path"),
    kind: target.texts("kind"),
    languages: target.texts("sites.matrix.languages") ?? target.texts("lang"),
    environment: target.texts("environment"),
  };
}
