/** Finds the site's pictures and fonts that a card's markup names. */
import { queries } from "../../render/jobs/queries.ts";
import type { Scope } from "../../render/jobs/rendering.ts";
import { warn } from "../../render/jobs/roles.ts";
import type { Variant } from "../../render/pictures/variants.ts";
import { urlOfFile } from "../../site/addresses/urls.ts";
import { rewriteAttributes } from "../../text/html.ts";
import { tokensOf } from "../../text/html_tokens.ts";
import { decodePath, isAbsoluteURL, rewriteCSSURLs, splitURL } from "../../text/urls.ts";

export interface CardFile {
  /** As the markup has it. */
  readonly url: string;
  readonly file: string;
  readonly digest: string;
  /** Set where the address is that of a scaled copy. */
  readonly variant?: Variant;
}

export interface FontFace extends CardFile {
  readonly name?: string;
  /** Unset for the file's own, which may be variable. */
  readonly weight?: number;
  readonly style?: string;
}

export interface CardFiles {
  readonly pictures: readonly CardFile[];
  readonly fonts: readonly FontFace[];
}

const FONT_FACE = /@font-face\s*\{[^}]*\}/gi;

export function filesOf(html: string, scope: Scope): CardFiles {
  const sheets = [...tokensOf(html)].filter(({ type, name }) => type === "text" && name === "style")
    .map(({ start, end }) => html.slice(start, end)).join("\n");
  const urls = urlsIn(sheets.replace(FONT_FACE, ""));
  rewriteAttributes(html, ({ tag, name, value }) => {
    if (name === "style") urls.push(...urlsIn(value));
    else if (tag === "img" && name === "src") urls.push(value);
    else if (tag === "link" && name === "href") {
      warn(
        scope,
        undefined,
        `a social card loads no stylesheet, such as ${value}`,
        "put its rules in a <style>",
      );
    }
    return undefined;
  });
  return {
    pictures: [...new Set(urls)].flatMap((url) => /^(data:|#)/.test(url) ? [] : find(url, scope) ?? []),
    fonts: (sheets.match(FONT_FACE) ?? []).flatMap((rule) => fontFaceOf(rule, scope) ?? []),
  };
}

function urlsIn(css: string): string[] {
  const urls: string[] = [];
  rewriteCSSURLs(css, (url) => (urls.push(url), url));
  return urls;
}

function fontFaceOf(rule: string, scope: Scope): FontFace | undefined {
  const [name, weight = "", style] = ["family", "weight", "style"].map((key) =>
    new RegExp(`font-${key}\\s*:\\s*["']?([^;"'}]+)`, "i").exec(rule)?.[1].trim()
  );
  const found = find(urlsIn(rule)[0] ?? `local(${name})`, scope);
  return found && { ...found, name, weight: weight === "bold" ? 700 : Number(weight) || undefined, style };
}

function find(url: string, scope: Scope): CardFile | undefined {
  const { rendering } = scope;
  const { language } = rendering.page;
  const copy = rendering.wants.values().filter((job) => job.type === "picture" && "width" in job)
    .find(({ path }) => urlOfFile(language, path) === url);
  const file = copy?.file ?? fileAt(url, scope);
  const digest = file && rendering.ask(queries.digest, file);
  if (file && digest) return { url, file, digest, variant: copy };
  const hint = "a card can have only the site's own pictures and fonts";
  warn(scope, undefined, `the social card is drawn without ${url.slice(0, 200)}`, hint);
}

/** An attribute has been given the base path, and the text of a `<style>` has not. */
function fileAt(url: string, { rendering, page }: Scope): string | undefined {
  const { origin, root } = rendering.page.language;
  const own = url.startsWith(origin + root) ? url.slice(origin.length) : url;
  if (isAbsoluteURL(own)) return undefined;
  const { path } = splitURL(own);
  return (path.startsWith(root) ? [path.slice(root.length - 1), path] : [path])
    .map((each) => rendering.ask(queries.link, page.id, decodePath(each), "markdown", "").file).find(Boolean);
}
