/** The other files of the output that a stylesheet or a script leads to. */
import { queries } from "../../render/jobs/queries.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import { homeOf } from "../../site/lookup.ts";
import { folderOf, resolvePath } from "../../text/paths.ts";
import { routeByDigest } from "../bundling/file_imports.ts";
import type { Compilation } from "./compilation.ts";

export interface Published {
  readonly route: string;
  /** The system's path of the file that is copied there. */
  readonly file?: string;
}

/** What the site publishes at an address, from the top or from an asset's own place. */
export function findByAddress(path: string, compilation: Compilation, from?: string): Published | undefined {
  const { site, language } = compilation.surroundings;
  const own = from && compilation.pathOf(from);
  const relative = own && resolvePath(folderOf(own), path);
  const address = path.startsWith("/") ? path : relative && (language.root || "/") + relative;
  if (!address) return undefined;
  const found = compilation.ask(
    queries.link,
    homeOf(site, language.code).id,
    address,
    "html",
    "",
  );
  if (!found.isKnown) return undefined;
  if (found.onDemand) {
    compilation.wants.set(found.path!, { path: found.path!, type: "copy", file: found.file! });
  }
  return {
    route: found.path!.slice(language.folder.length),
    file: found.file && compilation.locate(found.file),
  };
}

/** Has a file copied that has no place of its own in the site, and gives its route. */
export function publishByDigest(file: string, compilation: Compilation): string {
  const { disk, surroundings: { language } } = compilation;
  compilation.digestOf(file);
  const route = routeByDigest(file, disk);
  const path = fileOf(language, route);
  compilation.wants.set(path, { path, type: "copy", file: disk.nameOf(file) });
  return route;
}
