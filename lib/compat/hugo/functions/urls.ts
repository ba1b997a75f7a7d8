/** The functions of Hugo's `urls` that know the site's address. */
import { refer } from "../../../render/prose/links.ts";
import type { Page } from "../../../site/site.ts";
import { isAbsoluteURL } from "../../../text/urls.ts";
import type { Namespace } from "../go/template/context.ts";
import { cannotConvert, toText } from "../go/template/convert.ts";
import { member } from "../go/template/members.ts";
import { isDict, toParams, type Value } from "../go/template/values.ts";
import { pageOf } from "../objects/wrappers.ts";
import { type Run, running } from "../run.ts";

export const URLS: Namespace<Run> = {
  AbsLangURL: (path) => absolute(toText(path), true),
  AbsURL: (path) => absolute(toText(path), false),
  Ref: (from, target) => referTo(target, pageFrom(from), true),
  RelLangURL: (path) => relative(toText(path), true),
  RelRef: (from, target) => referTo(target, pageFrom(from), false),
  RelURL: (path) => relative(toText(path), false),
};

/** @param target A path, or a map of `path`, `lang` and `outputFormat`. */
export function referTo(target: Value, page: Page, absolute: boolean): string {
  const { scope, call } = running();
  const { path, lang, outputformat } = isDict(target) ? toParams(target) : toParams({ path: target });
  const options = {
    language: toText(lang) || undefined,
    format: toText(outputformat) || undefined,
    absolute,
  };
  return refer(toText(path), options, call.line, { ...scope, page });
}

/** A page, or a shortcode's. */
function pageFrom(value: Value): Page {
  const page = pageOf(member(value, "Page", [], running()));
  if (!page) throw cannotConvert(value, "a page");
  return page;
}

/** A path with a slash at its start is from the host's root, and any other from the site's. */
function relative(typed: string, inLanguage: boolean): string {
  const { origin, root, prefix } = running().scope.page.language;
  const isOwn = origin !== "" && typed.startsWith(origin + root);
  if (isAbsoluteURL(typed) && !isOwn) return typed;
  const path = isOwn ? typed.slice((origin + root).length) : typed;
  const rest = path.replace(/^\.?\//, "");
  const folder = inLanguage && !`${rest}/`.startsWith(prefix) ? prefix : "";
  return (path.startsWith("/") ? "/" : root || "/") + folder + rest;
}

function absolute(typed: string, inLanguage: boolean): string {
  return isAbsoluteURL(typed) ? typed : running().scope.page.language.origin + relative(typed, inLanguage);
}
