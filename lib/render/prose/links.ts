/** Turns the addresses that authors type into those of the site, and notes each for the link check. */
import type { LinkProps } from "../../contract/prose_props.ts";
import { GAP } from "../../markdown/shortcodes/masking.ts";
import { type Destination, destinationOf, type LinkSyntax, urlFrom } from "../../site/addresses/links.ts";
import { fileOf, urlOf, urlOfFile } from "../../site/addresses/urls.ts";
import { languageSiteOf } from "../../site/lookup.ts";
import { isIgnoredLink, paramOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { toFlag, toText } from "../../text/fields.ts";
import { rewriteURLs } from "../../text/html.ts";
import {
  decodePath,
  encodeURL,
  isAbsoluteURL,
  isLocalPath,
  isScriptURL,
  joinURL,
  splitURL,
} from "../../text/urls.ts";
import { countLineBreaks } from "../../text/words.ts";
import { linkAsset } from "../assets/link.ts";
import type { LinkUse } from "../jobs/jobs.ts";
import { queries } from "../jobs/queries.ts";
import type { Scope } from "../jobs/rendering.ts";
import { warn } from "../jobs/roles.ts";
import { checkPictureFile } from "./images/checks.ts";

interface Located {
  readonly url: string;
  /** The site's file that is published there. */
  readonly file?: string;
}

interface Reference {
  readonly kind: LinkUse["kind"];
  readonly syntax: LinkSyntax;
  readonly line?: number;
  /** The code of the language to link into. */
  readonly language?: string;
  /** Whether it is no fault if nothing is there. */
  readonly isOptional?: boolean;
  /** Whether the page loads it as a stylesheet or a script would be, rather than showing it or leading to it. */
  readonly isLoaded?: boolean;
  /** A layout's `#fragment` is in the very file that is being rendered. */
  readonly isInLayout?: boolean;
  /** The page that it is resolved from, if not the scope's. */
  readonly from?: Page;
}

/** The files that a build adds to those of the model. */
const GENERATED = /(^|\/)((sitemap[\w-]*\.xml|robots\.txt|404\.html)$|pagefind\/)/;

/** What an address is in an element of HTML. */
export function referenceIn(tag: string, line: number | undefined): Reference {
  const kind = tag === "img" ? "image" : "link";
  return { kind, syntax: "html", line, isLoaded: tag === "link" || tag === "script" };
}

export function locate(href: string, reference: Reference, scope: Scope): Located {
  const { rendering, page } = scope;
  const { kind, syntax, line, language = "", from = page } = reference;
  if (isScriptURL(href) && !page.language.settings.dialect.rawHTML) {
    warn(scope, line, `a link that runs code was dropped: ${href.slice(0, 40)}`);
    return { url: "" };
  }
  if (rendering.renderer.disk && isLocalPath(href) && !isIgnoredLink(href, page)) {
    const hint = "copy the file into the site, and give its path from the page";
    warn(scope, line, `${href} is on the author's own computer, where no reader can reach it`, hint);
  }
  if (!href || href === "#" || isAbsoluteURL(href.trim()) || isLocalPath(href) || !rendering.renderer.disk) {
    return { url: syntax === "html" ? href : encodeURL(rendering.renderer.disk ? href.trim() : href) };
  }
  const { path, query, fragment } = splitURL(href.trim());
  const found = path || language
    ? rendering.ask(queries.link, from.id, decodePath(path), syntax, language)
    : here(reference, scope);
  const compiled = reference.isLoaded && linkAsset(found, query, { file: scope.file, line }, rendering);
  if (compiled) return { url: joinURL(compiled, "", encodeURL(fragment)) };
  if (found.onDemand) rendering.want({ path: found.path!, type: "copy", file: found.file! });
  if ((!found.isKnown || fragment) && !reference.isOptional) note(href, found, fragment, reference, scope);
  const url = joinURL(found.url ?? unknownURL(path, found, page), encodeURL(query), encodeURL(fragment));
  if (!reference.isInLayout) rendering.located.add(url);
  return { url, file: kind === "image" ? found.file : undefined };
}

/** Where an address with no path leads. */
function here({ isInLayout }: Reference, { rendering, page, isExcerpt }: Scope): Destination {
  if (isInLayout && !isExcerpt) return { url: "", path: rendering.job.path, isKnown: true };
  return { ...destinationOf(page, page), url: isExcerpt ? page.url : "" };
}

/** What the site lacks stays as it was typed, since it may be elsewhere on the host. */
function unknownURL(typed: string, { path = "" }: Destination, { language }: Page): string {
  const isOurs = typed.startsWith("/") && language.root !== "" && GENERATED.test(path);
  return isOurs ? urlOfFile(language, path) : encodeURL(typed);
}

function note(
  typed: string,
  { path }: Destination,
  fragment: string,
  { kind, syntax, line }: Reference,
  scope: Scope,
): void {
  const { rendering, page, file } = scope;
  const level = toText(paramOf(page, `${kind}.errorlevel`))?.toLowerCase();
  if (level === "ignore" || isIgnoredLink(typed, page)) return;
  // Relearn's level is for the links of a page's text, which have a line.
  const severity = level === "error" && syntax === "markdown" && line ? "error" : "warning";
  rendering.links.push({ typed, kind, severity, path, fragment: decodePath(fragment), file, line });
}

/** A link's attributes, after Relearn's `lang`, `target` and `download` in its query. */
export function linkProps(href: string, line: number | undefined, scope: Scope): Omit<LinkProps, "children"> {
  const reference = { kind: "link", syntax: "markdown", line } as const;
  if (isAbsoluteURL(href)) {
    const { url } = locate(href, reference, scope);
    const target = externalTarget(href, scope);
    return target && target !== "_self" ? { href: url, target, rel: "noopener" } : { href: url };
  }
  const { site, disk } = scope.rendering.renderer;
  if (!disk || !href.includes("?")) return { href: locate(href, reference, scope).url };

  const { path, query, fragment } = splitURL(href);
  const effects = new URLSearchParams(query);
  const language = languageSiteOf(site.languageSites, effects.get("lang")?.toLowerCase() ?? "")?.language
    .code;
  const isEffect = (pair: string): boolean =>
    /^(target|download)(=|$)/.test(pair) || (language !== undefined && pair.startsWith("lang="));
  const bare = joinURL(path, query.split("&").filter((pair) => !isEffect(pair)).join("&"), fragment);
  const download = unlessFalse(effects.get("download"));
  return {
    // A bare "?" is this page, where an empty address would be no link at all.
    href: locate(bare || "?", { ...reference, language }, scope).url,
    target: unlessFalse(effects.get("target")),
    download: toFlag(download) ? "" : download,
  };
}

function externalTarget(href: string, { page }: Scope): string | undefined {
  const { origin } = page.language;
  const isOwn = origin !== "" && `${href}/`.startsWith(`${origin}/`);
  return /^(https?:)?\/\//i.test(href) && !isOwn ? toText(paramOf(page, "externalLinkTarget")) : undefined;
}

function unlessFalse(value: string | null): string | undefined {
  return value === null || toFlag(value) === false ? undefined : value;
}

/**
 * Raw HTML, with its links checked and made to work below a subpath.
 *
 * @param isWritten Whether a template wrote it, so that all of it is on the line of the call.
 */
export function withLocatedURLs(
  html: string,
  line: number | undefined,
  scope: Scope,
  isWritten = false,
): string {
  if (!scope.rendering.renderer.disk || !/(?:href|src|srcset|poster)\s*=/i.test(html)) return html;
  let counted = 0;
  return rewriteURLs(html, (url, { tag, name, offset }) => {
    if (line && !isWritten) line += countLineBreaks(html.slice(counted, offset));
    counted = offset;
    if (name === "action" || name === "data-url" || url.includes(GAP)) return url;
    if (isAbsoluteURL(url) && !isLocalPath(url)) return url;
    // It comes from Markdown that the template has had rendered.
    if (isWritten && scope.rendering.located.has(url)) return url;
    const located = locate(url, referenceIn(tag, line), scope);
    if (located.file) checkPictureFile(located.file, true, line, scope);
    return located.url;
  });
}

interface RefOptions {
  readonly language?: string;
  readonly format?: string;
  readonly absolute?: boolean;
}

/** The address of the page that Hugo's `ref` would find. */
export function refer(typed: string, options: RefOptions, line: number | undefined, scope: Scope): string {
  const { rendering, page, file } = scope;
  const { brokenRefs: severity, brokenRefURL } = page.language.settings;
  const { path, query, fragment } = splitURL(typed.trim());
  const found = rendering.ask(queries.ref, page.id, decodePath(path), options.language?.toLowerCase() ?? "");
  if (found.length > 1) {
    const files = found.map(({ source, path }) => source?.file ?? path).join(", ");
    const message = `the ref "${typed}" is ambiguous: ${files}`;
    rendering.diagnostics.push({ severity, file, line, message, hint: "give its path from the top" });
    return brokenRefURL;
  }
  const target = found.at(0);
  const formatName = options.format?.toLowerCase();
  const route = formatName
    ? target?.outputs.find(({ format }) => format.name === formatName)?.route
    : target?.route;
  if (!target || route === undefined) {
    if (!target) rendering.links.push({ typed, kind: "link", severity, fragment: "", file, line });
    else {
      const message = `the page of the ref "${typed}" has no output format "${options.format}"`;
      rendering.diagnostics.push({ severity, file, line, message });
    }
    return brokenRefURL;
  }

  const { language } = target;
  if (fragment) {
    const destination = { path: fileOf(language, route), isKnown: true };
    note(typed, destination, fragment, { kind: "link", syntax: "html", line }, scope);
  }
  const isHere = fragment && !path && !options.language && !options.format && !scope.isExcerpt;
  const url = urlOf(language, route);
  const base = options.absolute ? language.origin + url : urlFrom(page.language, language, url);
  const address = joinURL(isHere ? "" : base, query, encodeURL(fragment));
  rendering.located.add(address);
  return address;
}
