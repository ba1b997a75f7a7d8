/** The picture that stands for a page, by its front matter or by the names of its bundle's files. */
import { isTable, toList, toText, valueAt } from "../../text/fields.ts";
import type { LanguageSite, Page } from "../site.ts";
import { shapeOf } from "./shapes.ts";

export interface StatedCover {
  /** A path from the page or from the site's top, or an address at another host. */
  readonly path: string;
  /** The path from the site's top, of an address at its own host. Something else may be served there too. */
  readonly ownPath?: string;
  readonly alt: string;
  readonly caption: string;
}

const IN_BUNDLE = /^(cover|featured?([-_]image)?)(\.\w+)?$/i;
/** `image` may as well name a container's. */
const PICTURE = /^(https?:)?\/\/|\.(a?png|avif|gif|jpe?g|svg|webp)([?#]|$)/i;

export function coverOf(page: Page, languageSite: LanguageSite): StatedCover | undefined {
  const { fields: { params }, resources, language } = page;
  // Outside a blog, `images` is only for link previews.
  const isPost = page.kind === "page" && shapeOf(page, languageSite) === "blog";
  const keys = language.settings.themeKeys.cover;
  const stated = [...keys.map((key) => params[key]), isPost ? toList(params.images)[0] : undefined];
  const bundled = resources.find(({ name, file }) => IN_BUNDLE.test(name) && PICTURE.test(file));
  for (const value of stated) {
    const path = toText(isTable(value) ? value.image ?? value.src ?? value.url : value)?.trim();
    if (!path || !PICTURE.test(path)) continue;
    const isOwn = language.origin !== "" && path.startsWith(language.origin + language.root);
    return {
      ...describe(value),
      path,
      ownPath: isOwn ? path.slice(language.origin.length + language.root.length - 1) : undefined,
    };
  }
  return bundled && { ...describe(params.cover), path: bundled.name };
}

function describe(table: unknown): Omit<StatedCover, "path"> {
  return { alt: toText(valueAt(table, "alt")) ?? "", caption: toText(valueAt(table, "caption")) ?? "" };
}
