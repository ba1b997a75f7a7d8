/** Pages and sites as a template's values. Their types have methods that give each other, so the run holds those. */
import type { Language } from "../../../project/languages.ts";
import type { Page } from "../../../site/site.ts";
import { remember } from "../../../text/memo.ts";
import { GoObject, type List, type Value } from "../go/template/values.ts";
import { running, standIn } from "../run.ts";

const objects = new WeakMap<Page, GoObject>();
const lists = new WeakMap<readonly Page[], List>();

export function pageObject(page: Page): GoObject {
  return remember(objects, page, () => GoObject.of(running().types.page, page));
}

export function optionalPage(page: Page | undefined): Value {
  return page && pageObject(page);
}

/** One that is missing may be among those that only Hugo makes, from a theme's content or a Go adapter. */
export function foundPage(page: Page | undefined): Value {
  return page ? pageObject(page) : standIn(undefined);
}

export function pageList(pages: readonly Page[]): List {
  return remember(lists, pages, () => pages.map(pageObject));
}

export function pageOf(value: Value): Page | undefined {
  return GoObject.unwrap(
    running().types.page,
    value instanceof GoObject ? value.type.standsFor?.() ?? value : value,
  );
}

export function siteObject(language: Language): GoObject {
  return GoObject.of(running().types.site, language);
}
