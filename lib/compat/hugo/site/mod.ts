/** A site with Hugo's configuration keeps Hugo's defaults, and its addresses and order even where those are odd. */
import { type Dialect, GOSSAMER, withPatterns } from "../../../markdown/dialect.ts";
import type { Plugin } from "../../../pipeline/plugin.ts";
import { routeSpelt } from "../../../site/addresses/urls.ts";
import { noteHeldSections } from "./held_sections.ts";

const DIALECT: Dialect = {
  ...withPatterns(GOSSAMER, false),
  marks: [],
  rawHTML: false,
  linkifyProtocol: "https",
  borrowedSyntax: false,
  blockAttributes: false,
  escapedMath: true,
};

export default {
  name: "hugo",
  usualContent: "content",

  conventions: (usual) => ({
    ...usual,
    neverIgnored: ["static", "assets"],
    // The site has been built by the same rules before.
    lintsFileNames: false,
    sharesSettings: true,
    foreignThemes: true,

    badValues: "warning",
    wholeWeights: true,
    inferredTitlesCount: false,
    // Some versions of Hugo publish them.
    termsOfUnrendered: true,

    clashes: "warning",
    impliedListsYield: false,
    permalinkFiles: false,
    permalinkDatesFromNames: false,
    // Hugo decodes a permalink as a query.
    permalinkPlusIsSpace: true,
    menuURLsBelowBase: true,

    dialect: DIALECT,
    pluralizeTitles: true,
    robots: false,
  }),

  checkPages: noteHeldSections,

  /** Newer versions of Hugo make a hyphen of each space in a path first, so that "a - b" is `a---b`. */
  formerRoutes(page) {
    if (!page.typedPath.includes(" ")) return [];
    const route = routeSpelt(page, (name, isOfPath) => isOfPath ? name.replaceAll(" ", "-") : name);
    return route === undefined || route === page.route ? [] : [route];
  },
} satisfies Plugin;
