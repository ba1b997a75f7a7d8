/** Values of settings that are passed over, where the site can be built without them. */
import type { Report } from "../../diagnostic.ts";
import type { Configuration } from "../../project/settings/configuration.ts";
import { isAmong } from "../../project/settings/keys.ts";
import { readSitemapOptions } from "../../project/settings/sitemap_options.ts";
import { FieldReader } from "../../text/fields.ts";
import { didYouMean } from "../../text/suggest.ts";

const KINDS = ["home", "section", "page", "taxonomy", "term", "rss", "sitemap", "robotsTXT", "404"];
const DATE_SOURCES = [":default", ":git", ":filename"];

export function checkValues({ fields, warn, placeOf }: Configuration, report: Report): void {
  const site = new FieldReader(fields, warn);
  readSitemapOptions(site);
  for (const kind of site.quiet().texts("disableKinds") ?? []) {
    if (isAmong([...KINDS, "taxonomyTerm"], kind.toLowerCase())) continue;
    const hint = didYouMean(kind, KINDS) ?? `the kinds are ${KINDS.join(", ")}`;
    warn("disableKinds", `has the unknown kind "${kind}"`, hint);
  }
  const dates = site.quiet().table("frontmatter");
  const tokens = dates.keys().flatMap((key) => dates.texts(key) ?? []).filter((each) => each.startsWith(":"));
  for (const token of new Set(tokens)) {
    if (isAmong(DATE_SOURCES, token.toLowerCase())) continue;
    if (token.toLowerCase() === ":filemodtime") {
      const message = `"${token}" gives no dates, since every copy or checkout changes a file's time`;
      report({
        severity: "note",
        ...placeOf("frontmatter"),
        message,
        hint: "enableGitInfo gives lasting ones",
      });
    } else warn("frontmatter", `has the unknown token "${token}"`, didYouMean(token, DATE_SOURCES));
  }
}
