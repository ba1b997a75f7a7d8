/** What Hugo's themes call the things that the built-in theme has too. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { hasOtherDesign, isForRelearn } from "./go_theme.ts";
import { readLengths } from "./lengths.ts";

export default {
  name: "theme-keys",
  lengths: readLengths,

  themeKeys: ({ layouts, cover, keptOut, profile }) => ({
    layouts: { ...layouts, "hextra-home": "landing" },
    cover: [
      ...cover,
      "featured_image",
      "featuredimage",
      "feature_image",
      "featureimage",
      "featuredimagepreview",
      "thumbnail",
    ],
    // LoveIt's.
    keptOut: {
      home: [...keptOut.home, "hiddenfromhomepage"],
      feed: [...keptOut.feed, "hiddenfromrss"],
      search: [...keptOut.search, "hiddenfromsearch"],
    },
    // Blowfish's, then PaperMod's, Stack's and LoveIt's.
    profile: {
      title: [...profile.title, "homeInfoParams.title", "profileMode.title", "home.profile.title"],
      text: [
        ...profile.text,
        "author.headline",
        "homeInfoParams.content",
        "profileMode.subtitle",
        "sidebar.subtitle",
        "home.profile.subtitle",
      ],
      image: [
        ...profile.image,
        "homeInfoParams.imageUrl",
        "profileMode.imageUrl",
        "sidebar.avatar.src",
        "sidebar.avatar",
        "home.profile.avatarURL",
      ],
      accounts: ["socialIcons", ...profile.accounts, "social"],
    },
  }),

  wantsSidebar: isForRelearn,
  hasOtherDesign,
} satisfies InternalPlugin;
