/** Guesses what a broken link was meant to be. A wrong guess is worse than none. */
import { anchorOf } from "../../markdown/heading_ids.ts";
import { statOf } from "../../project/file_system.ts";
import type { LinkUse } from "../../render/jobs/jobs.ts";
import { languageSiteOf } from "../../site/lookup.ts";
import type { Site } from "../../site/site.ts";
import { folderOf, isHidden, isWithin, nameOf, resolvePath, withoutExtension } from "../../text/paths.ts";
import { nearest, suggest } from "../../text/suggest.ts";
import { decodePath, relativeURL, splitURL } from "../../text/urls.ts";

const HOST = /^(www\.[\w.-]+|[\w.-]+\.(com|org|net|edu|gov|io|dev))(\/|$)/i;
const MAIL = /^[\w.+-]+@[\w-]+(\.[\w-]+)+$/;
const SOURCE = /\.(md|markdown)$/i;

export function hintForAnchor(fragment: string, ids: ReadonlySet<string>): string | undefined {
  const wanted = anchorOf(fragment, "github");
  const all = [...ids];
  const id = nearest(wanted, all.filter((each) => each[0] === wanted[0])) ??
    all.find((each) => wanted.length > 3 && each.startsWith(wanted));
  return id && suggest(`#${id}`);
}

export function hintForLink(link: LinkUse, site: Site): string | undefined {
  const wanted = decodePath(splitURL(link.typed).path).replace(/\/$/, "");
  if (MAIL.test(wanted)) return suggest(`mailto:${link.typed}`);
  if (HOST.test(wanted)) return suggest(`https://${link.typed}`);
  const isPath = SOURCE.test(wanted) || link.path === undefined;
  return heldBack(wanted, link, site) ?? unpublished(wanted, link, site) ??
    (isPath ? nearFile(wanted, link, site) : nearAddress(link, site));
}

/** Of the pages of that name that are held back, the one nearest to the link, and so in its language. */
function heldBack(wanted: string, { file = "", kind }: LinkUse, { held }: Site): string | undefined {
  const namesakes = [...held.keys()].filter((each) =>
    held.get(each) !== "resource" && isNamesake(each, wanted)
  );
  const source = kind === "link" ? closestTo(file, namesakes) : undefined;
  return source && `${source} is held back (${held.get(source)})`;
}

function unpublished(wanted: string, { file = "" }: LinkUse, { project }: Site): string | undefined {
  const path = resolvePath(folderOf(file), wanted);
  const isThere = path && !isHidden(path) && statOf(`${project.root}/${path}`)?.isFile;
  return isThere ? `${path} is on disk, but is not published` : undefined;
}

function nearFile(wanted: string, { file = "" }: LinkUse, site: Site): string | undefined {
  const files = [...site.project.sources, ...site.project.resources];
  const way = (to: string): string => relativeURL(`/${file}`, `/${to}`);
  const paths = files.map((each) => wanted.startsWith("/") ? `/${each.path}` : way(each.file));
  const namesake = closestTo(file, files.map((each) => each.file).filter((each) => isNamesake(each, wanted)));
  const path = typoTarget(wanted.replace(/^\.\//, ""), paths, site) ?? (namesake && way(namesake));
  return path && path !== wanted ? suggest(path) : undefined;
}

function nearAddress({ path, kind }: LinkUse, site: Site): string | undefined {
  const { claims, main } = site;
  const bare = (each: string): string => each.replace(/(^|\/)index\.html$/, "");
  const wanted = bare(path!);
  const addresses = [...claims.keys()].map(bare);
  // Many bundles have a "cover.png", and another page's is not the one that was meant.
  const isInReach = (each: string): boolean =>
    kind === "link" || isWithin(folderOf(each), wanted) || isWithin(folderOf(wanted), each);
  const namesakes = addresses.filter((each) => nameOf(each) === nameOf(wanted) && isInReach(each));
  // A page that a language lacks is likeliest to be the one at the top; not so that of some third language.
  const address = typoTarget(wanted, addresses, site) ??
    namesakes.find((each) => wanted.endsWith(`/${each}`)) ??
    onlyOne(namesakes);
  if (!address) return undefined;
  return suggest(`${main.language.root ? "/" : ""}${address}${claims.has(address) ? "" : "/"}`);
}

/** The path that differs from `wanted` by a mistake in one of its names. Another number is another file. */
function typoTarget(wanted: string, paths: readonly string[], { languageSites }: Site): string | undefined {
  const digitsOf = (path: string): string => path.replace(/\D+/g, " ").trim();
  const [folder, name] = [folderOf(wanted), nameOf(wanted)];
  const beside = paths.filter((each) => folderOf(each) === folder && digitsOf(each) === digitsOf(wanted));
  const otherName = nearest(name, beside.map(nameOf));
  if (otherName) return beside.find((each) => nameOf(each) === otherName);
  // The codes of languages are all a mistake away from each other.
  if (languageSiteOf(languageSites, folder.split("/")[0])) return undefined;
  const namesakes = paths.filter((each) => nameOf(each) === name);
  const otherFolder = nearest(folder, namesakes.map(folderOf));
  return namesakes.find((each) => folderOf(each) === otherFolder);
}

/** Whether two paths have one name, less the extension. A bundle has its folder's. */
function isNamesake(a: string, b: string): boolean {
  const stemOf = (path: string): string =>
    withoutExtension(nameOf(path.replace(/\/_?index(\.[\w-]+)+$/, ""))).toLowerCase();
  return stemOf(a) === stemOf(b);
}

function closestTo(file: string, others: readonly string[]): string | undefined {
  const stepsTo = (other: string): number => relativeURL(`/${file}`, `/${other}`).split("/").length;
  return others.toSorted((a, b) => stepsTo(a) - stepsTo(b)).at(0);
}

function onlyOne(candidates: readonly string[]): string | undefined {
  return candidates.length === 1 ? candidates[0] : undefined;
}
