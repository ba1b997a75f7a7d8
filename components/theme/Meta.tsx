/** @jsxImportSource npm:preact@11.3.0 */
import { type PageView, useGossamer, type VNode } from "../kit.ts";

const ICONS = ["svg", "png", "ico", "webp"].flatMap((
  type,
) => [`/favicon.${type}`, `/images/favicon.${type}`]);
/** About what a search engine shows. */
const DESCRIPTION_LENGTH = 160;

/** What the theme puts in `<head>`: title, description, canonical address, Open Graph, alternatives and styles. */
export function Meta(): VNode {
  const { page, site, format, findURL, link, publishText } = useGossamer();
  const { accent, favicon } = site.params;
  const isHome = format !== "404" && page.kind === "home";
  const name = format === "404" ? site.t("title-404") : page.title;
  const icon = typeof favicon === "string" ? link(favicon).href : findURL(...ICONS);
  const accentURL = typeof accent === "string" && publishText("accent.css", `:root{--accent:${accent}}`);
  return (
    <>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{isHome ? site.title || name : [name, site.title].filter(Boolean).join(" · ")}</title>
      {(format !== "html" || page.isHiddenFrom("Seo")) && <meta name="robots" content="noindex" />}
      {format !== "404" && <AboutPage />}
      {/* An empty icon keeps a browser from asking for /favicon.ico. */}
      <link rel="icon" href={icon ?? publishText("icon.ico", "") ?? "data:,"} />
      {accentURL && <link rel="stylesheet" href={accentURL} />}
      {site.stylesheets.map((href) => <link rel="stylesheet" href={href} />)}
    </>
  );
}

/** What search engines and link previews read. They take only addresses with a host. */
function AboutPage(): VNode {
  const { page, site, permalink, findURL, link, socialImages } = useGossamer();
  const absolute = (url: string | undefined): string | undefined =>
    url && URL.parse(url, page.permalink)?.href;
  const locate = (src: string): string | undefined => {
    const url = /^https?:/.test(src) ? src : findURL(src);
    // Only so that it is reported.
    if (!url) link(src);
    return absolute(url);
  };
  const media = (typed: unknown): string[] =>
    [typed].flat().flatMap((src) => src && typeof src === "string" ? locate(src) ?? [] : []);

  const description = descriptionOf(page);
  const original = page.isFallback
    ? page.translations.find((each) => each.site.language.isDefault)
    : undefined;
  const canonical = absolute(original?.permalink ?? permalink);
  const versions = [page, ...page.translations].filter((each) =>
    !each.isFallback && absolute(each.permalink)
  );
  const images = socialImages();
  const feeds = page.alternatives.filter(({ name }) => name !== "html" && name !== "print");
  return (
    <>
      {description && <meta name="description" content={description} />}
      {page.keywords.length > 0 && <meta name="keywords" content={page.keywords.join(", ")} />}
      {canonical && <link rel="canonical" href={canonical} />}
      <meta property="og:title" content={page.title} />
      <meta property="og:type" content={page.kind === "page" ? "article" : "website"} />
      {page.isPost && <meta property="article:published_time" content={page.date!.toISOString()} />}
      {site.title && <meta property="og:site_name" content={site.title} />}
      {description && <meta property="og:description" content={description} />}
      {canonical && <meta property="og:url" content={canonical} />}
      {images.map((url) => <meta property="og:image" content={url} />)}
      {images.length > 0 && <meta name="twitter:card" content="summary_large_image" />}
      {media(page.param("audio")).map((url) => <meta property="og:audio" content={url} />)}
      {media(page.param("videos")).map((url) => <meta property="og:video" content={url} />)}
      {versions.length > 1 && permalink === page.permalink &&
        versions.map((each) => (
          <link rel="alternate" hreflang={each.site.language.locale} href={each.permalink} />
        ))}
      {feeds.map(({ rel, mediaType, url }) => <link rel={rel} type={mediaType} href={url} />)}
    </>
  );
}

/** The site's description is the home page's, and that of a page without any text. */
function descriptionOf(page: PageView): string {
  const ofSite = String(page.site.params.description ?? "");
  return page.description || (page.kind === "home" && ofSite) || shorten(page.plainSummary) || ofSite;
}

function shorten(text: string): string {
  if (text.length <= DESCRIPTION_LENGTH) return text;
  // Neither a word nor a surrogate pair is cut in two.
  return `${text.slice(0, DESCRIPTION_LENGTH).replace(/\s\S{0,20}$|\p{Surrogate}$/u, "")}…`;
}
