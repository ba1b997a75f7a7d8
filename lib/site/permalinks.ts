import { PERMALINK_TOKEN } from "../project/targets.ts";
import { dayOfYear, formatByLayout, ZonedDate } from "../text/dates.ts";
import { nameOf } from "../text/paths.ts";
import { ancestorsOf } from "./page.ts";
import type { Page } from "./site.ts";

/** Go's zero time, which Hugo gives a page without a date. */
const NO_DATE = new ZonedDate(-62_135_596_800_000, 0);
const LAYOUTS: Readonly<Record<string, string>> = {
  year: "2006",
  month: "01",
  monthname: "January",
  day: "02",
  weekdayname: "Monday",
};

/** Fills in the tokens of a pattern such as `/:year/:slug/`. `clean` makes a path of a title. */
export function expandPermalink(pattern: string, page: Page, clean: (text: string) => string): string {
  return pattern.replace(PERMALINK_TOKEN, (token, name: string, range: string | undefined) => {
    const date = page.date ?? NO_DATE, { slug } = page.fields, fileName = nameOf(page.typedPath);
    const sections = [page, ...ancestorsOf(page)].filter(({ kind }) =>
      kind === "section" || kind === "taxonomy"
    ).reverse();
    const names = sections.at(-1)?.typedPath.split("/") ?? [];
    const slugs = sections.map(({ fields, title }) => clean(fields.slug ?? title));
    const title = page.kind === "term" && !page.fields.title ? fileName : page.title;
    switch (name) {
      case "weekday":
        return String(date.wallClock.getUTCDay());
      case "yearday":
        return String(dayOfYear(date));
      case "section":
        return clean(names[0] ?? "");
      case "sections":
        return clean(slice(names, range).join("/"));
      case "sectionslug":
        return slugs[0] ?? "";
      case "sectionslugs":
        return slice(slugs, range).join("/");
      case "title":
        return clean(title);
      case "slug":
        return clean(slug ?? title);
      case "filename":
      case "contentbasename":
        return clean(fileName);
      case "slugorfilename":
      case "slugorcontentbasename":
        return clean(slug ?? fileName);
      default: {
        const layout = Object.hasOwn(LAYOUTS, name) ? LAYOUTS[name] : name,
          formatted = formatByLayout(date, layout);
        return formatted === name && !/^\d+$/.test(name) ? token : formatted;
      }
    }
  });
}

/** `1:`, `:last`, `last` or `1:2`. */
function slice(names: readonly string[], range = ":"): readonly string[] {
  const [from, to] = range.split(":").map((bound) =>
    bound === "last" ? names.length - 1 : bound ? Number(bound) : undefined
  );
  return range.includes(":") ? names.slice(from, to) : names.slice(from, (from ?? 0) + 1);
}
