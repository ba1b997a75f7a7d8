/** Resolves and checks the addresses in a site's layouts and templates, as those in raw HTML are. */
import type { Diagnostic, Place } from "../../diagnostic.ts";
import { homeOf } from "../../site/lookup.ts";
import type { Host } from "../../template/host.ts";
import { isAbsoluteURL } from "../../text/urls.ts";
import { linkIsland } from "../assets/link.ts";
import { queries } from "../jobs/queries.ts";
import type { Scope } from "../jobs/rendering.ts";
import { locate, referenceIn } from "./links.ts";

export class LayoutHost implements Host {
  constructor(readonly scope: Scope) {}

  get isWebPage(): boolean {
    const { format, renderer } = this.scope.rendering;
    return format.isHTML && renderer.disk !== undefined;
  }

  locate(url: string, tag: string, place?: Place): string {
    const { rendering, page, isExcerpt } = this.scope;
    const reference = referenceIn(tag, place?.line);
    // What Gossamer has resolved for a component has been checked where its author typed it.
    if (isAbsoluteURL(url.trim()) || (rendering.located.has(url) && !reference.isLoaded)) return url;

    const isFromTop = url.startsWith("/");
    // A template's addresses can mean files that are on the server alone.
    const isOptional = (!place && (!isFromTop || page.language.settings.literalLinks)) ||
      (url.startsWith("#") && rendering.format.name !== "html");
    // Paths from the top mean the same in every page, so all pages share the one query.
    const from = isFromTop ? homeOf(rendering.renderer.site, page.language.code) : page;
    const scope = { rendering, page, file: place?.file, isExcerpt };
    return locate(url, { ...reference, from, isOptional, isInLayout: true }, scope).url;
  }

  useCode(file: string): void {
    this.scope.rendering.ask(queries.code, file);
  }

  loadIsland(file: string): string {
    const { rendering } = this.scope;
    rendering.islands.add(linkIsland(file, rendering));
    return rendering.page.language.root;
  }

  report(diagnostic: Diagnostic): void {
    this.scope.rendering.diagnostics.push(diagnostic);
  }
}
