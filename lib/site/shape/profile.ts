/** Who a site is by, from `author` and the `social` menu, or from the settings of the theme that it had. */
import type { Profile, SocialLink } from "../../contract/theme.ts";
import { type Fields, isTable, toList, toText, valueAt } from "../../text/fields.ts";
import { remember } from "../../text/memo.ts";
import { capitalize } from "../../text/words.ts";
import type { LanguageSite } from "../site.ts";

/** The networks whose icon Font Awesome has under their name. */
const NETWORKS = `
  Bilibili Bluesky Codeberg Discord Discourse Facebook Flickr GitHub GitLab Goodreads Instagram Keybase LinkedIn
  Mastodon Medium ORCID Patreon Pinterest Reddit Slack SoundCloud Spotify Steam Strava Telegram Threads TikTok
  Twitch Twitter Vimeo Weibo WhatsApp Xing YouTube Zhihu
`.trim().split(/\s+/);
const OTHER_ICONS: Readonly<Record<string, string>> = {
  email: "envelope",
  googlescholar: "google-scholar",
  mail: "envelope",
  rss: "rss",
  stackoverflow: "stack-overflow",
  x: "x-twitter",
};
/** What goes before an account's name, where a theme takes the name alone. */
const ACCOUNTS: Readonly<Record<string, string>> = {
  email: "mailto:",
  facebook: "https://www.facebook.com/",
  github: "https://github.com/",
  gitlab: "https://gitlab.com/",
  instagram: "https://www.instagram.com/",
  linkedin: "https://www.linkedin.com/in/",
  strava: "https://www.strava.com/athletes/",
  twitter: "https://x.com/",
};

const profiles = new WeakMap<LanguageSite, Profile>();

export function profileOf(languageSite: LanguageSite): Profile {
  return remember(
    profiles,
    languageSite,
    ({ language: { settings: { params, themeKeys: { profile } } }, menus }) => {
      const first = (keys: readonly string[]): string =>
        keys.map((key) => valueAt(params, key)).find((value) =>
          value && typeof value === "string"
        ) as string ??
          "";
      const links = menus.get("social")?.filter(({ url }) => url)
        .map(({ name, url, identifier, params }) =>
          linkOf(name || identifier, url, identifier, toText(params.icon))
        );
      return {
        title: first(profile.title),
        text: first(profile.text).trim(),
        image: first(profile.image),
        links: links ?? accountsIn(params, profile.accounts),
      };
    },
  );
}

/** A table has a name and an address, or else the networks for its keys. */
function accountsIn(params: Fields, keys: readonly string[]): SocialLink[] {
  const tables = keys.flatMap((key) => toList(valueAt(params, key)));
  const pairs = tables.filter(isTable)
    .flatMap((table): unknown[][] =>
      table.url ? [[toText(table.name ?? table.title), table.url]] : Object.entries(table)
    );
  return pairs.flatMap(([name, value]) => {
    if (typeof name !== "string" || typeof value !== "string" || !value) return [];
    if (/^(https?|mailto):/.test(value)) return linkOf(name, value);
    const start = valueAt(ACCOUNTS, name);
    return start ? linkOf(name, start + value) : [];
  });
}

/** @param hints Other words that may name the network. */
function linkOf(name: string, url: string, ...hints: (string | undefined)[]): SocialLink {
  const { protocol, hostname = "" } = URL.parse(url) ?? {};
  const words = [name, ...hints, hostname.split(".").at(-2), protocol === "mailto:" ? "email" : ""]
    .map((word = "") => word.toLowerCase().replace(/^brand-|[^a-z]/g, ""));
  const networkOf = (word: string): string | undefined =>
    NETWORKS.find((each) => each.toLowerCase() === word);
  const icon = words.map((word) => networkOf(word)?.toLowerCase() ?? toText(valueAt(OTHER_ICONS, word))).find(
    Boolean,
  );
  return { name: networkOf(name) ?? (capitalize(name) || hostname), url, icon };
}
