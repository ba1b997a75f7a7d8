/** What a page has for layouts beyond what it has for shortcodes. */
import { queries } from "../../../render/jobs/queries.ts";
import type { Page } from "../../../site/site.ts";
import { titleCase } from "../../../text/title_case.ts";
import { isWithin, nameOf } from "../../../text/paths.ts";
import { toText } from "../go/template/convert.ts";
import { callFunction, execute } from "../go/template/execute.ts";
import { type GoType, type Methods, safeHTML, type Value } from "../go/template/values.ts";
import { PAGE } from "../objects/page.ts";
import { languages } from "../objects/site.ts";
import { pageList, pageObject, pageOf } from "../objects/wrappers.ts";
import { goQueries } from "../queries.ts";
import { ask, remark, running } from "../run.ts";
import { load } from "../template_files.ts";
import { member } from "../go/template/members.ts";
import { LAYOUT_CONTENT } from "./content_methods.ts";
import { gitInfoOf } from "./git_info.ts";
import { fixedKindOf, fixedPage } from "./fixed_pages.ts";
import { findNamed, wantedBy } from "./lookup.ts";
import { paginate } from "./pager.ts";

const METHODS: Methods<Page> = {
  ...PAGE.methods,
  ...LAYOUT_CONTENT,
  GitInfo: gitInfoOf,
  HasMenuCurrent(page, menu, entry) {
    const above = pageOf(member(entry, "Page", [], running()));
    const isBelow = above?.kind === "section" && above !== page && isWithin(above.path, page.path);
    return isBelow || PAGE.methods.HasMenuCurrent(page, menu, entry);
  },
  LinkTitle: (page) => page.fields.linkTitle ?? titleOf(page),
  Name: (page) => page.kind === "term" ? nameOf(page.typedPath) : titleOf(page),
  Paginate: (page, list, size = undefined) => paginate(page, () => list, size),
  Paginator: (page, size = undefined) => paginate(page, () => usualPages(page), size),
  Render: render,
  Title: titleOf,
};

/** What differs for a page that the model has not. */
const OF_FIXED: Methods<Page> = {
  AllTranslations: (page) => inAllLanguages(page).map(pageObject),
  Ancestors: (page) => [homeObject(page)],
  CurrentSection: homeObject,
  Data: (page) => ({ Pages: listedPages(page) }),
  FirstSection: homeObject,
  IsNode: () => true,
  IsPage: () => false,
  IsTranslated: (page) => inAllLanguages(page).length > 1,
  Kind: fixedKindOf,
  Next: () => undefined,
  Pages: listedPages,
  Paginate: (page, list, size = undefined) => paginate({ ...page, kind: "home" }, () => list, size),
  Paginator: (page, size = undefined) => paginate({ ...page, kind: "home" }, () => [], size),
  Parent: homeObject,
  Prev: () => undefined,
  RegularPages: ({ language }) => pageList(ask(queries.pages, language.code)),
  Resources: () => [],
  Sections: () => [],
  Translations: (page) => inAllLanguages(page).filter((each) => each !== page).map(pageObject),
};

export const LAYOUT_PAGE: GoType<Page> = {
  name: PAGE.name,
  methods: {
    ...METHODS,
    ...Object.fromEntries(
      Object.entries(OF_FIXED).map(([name, method]) => [
        name,
        (page: Page, ...args: Value[]) => (fixedKindOf(page) ? method : METHODS[name])(page, ...args),
      ]),
    ),
  },
};

/** A page with a file has no title but that of its front matter. */
export function titleOf(page: Page): string {
  const { fields, source, kind, typedPath, language } = page;
  if (fields.title !== undefined || source) return fields.title ?? "";
  if (kind !== "section" && kind !== "taxonomy") return page.title;
  const { pluralizeTitles, capitalizeTitles, titleCaseStyle } = language.settings, name = nameOf(typedPath);
  const words = kind === "taxonomy"
    ? name.replaceAll("-", " ")
    : pluralizeTitles
    ? toText(callFunction("pluralize", [name], running()))
    : name;
  return capitalizeTitles ? titleCase(words, titleCaseStyle) : words;
}

function homeObject({ language }: Page): Value {
  return pageObject(ask(queries.home, language.code));
}

function inAllLanguages(page: Page): Page[] {
  return languages().map(({ code }) => fixedPage(fixedKindOf(page)!, ask(queries.home, code)));
}

function listedPages(page: Page): Value {
  const pages = ask(goQueries.listedPages, page.language.code);
  return pageList(fixedKindOf(page) === "sitemap" ? pages.filter(({ url }) => url) : pages);
}

function usualPages({ id, kind, language }: Page): Value {
  if (kind === "home") return pageList(ask(queries.pages, language.code));
  const children = ask(queries.children, id);
  return pageList(kind === "section" ? children.filter(({ kind }) => kind === "page") : children);
}

function render(page: Page, view: Value): Value {
  const run = running();
  const { rendering } = run.scope;
  const name = toText(view).toLowerCase();
  const found = findNamed(name, wantedBy(page, rendering.format), rendering.renderer.site.project);
  // Hugo passes over such a page, and themes count on that.
  if (!found) return remark(`there is no layout "${toText(view)}" for some pages, which are left out`) ?? "";
  const { template } = load(found.file, rendering);
  run.entered.add(template);
  return safeHTML(execute(template, pageObject(page), run).text);
}
