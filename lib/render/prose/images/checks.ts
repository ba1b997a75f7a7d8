/** What is typed as a picture and is there, but shows as a broken one. */
import { isIgnoredLink } from "../../../site/page.ts";
import { type Reporter, type ScopeOf, warn } from "../../jobs/roles.ts";

type Context = ScopeOf<Reporter>;

const NOT_FOR_BROWSERS = new RegExp(
  `\\.(${
    [
      /hei[cf]|jxl|jp2|tga|dng|cr[23]|nef|arw|raf|orf|rw2/,
      /e?ps|ai|psd|xcf|[ew]mf|drawio|excalidraw|vsdx?/,
      /pdf|docx?|xlsx?|pptx?|od[gpst]|txt|html?|zip/,
    ].map(({ source }) => source).join("|")
  })$`,
  "i",
);
const NOT_FOR_PLAYERS = /\.(mkv|avi|wmv|flv|mpe?g|3gp|wma|aiff?|midi?)$/i;
const TIFF = /\.tiff?$/i;
const MARKDOWN = /^[^:?#]*\.md($|[?#])/i;
/** Addresses that lead to no picture, each with what to do. */
const ADDRESSES: readonly (readonly [RegExp, string])[] = [
  [/^https?:\/\/(www\.)?(youtu\.be\/|youtube\.com\/(watch|shorts|embed))/, "use the shortcode youtube"],
  [/^https?:\/\/vimeo\.com\/\d/, "use the shortcode vimeo"],
  [
    /^https:\/\/github\.com\/[^/]+\/[^/]+\/blob\/(?!.*[?&]raw=)/,
    'that is a page about it: put "raw" for "blob"',
  ],
  [/^(blob|cid):/, "it was pasted from another program: save it as a file in the site"],
];

/** @param isUnchanged Whether the page shows the file itself, and no copy. */
export function checkPictureFile(
  file: string,
  isUnchanged: boolean,
  line: number | undefined,
  scope: Context,
): void {
  if (NOT_FOR_BROWSERS.test(file) || (isUnchanged && TIFF.test(file))) {
    const hint = "save it as JPEG, PNG or SVG, or link to it without the !";
    warn(scope, line, `most browsers cannot show ${file} as a picture`, hint);
  } else if (NOT_FOR_PLAYERS.test(file)) {
    warn(
      scope,
      line,
      `most browsers cannot play ${file}`,
      "save it as MP4 or MP3, or link to it without the !",
    );
  }
}

/** For an address that is no file of the site. `url` is where it has been found to lead. */
export function checkPictureAddress(
  href: string,
  url: string,
  line: number | undefined,
  scope: Context,
): void {
  const hint = MARKDOWN.test(href) && !MARKDOWN.test(url)
    ? "link to it without the !, or use the shortcode include"
    : ADDRESSES.find(([pattern]) => pattern.test(href))?.[1];
  if (hint && !isIgnoredLink(href, scope.page)) warn(scope, line, `"${href}" leads to no picture`, hint);
}
