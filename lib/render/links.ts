/** Turns the addresses that authors type into those of the site, and notes each for the link check. */
import type { LinkProps } from "../../components/prose/Link.tsx";
import { type Destination, destinationOf, type LinkSyntax, urlFrom } from "../site/links.ts";
import { isIgnoredLink, paramOf } from "../site/page.ts";
import { fileOf, urlOf } from "../site/urls.ts";
import { toFlag, toText } from "../text/fields.ts";
import { rewriteURLs } from "../text/html.ts";
import { decodePath, encodeURL, isAbsoluteURL, isScriptURL, joinURL, splitURL } from "../text/urls.ts";
import { countLineBreaks } from "../text/words.ts";
import type { LinkUse } from "./jobs.ts";
import { type Scope, warn } from "./rendering.ts";

export interface Located {
  readonly url: string;
  /** The site's file that is published there. */
  readonly file?: string;
}

export interface Reference {
  readonly kind: LinkUse["kind"];
  readonly syntax: LinkSyntax;
  readonly line?: number;
  /** The code of the language to link into. */
  readonly language?: string;
  /** Whether it is no fault if nothing is there. */
  readonly isOptional?: boolean;
}

export function locate(href: string, reference: Reference, scope: Scope): Located {
  const { rendering, page } = scope, { kind, syntax, line, language = "" } = reference;
  if (isScriptURL(href) && !page.language.settings.dialect.rawHTML) {
    warn(scope, line, `a link that runs code was dropped: ${href.slice(0, 40)}`);
    return { url: "" };
  }
  if (!href || isAbsoluteURL(href) || !rendering.renderer.disk) {
    return { url: syntax === "html" ? href : encodeURL(href) };
  }
  const { path, query, fragment } = splitURL(href.trim());
  const here: Destination = { ...destinationOf(page, page), url: scope.isExcerpt ? page.url : "" };
  const found = path || language ? rendering.ask("link", page.id, decodePath(path), syntax, language) : here;
  if (found.onDemand) rendering.want({ path: found.path!, type: "copy", file: found.file! });
  if ((!found.isKnown || fragment) && !reference.isOptional) note(href, found, fragment, reference, scope);
  return {
    url: joinURL(found.url ?? encodeURL(path), encodeURL(query), encodeURL(fragment)),
    file: kind === "image" ? found.file : undefined,
  };
}

function note(
  typed: string,
  { path }: Destination,
  fragment: string,
  { kind, syntax, line }: Reference,
  scope: Scope,
): void {
  const { rendering, page, file } = scope, level = toText(paramOf(page, `${kind}.errorlevel`))?.toLowerCase();
  if (level === "ignore" || isIgnoredLink(typed, page)) return;
  const severity = level === "error" && syntax === "markdown" ? "error" : "warning";
  rendering.links.push({ typed, kind, severity, path, fragment: decodePath(fragment), file, line });
}

/** A link's attributes, after Relearn's `lang`, `target` and `download` in its query. */
export function linkProps(href: string, line: number | undefined, scope: Scope): Omit<LinkProps, "children"> {
  const { page, rendering } = scope, { origin } = page.language;
  if (isAbsoluteURL(href)) {
    const isOwn = origin !== "" && `${href}/`.startsWith(`${origin}/`);
    const target = /^(https?:)?\/\//i.test(href) && !isOwn
      ? toText(paramOf(page, "externalLinkTarget"))
      : undefined;
    const { url } = locate(href, { kind: "link", syntax: "markdown", line }, scope);
    return target && target !== "_self" ? { href: url, target, rel: "noopener" } : { href: url };
  }
  const { path, query, fragment } = splitURL(href),
    effects = new URLSearchParams(rendering.renderer.disk ? query : "");
  const [language, target, download] = ["lang", "target", "download"].map((name) =>
    effects.get(name) ?? undefined
  );
  const isLanguage = rendering.renderer.site.editions.some((edition) => edition.language.code === language);
  const isEffect = (pair: string): boolean =>
    /^(target|download)(=|$)/.test(pair) || (isLanguage && pair.startsWith("lang="));
  const bare = effects.size
    ? joinURL(path, query.split("&").filter((pair) => !isEffect(pair)).join("&"), fragment)
    : href;
  const reference = {
    kind: "link",
    syntax: "markdown",
    line,
    language: isLanguage ? language : undefined,
  } as const;
  return {
    href: locate(bare || (isLanguage ? "?" : ""), reference, scope).url,
    target: toFlag(target) === false ? undefined : target,
    download: download === undefined || toFlag(download) === false
      ? undefined
      : toFlag(download)
      ? ""
      : download,
  };
}

/** Raw HTML, with its links checked and made to work below a subpath. */
export function withLocatedURLs(html: string, line: number | undefined, scope: Scope): string {
  if (!scope.rendering.renderer.disk || !html.includes("=")) return html;
  let counted = 0;
  return rewriteURLs(html, (url, { tag, name, offset }) => {
    if (line) line += countLineBreaks(html.slice(counted, offset));
    counted = offset;
    if (name === "action" || name === "data-url" || isAbsoluteURL(url)) return url;
    return locate(url, { kind: tag === "img" ? "image" : "link", syntax: "html", line }, scope).url;
  });
}

export interface RefOptions {
  readonly language?: string;
  readonly format?: string;
  readonly absolute?: boolean;
}

/** The address of the page that Hugo's `ref` would find. */
export function refer(typed: string, options: RefOptions, line: number | undefined, scope: Scope): string {
  const { rendering, page, file } = scope, { brokenRefs, brokenRefURL } = page.language.settings;
  const { path, query, fragment } = splitURL(typed.trim());
  const found = rendering.ask("ref", page.id, decodePath(path), options.language?.toLowerCase() ?? "");
  const route = options.format
    ? found[0]?.outputs.find(({ format }) => format.name === options.format!.toLowerCase())?.route
    : found[0]?.route;
  if (found.length > 1) {
    const message = `the ref "${typed}" is ambiguous: ${
      found.map(({ source, path }) => source?.file ?? path).join(", ")
    }`;
    rendering.diagnostics.push({
      severity: brokenRefs,
      file,
      line,
      message,
      hint: "give its path from the top",
    });
  } else if (route === undefined) {
    rendering.links.push({ typed, kind: "link", severity: brokenRefs, fragment: "", file, line });
  }
  if (found.length !== 1 || route === undefined) return brokenRefURL;
  const { language } = found[0], url = urlOf(language, route);
  if (fragment) {
    note(typed, { path: fileOf(language, route), isKnown: true }, fragment, {
      kind: "link",
      syntax: "html",
      line,
    }, scope);
  }
  const base = !path && !options.language && !options.format && !scope.isExcerpt && fragment
    ? ""
    : options.absolute
    ? language.origin + url
    : urlFrom(page.language, language, url);
  return joinURL(base, query, encodeURL(fragment));
}
