/** What a site's JSX may hold besides Preact's HTML: the elements of feeds and sitemaps, and handlers as text. */
import type { DOMAttributes } from "npm:preact@11.3.0";
import type { ComponentChildren } from "./elements.ts";

/** An element of XML, which may have any attribute. */
interface XMLAttributes {
  readonly children?: ComponentChildren;
  readonly [name: string]: unknown;
}

/** Those of RSS 2.0, Atom, the sitemap protocol and OPML that HTML lacks. */
type XMLElement =
  | "rss"
  | "channel"
  | "item"
  | "description"
  | "language"
  | "copyright"
  | "managingEditor"
  | "webMaster"
  | "pubDate"
  | "lastBuildDate"
  | "category"
  | "generator"
  | "docs"
  | "cloud"
  | "ttl"
  | "url"
  | "width"
  | "height"
  | "rating"
  | "textInput"
  | "skipHours"
  | "hour"
  | "skipDays"
  | "day"
  | "author"
  | "comments"
  | "enclosure"
  | "guid"
  | "feed"
  | "entry"
  | "id"
  | "updated"
  | "published"
  | "subtitle"
  | "content"
  | "contributor"
  | "name"
  | "email"
  | "uri"
  | "rights"
  | "icon"
  | "logo"
  | "urlset"
  | "sitemapindex"
  | "sitemap"
  | "loc"
  | "lastmod"
  | "changefreq"
  | "priority"
  | "opml"
  | "outline";

/** `onclick` and its like, whose value is code for the browser. */
type TextHandlers = {
  [Name in keyof DOMAttributes<EventTarget> & `on${string}` as Lowercase<Name>]?: string;
};

declare module "npm:preact@11.3.0" {
  interface HTMLAttributes<RefType> extends TextHandlers {
    /** Atom's, on a title or a summary. */
    type?: unknown;
  }
  interface SVGAttributes<Target> extends TextHandlers {
    /** SVG's own, which Preact's types lack. */
    color?: string;
  }
  interface LinkHTMLAttributes<T> {
    /** Atom's, on an enclosure. */
    length?: number | string;
  }
  interface SourceHTMLAttributes<T> {
    /** RSS's. */
    url?: string;
  }
  namespace JSX {
    /** When an island starts. */
    interface IntrinsicAttributes {
      "client:load"?: boolean;
      "client:idle"?: boolean;
      "client:visible"?: boolean;
      "client:only"?: boolean;
    }
    interface IntrinsicElements extends Record<XMLElement, XMLAttributes> {
      /** An element of another namespace, such as `atom:link`. */
      [name: `${string}:${string}`]: XMLAttributes;
    }
  }
}
