/** The outside services that Hugo has settings for. */
import type { Services } from "../../contract/theme.ts";
import type { FieldReader } from "../../text/fields.ts";
import { setting } from "./keys.ts";

/** For each service, the key for the site's name there, and that key's former spelling. */
const KEYS = {
  disqus: ["services.disqus.shortname", "disqusShortname"],
  googleAnalytics: ["services.googleAnalytics.id", "googleAnalytics"],
} as const;

type Service = keyof typeof KEYS;

export const SERVICES = Object.keys(KEYS) as readonly Service[];

/** Only a build for production has any. */
export function readServices(site: FieldReader, environment: string): Services {
  const [disqus, id] = SERVICES.map((service) => {
    const { name } = nameAt(site, service);
    return name && !faultOf(name) && environment === "production" ? name : undefined;
  });
  const respectDoNotTrack = setting(site, "privacy.googleAnalytics.respectDoNotTrack");
  return { disqus, googleAnalytics: id ? { id, respectDoNotTrack } : undefined };
}

/** The site's name at a service, unless `privacy` turns that off. */
export function nameAt(site: FieldReader, service: Service): { key: string; name?: string } {
  const [current, former] = KEYS[service];
  const key = site.value(current) ? current : former;
  return { key, name: site.flag(`privacy.${service}.disable`) ? undefined : site.quiet().text(key)?.trim() };
}

/** Why a name cannot go into a script's address. */
export function faultOf(name: string): string | undefined {
  if (/^UA-\d/i.test(name)) return 'Google has shut down Universal Analytics; today\'s ids start with "G-"';
  return /^[\w-]+$/.test(name) ? undefined : `"${name}" has other signs than letters, digits and hyphens`;
}
