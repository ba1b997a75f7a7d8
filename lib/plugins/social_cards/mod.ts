/** Social cards: a picture for the link previews of each page, drawn from the component SocialCard. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { wantCard } from "./card.ts";
import { drawCard } from "./draw.ts";
import { missingTags } from "./tags.ts";

export default {
  name: "social_cards",
  services: { socialCard: wantCard, draw: drawCard },
  headTags: missingTags,
  check({ languages }, report) {
    if (!languages.some(({ origin, settings }) => settings.socialCards && !origin)) return;
    const message = "no social cards are drawn, since link previews need an address with a host";
    report({ severity: "warning", message, hint: 'set baseURL, as in baseURL = "https://example.org/"' });
  },
} satisfies InternalPlugin;
