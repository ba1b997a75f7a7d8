/** The models from which `new` starts a page. */
import { type Report, SourceError } from "../diagnostic.ts";
import { formatByLayout, ZonedDate } from "../text/dates.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import { didYouMean } from "../text/suggest.ts";
import { capitalize } from "../text/words.ts";
import type { Project } from "./project.ts";
import { formatOf } from "./sources.ts";

const TITLE = 'title: "{{ replace .Name "-" " " | title }}"';
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ["default", `---\n${TITLE}\ndate: {{ .Date }}\n---\n\n`],
  ["home", `---\n${TITLE}\ntype: home\n---\n\n`],
  ["chapter", `---\n${TITLE}\ntype: chapter\nweight: 1\n---\n\n`],
]);

/** The files to write for a page: one, or a bundle's. The archetype is `kind`, else the section's, else "default". */
export function findArchetype(
  { archetypes }: Project,
  path: string,
  kind: string | undefined,
  read: (file: string) => string | Uint8Array,
): { path: string; text: string | Uint8Array }[] {
  for (const name of kind ? [kind] : [path.includes("/") ? path.split("/")[0] : "default", "default"]) {
    const bundle = formatOf(path) ? [] : archetypes.filter((each) => each.path.startsWith(`${name}/`));
    if (bundle.length) {
      return bundle.map((each) => ({ path: path + each.path.slice(name.length), text: read(each.file) }));
    }
    const own = archetypes.find((each) => withoutExtension(each.path) === name),
      text = own ? read(own.file) : BUILT_IN.get(name);
    if (text !== undefined) return [{ path: formatOf(path) ? path : `${path}.md`, text }];
  }
  const names = [
    ...new Set([...archetypes.map((each) => withoutExtension(each.path.split("/")[0])), ...BUILT_IN.keys()]),
  ];
  throw new SourceError(`there is no archetype "${kind}"`, {
    hint: didYouMean(kind!, names) ?? `there are ${names.join(", ")}`,
  });
}

/** Fills in the few Go expressions that archetypes commonly hold. Any other is left, with a warning. */
export function fillArchetype(
  text: string,
  path: string,
  { now, languages }: Project,
  report: Report,
): string {
  const { settings } = languages.find(({ isDefault }) => isDefault)!;
  const zoned = Temporal.Instant.fromEpochMilliseconds(now).toZonedDateTimeISO(settings.timeZone);
  const date = zoned.toString({ timeZoneName: "never", smallestUnit: "second" });
  const stem = languages.reduce(
    (name, { code }) => name.endsWith(`.${code}`) ? withoutExtension(name) : name,
    withoutExtension(path),
  );
  const name = nameOf(stem.replace(/(^|\/)_?index$/, "")) || "Home";
  const valueOf = (expression: string): string | undefined => {
    const layout = /^(?:now\.Format|(?:time\.Format|dateFormat)) "([^"]+)"( now| \.Date)?$/.exec(expression)
      ?.[1];
    if (layout) return formatByLayout(new ZonedDate(now, zoned.offsetNanoseconds / 6e10), layout);
    if (/^(\.Date|now)$/.test(expression)) return date;
    if (/^\.(Type|Section)$/.test(expression)) return path.includes("/") ? path.split("/")[0] : "";
    if (expression === ".Site.Title") return settings.title ?? "";
    if (!/\.(Name|ContentBaseName|TranslationBaseName|BaseFileName)\b/.test(expression)) return undefined;
    const spaced = /replace|humanize/.test(expression) ? name.replaceAll("-", " ") : name;
    return /\btitle\b/.test(expression)
      ? spaced.replace(/\S+/g, capitalize)
      : /humanize/.test(expression)
      ? capitalize(spaced)
      : spaced;
  };
  return text.replace(/(["']?)\{\{(?![<%])-?\s*(.*?)\s*-?\}\}\1/g, (whole, quote, expression) => {
    const value = valueOf(expression);
    if (value === undefined) {
      report({
        severity: "warning",
        message: `{{ ${expression} }} in the archetype was left as it is, since Go templates are not run`,
      });
    }
    // Double quotes with JSON's escapes mean the same in YAML, TOML and JSON.
    return value === undefined ? whole : quote ? JSON.stringify(value) : value;
  });
}
