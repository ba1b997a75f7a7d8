/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

const ICONS = ["favicon.svg", "favicon.png", "favicon.ico"].flatMap((
  name,
) => [`/${name}`, `/images/${name}`]);

/** What the theme puts in `<head>`: title, description, canonical address, Open Graph, alternatives and styles. */
export function Meta(): VNode {
  const { page, site, format, permalink, findURL, link } = useGossamer(), isPage = format !== "404";
  const name = isPage ? page.title : site.t("title-404");
  const title = (isPage && page.kind === "home") || !site.title
    ? site.title || name
    : `${name} · ${site.title}`;
  const description = isPage &&
    (page.description || (page.kind === "home" && site.params.description) || shorten(page.plainSummary));
  const absolute = (url: string | undefined): string | undefined =>
    url && URL.parse(url, page.permalink)?.href;
  const original = page.isFallback
    ? page.translations.find((each) => each.site.language.isDefault)
    : undefined;
  const canonical = isPage && absolute(original?.permalink ?? permalink);
  const translations = isPage && page.translations.length
    ? [page, ...page.translations].filter((each) => !each.isFallback)
    : [];
  const media = (key: string): string[] =>
    [page.param(key) ?? []].flat().filter((each) => typeof each === "string").flatMap((src) =>
      absolute(/^https?:/.test(src) ? src : findURL(src)) ?? []
    );
  const images = isPage ? media("images") : [];
  const icon = typeof site.params.favicon === "string" ? link(site.params.favicon).href : findURL(...ICONS);
  const custom = findURL("/custom.css", "/css/custom.css");
  return (
    <>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title}</title>
      {description && <meta name="description" content={description} />}
      {page.keywords.length > 0 && <meta name="keywords" content={page.keywords.join(", ")} />}
      {(format !== "html" || page.isHiddenFrom("Seo")) && <meta name="robots" content="noindex" />}
      {canonical && <link rel="canonical" href={canonical} />}
      {isPage && <meta property="og:title" content={name} />}
      {isPage && <meta property="og:type" content={page.kind === "page" ? "article" : "website"} />}
      {site.title && <meta property="og:site_name" content={site.title} />}
      {description && <meta property="og:description" content={description} />}
      {canonical && <meta property="og:url" content={canonical} />}
      {images.map((url) => <meta property="og:image" content={url} />)}
      {images.length > 0 && <meta name="twitter:card" content="summary_large_image" />}
      {isPage && media("audio").map((url) => <meta property="og:audio" content={url} />)}
      {isPage && media("videos").map((url) => <meta property="og:video" content={url} />)}
      {translations.map((each) => (
        <link rel="alternate" hreflang={each.site.language.locale} href={each.permalink} />
      ))}
      {isPage && page.alternatives.filter(({ name }) => name !== "html" && name !== "print")
        .map(({ rel, mediaType, url }) => <link rel={rel} type={mediaType} href={url} />)}
      <link rel="icon" href={icon ?? "data:,"} />
      {typeof site.params.accent === "string" && (
        <style dangerouslySetInnerHTML={{ __html: `:root{--accent:${site.params.accent}}` }} />
      )}
      {custom && <link rel="stylesheet" href={custom} />}
    </>
  );
}

function shorten(text: string): string {
  return text.length > 160 ? `${text.slice(0, 160).replace(/\s\S{0,20}$/, "").toWellFormed()}…` : text;
}
