import type { Page } from "../../site/site.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { locate } from "../prose/links.ts";

/** Where most of Hugo's themes look for a site's own rules, which are then about that theme's markup. */
const HUGOS = "/css/custom.css";

/** The addresses of the site's own stylesheets that suit the theme. */
export function stylesheetsOf(home: Page, rendering: Rendering): string[] {
  const paths = [HUGOS, "/custom.css"].filter((path) => rendering.ask(queries.firstLink, home.id, path));
  if (paths[0] === HUGOS && rendering.ask(queries.hasOtherDesign)) {
    paths.shift();
    rendering.diagnostics.push({
      severity: "note",
      file: `static${HUGOS}`,
      message: "not loaded, since it was written for the site's Go theme or layouts",
      hint: "static/custom.css is always loaded",
    });
  }
  return paths.map((path) =>
    locate(path, { kind: "link", syntax: "markdown", isLoaded: true }, { rendering, page: home }).url
  );
}
