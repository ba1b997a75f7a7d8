/** The media types that Hugo knows by other names, or by more endings, than a web server does. */
import { mediaTypeOf } from "../../../text/media_types.ts";
import { extensionOf } from "../../../text/paths.ts";

/** The usual ending comes first. Of two types with one ending, the first is meant. */
const SUFFIXES: Readonly<Record<string, string>> = {
  "application/json": "json",
  "application/pdf": "pdf",
  "application/toml": "toml",
  "application/xml": "xml",
  "application/rss+xml": "xml rss",
  "application/yaml": "yaml yml",
  "font/woff": "woff",
  "font/woff2": "woff2",
  "image/avif": "avif",
  "image/gif": "gif",
  "image/jpeg": "jpg jpeg jpe jif jfif",
  "image/png": "png",
  "image/svg+xml": "svg",
  "image/tiff": "tif tiff",
  "image/webp": "webp",
  "text/calendar": "ics",
  "text/css": "css",
  "text/csv": "csv",
  "text/html": "html htm",
  "text/javascript": "js jsm mjs",
  "text/jsx": "jsx",
  "text/markdown": "md mdown markdown",
  "text/org": "org",
  "text/plain": "txt",
  "text/tsx": "tsx",
  "text/typescript": "ts",
  "text/x-sass": "sass",
  "text/x-scss": "scss",
  "video/mpeg": "mpg mpeg",
  "application/javascript": "js",
  "text/xml": "xml",
};

const TYPES = new Map(
  Object.keys(SUFFIXES).reverse().flatMap((type) => suffixesOf(type).map((suffix) => [suffix, type])),
);

export function suffixesOf(type: string): string[] {
  return Object.hasOwn(SUFFIXES, type) ? SUFFIXES[type].split(" ") : [];
}

export function mediaTypeFor(path: string): string {
  return TYPES.get(extensionOf(path)) ?? mediaTypeOf(path);
}
