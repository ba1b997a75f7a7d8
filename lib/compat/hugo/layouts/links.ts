/** Checks the addresses that layouts and render hooks write. They stay as they are written. */
import type { Place } from "../../../diagnostic.ts";
import type { LinkUse } from "../../../render/jobs/jobs.ts";
import { defineQueries, ofModel } from "../../../render/jobs/query.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { fileOf, urlOfFile } from "../../../site/addresses/urls.ts";
import { isIgnoredLink } from "../../../site/page.ts";
import { hash } from "../../../text/hash.ts";
import { decodeReferences } from "../../../text/html.ts";
import { attributeOf, tokensOf } from "../../../text/html_tokens.ts";
import { remember } from "../../../text/memo.ts";
import { decodePath } from "../../../text/urls.ts";

export const linkQueries = defineQueries({
  /** One query for all of a page's links, of which a menu may have thousands. */
  paths: ofModel(
    ({ site: { claims } }) =>
      hash([...claims].map(([path, claim]) => claim.type === "copy" ? path + claim.file : path).join("\0")),
    { isKept: true },
  ),
});

/** It may find too many, in a script or in text. Only a page with a doubtful one is read by its tokens. */
const ADDRESS = /\s(?:href|src)=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;
/** Stands for the host of a site that names none. */
const NO_HOST = "https://site.invalid";

type Target = Pick<LinkUse, "path" | "fragment">;

/** For HTML whose links have been checked where they were typed. */
export function vouchForLinks(html: string, { located }: Rendering): void {
  for (const url of addressesIn(html)) located.add(url);
}

/** What has written some HTML: a layout, or a hook for the text at a place in the page with that output path. */
type Writer = { readonly layout: string } | Place & { readonly path: string };

/** A layout's links are traced to their places later, if they are dead. */
export function checkLinks(html: string, rendering: Rendering, writer: Writer): void {
  const { page, located, links, job, renderer: { scratch } } = rendering;
  const [place, layout] = "layout" in writer ? [undefined, writer.layout] : [writer];
  const here = place?.path ?? job.path;
  const doubtful = new Map<string, Target>();
  const sure = remember(scratch, `go links ${page.language.code}`, () => new Set()) as Set<string>;
  rendering.ask(linkQueries.paths);
  for (const url of addressesIn(html)) {
    if (sure.has(url) || (!place && located.has(url))) continue;
    if (url[0] === "#" && html.includes(` id="${url.slice(1)}"`)) continue;
    const target = doubtAbout(url, here, sure, rendering);
    if (!target || isIgnoredLink(url, page)) continue;
    // TSX checks its own.
    if (place || !links.some((each) => each.typed === url)) doubtful.set(url, target);
  }
  if (!doubtful.size) return;
  for (const tag of tokensOf(html)) {
    const typed = tag.type === "open" ? attributeOf(tag, "href") ?? attributeOf(tag, "src") ?? "" : "";
    const target = doubtful.get(typed);
    // A sprite's symbols may be put into the page by a script.
    if (!target || tag.name === "use") continue;
    doubtful.delete(typed);
    const origin = place ? { file: place.file, line: place.line } : {
      file: job.type === "404" ? layout : page.source?.file ?? layout,
      spellings: spellingsOf(typed, rendering),
    };
    links.push({
      typed,
      kind: tag.name === "img" ? "image" : "link",
      severity: "warning",
      ...target,
      ...origin,
    });
  }
}

function addressesIn(html: string): string[] {
  const found: string[] = [];
  for (let match; (match = ADDRESS.exec(html));) {
    found.push(decodeReferences(match[1] ?? match[2] ?? match[3]));
  }
  return found;
}

/**
 * Undefined for an address that is outside the site, or sure to be in it.
 *
 * @param sure Takes those of which that holds in every page.
 */
function doubtAbout(url: string, here: string, sure: Set<string>, rendering: Rendering): Target | undefined {
  const { page: { language: { origin } }, renderer: { site: { claims } } } = rendering;
  const hasHost = /^(\/\/|[a-z][\w+.-]*:)/i.test(url);
  if (!url || url === "#" || (hasHost && !url.startsWith(origin || NO_HOST))) return undefined;
  const target = targetOf(url, here, rendering);
  if (!target) return undefined;
  const { path = "", fragment } = target;
  const claim = claims.get(path) ?? claims.get(`${path}/index.html`);
  if (claim?.type === "copy" && claim.onDemand) rendering.want({ path, type: "copy", file: claim.file });
  else if (claim && !fragment && (hasHost || url[0] === "/")) sure.add(url);
  return fragment || !(claim || rendering.wants.has(path)) ? target : undefined;
}

function targetOf(typed: string, here: string, { page: { language } }: Rendering): Target | undefined {
  const origin = language.origin || NO_HOST;
  const url = URL.parse(typed.trim(), origin + urlOfFile(language, here));
  if (url?.origin !== origin) return undefined;
  const fragment = decodePath(url.hash.slice(1));
  if (`${url.pathname}/`.startsWith(language.root)) {
    const route = decodePath(url.pathname.slice(language.root.length)).replace(/\/+/g, "/").replace(
      /^\//,
      "",
    );
    return { path: fileOf(language, route.normalize()), fragment };
  }
  // With the host it may well mean another site there.
  return typed.startsWith(origin) ? undefined : { fragment };
}

/** `relURL` and `absURL` put the site's address before what was typed. */
function spellingsOf(url: string, { page: { language: { origin, root } } }: Rendering): string[] {
  const path = url.startsWith(origin) ? url.slice(origin.length) : url;
  const route = path.startsWith(root) ? path.slice(root.length) : path;
  return [...new Set([url, path, `/${route}`, route])].filter(Boolean);
}
