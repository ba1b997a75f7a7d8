import type { Settings } from "../project/settings/settings.ts";
import { titleCase } from "../text/title_case.ts";
import { humanize } from "../text/words.ts";
import type { Kind } from "./site.ts";

const UNCOUNTABLE = /(s|information|equipment|money|sheep|fish|data|media|people|children)$/i;

/** The title of a page that states none, made from the name of its file, its folder or its term. */
export function titleFromName(
  name: string,
  kind: Kind,
  { capitalizeTitles, pluralizeTitles, titleCaseStyle, namesAreTitles }: Settings,
): string {
  // A name without a space or a capital may be a slug.
  if (kind === "page") return namesAreTitles && /[ \p{Lu}]/u.test(name) ? name : humanize(name);
  const words = kind === "section" ? sectionWords(name, pluralizeTitles) : name;
  return capitalizeTitles ? titleCase(words, titleCaseStyle) : words;
}

/** Hugo names a section by the English plural of its folder. */
function sectionWords(name: string, inPlural: boolean): string {
  if (!inPlural) return name.replace(/[-_]+/g, " ");
  if (UNCOUNTABLE.test(name) || !/[a-z]$/i.test(name)) return name;
  if (/[^aeiou]y$/i.test(name)) return `${name.slice(0, -1)}ies`;
  return /(x|ch|sh)$/i.test(name) ? `${name}es` : `${name}s`;
}
