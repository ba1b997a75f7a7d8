/** What `url()` in a stylesheet leads to. */
import { SourceError } from "../../diagnostic.ts";
import { fileOf } from "../../site/addresses/urls.ts";
import { isIgnoredLink } from "../../site/page.ts";
import { shortened } from "../../text/hash.ts";
import { folderOf, resolvePath } from "../../text/paths.ts";
import { decodePath, encodePath, isAbsoluteURL, relativeURL, splitURL } from "../../text/urls.ts";
import type { Compilation } from "./compilation.ts";
import { isInPackage } from "./packages.ts";
import { findByAddress, publishByDigest, type Published } from "./published_files.ts";

/** A page may preload a font, which helps only if both have the very same address. */
const FONT = /\.(woff2?|[ot]tf|eot)$/i;

/**
 * Has the file published, and gives the way to it from the stylesheet, which holds below any base path.
 *
 * @param from The file in which it is typed.
 * @param sheet The route of the stylesheet.
 */
export function publishURL(typed: string, from: string, sheet: string, compilation: Compilation): string {
  const { path: encoded, query, fragment } = splitURL(typed);
  if (!encoded || isAbsoluteURL(typed)) return typed;
  const path = decodePath(encoded);
  // Sass does not tell which of its files an address was typed in.
  const file = (compilation.origins.get(from) ?? [from]).values().map((each) => compilation.find(path, each))
    .find(Boolean);
  const found = file ? publish(file, typed, from, compilation) : findByAddress(path, compilation, from);
  if (!found) {
    noteMissing(typed, path, from, sheet, compilation);
    return typed;
  }
  const version = found.file && !FONT.test(path) && shortened(compilation.digestOf(found.file) ?? "");
  const parameters = [query, version].filter(Boolean).join("&");
  // An empty query is kept, since old rules for fonts rely on "?#iefix".
  const mark = parameters || typed.includes("?#") ? "?" : "";
  return relativeURL(`/${encodePath(sheet)}`, `/${encodePath(found.route)}`) + mark + parameters +
    (fragment && `#${fragment}`);
}

/** An asset keeps its path. Any other file, such as a package's font, gets one by its digest. */
function publish(file: string, typed: string, from: string, compilation: Compilation): Published | undefined {
  const { disk, surroundings: { language } } = compilation;
  const asset = compilation.pathOf(file);
  if (asset) return findByAddress((language.root || "/") + asset, compilation);
  if (!disk.allows(file) && !isInPackage(file)) {
    throw new SourceError(
      `"${typed}" leads out of the site, or to a hidden file`,
      compilation.placeOf(typed, from),
    );
  }
  return { route: publishByDigest(file, compilation) };
}

/** The finished site may still have it. */
function noteMissing(
  typed: string,
  path: string,
  from: string,
  sheet: string,
  compilation: Compilation,
): void {
  const { site, language } = compilation.surroundings;
  if (isIgnoredLink(typed, site.main.home)) return;
  const below = language.root && path.startsWith(language.root) ? path.slice(language.root.length) : path;
  const route = resolvePath(path.startsWith("/") ? "" : folderOf(sheet), below);
  compilation.links.push({
    ...compilation.placeOf(typed, from),
    typed,
    kind: FONT.test(path) ? "link" : "image",
    severity: "warning",
    path: route && fileOf(language, route),
    fragment: "",
  });
}
