/** What the key `sitemap` says, in the settings or in front matter. */
import { type FieldReader, toFlag } from "../../text/fields.ts";
import { SETTINGS } from "./table.ts";

/** Only what was stated, so that a page's can be laid over the site's. */
export interface SitemapOptions {
  readonly changefreq?: string;
  /** Negative for none, as in Hugo. */
  readonly priority?: number;
  readonly disable?: boolean;
  readonly filename?: string;
}

const [FREQUENCIES] = SETTINGS["sitemap.changeFreq"];

export function readSitemapOptions(owner: FieldReader): SitemapOptions {
  // Jekyll's pages say `sitemap: false`.
  const isListed = toFlag(owner.value("sitemap"));
  if (isListed !== undefined) return { disable: !isListed };
  const table = owner.table("sitemap");
  const priority = table.number("priority");
  const isTooHigh = priority !== undefined && priority > 1;
  if (isTooHigh) table.complain("priority", `must be from 0 to 1, not ${priority}`);
  const options = {
    changefreq: table.value("changefreq") === "" ? "" : table.choice("changefreq", FREQUENCIES),
    priority: isTooHigh ? undefined : priority,
    disable: table.flag("disable"),
    filename: table.text("filename"),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
