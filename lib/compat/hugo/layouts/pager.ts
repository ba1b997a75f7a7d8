/** Hugo's `.Paginate` and `.Paginator`. */
import { type Job, pagerRoute } from "../../../render/jobs/jobs.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import { fileOf, urlOf } from "../../../site/addresses/urls.ts";
import type { Page } from "../../../site/site.ts";
import { remember } from "../../../text/memo.ts";
import { cannotConvert, toInt, toList } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { callFunction } from "../go/template/execute.ts";
import { member } from "../go/template/members.ts";
import { GoObject, type GoType, isNil, type List, type Value } from "../go/template/values.ts";
import { running } from "../run.ts";
import { aliasJob } from "./site_files.ts";

interface Pagination {
  /** The pages, each with the key of its group if they came in groups. */
  readonly items: readonly { readonly page: Value; readonly group?: Value }[];
  readonly size: number;
  readonly pagers: Pager[];
  urlOf(number: number): string;
}

interface Pager {
  readonly all: Pagination;
  readonly number: number;
}

const PAGER: GoType<Pager> = {
  name: "*page.Pager",
  methods: {
    First: ({ all }) => pagerAt(all, 1),
    HasNext: ({ all, number }) => number < all.pagers.length,
    HasPrev: ({ number }) => number > 1,
    Last: ({ all }) => pagerAt(all, all.pagers.length),
    Next: ({ all, number }) => pagerAt(all, number + 1),
    NumberOfElements: (pager) => itemsOf(pager).length,
    PageGroups: groupsOf,
    PageNumber: ({ number }) => number,
    Pagers: ({ all }) => all.pagers.map((pager) => GoObject.of(PAGER, pager)),
    PagerSize: ({ all }) => all.size,
    Pages: (pager) => itemsOf(pager).filter(({ group }) => !group).map(({ page }) => page),
    PageSize: ({ all }) => all.size,
    Prev: ({ all, number }) => pagerAt(all, number - 1),
    String: ({ number }) => `Pager ${number}`,
    TotalNumberOfElements: ({ all }) => all.items.length,
    TotalPages: ({ all }) => all.items.length ? all.pagers.length : 0,
    URL: ({ all, number }) => all.urlOf(number),
  },
};

const made = new WeakMap<Rendering, Map<Page, Value>>();

/** As in Hugo, the first call for a page decides, and all later ones get its result. */
export function paginate(page: Page, listOf: () => Value, size: Value): Value {
  const { scope: { rendering }, session } = running();
  session.dependsOn("file");
  if (page.kind === "page") throw new CallError("only a list can be paginated, and this is a regular page");
  return remember(remember(made, rendering, () => new Map()), page, () => {
    const each = isNil(size) ? page.language.settings.pagerSize : toInt(size);
    if (each < 1) throw cannotConvert(size, "a number of pages above 0");
    return partedList(page, toList(listOf()), each, rendering);
  });
}

function partedList(page: Page, list: List, size: number, rendering: Rendering): Value {
  const { job, format } = rendering;
  const { language } = page;
  const items = list.flatMap((item) =>
    item instanceof GoObject && item.type.name === "page.PageGroup"
      ? toList(item).map((page) => ({ page, group: item }))
      : { page: item }
  );
  const route = page.outputs.find((output) => output.format === format)?.route ?? page.route;
  const [, folder, file] = format.name === "html" ? ["", route, ""] : /^(.*?)([^/]*)$/.exec(route)!;
  const routeOf = (number: number): string => pagerRoute(folder, number, language.settings) + file;
  const all: Pagination = {
    items,
    size,
    pagers: [],
    urlOf: (number) => urlOf(language, number > 1 ? routeOf(number) : route),
  };
  for (let number = 1; number <= Math.max(1, Math.ceil(items.length / size)); number++) {
    all.pagers.push({ all, number });
  }
  const isOwn = job.type === "page" && job.page === page.id;
  if (isOwn && !job.pager) {
    const others = all.pagers.slice(1)
      .map(({ number }): Job => ({ ...job, path: fileOf(language, routeOf(number)), pager: number }));
    const hasAlias = format.isHTML && language.settings.pagerAlias;
    if (hasAlias) {
      rendering.want(aliasJob(fileOf(language, routeOf(1)), page, rendering.renderer.site.project));
    }
    for (const other of others) rendering.want(other);
  }
  return pagerAt(all, (isOwn && job.pager) || 1);
}

function pagerAt({ pagers }: Pagination, number: number): Value {
  return pagers[number - 1] && GoObject.of(PAGER, pagers[number - 1]);
}

function itemsOf({ all: { items, size }, number }: Pager): Pagination["items"] {
  return items.slice((number - 1) * size, number * size);
}

function groupsOf(pager: Pager): List {
  const run = running();
  const groups = Map.groupBy(itemsOf(pager).filter(({ group }) => group), ({ group }) => group);
  return [...groups].map(([group, items]) =>
    callFunction("collections.Group", [member(group, "Key", [], run), items.map(({ page }) => page)], run)
  );
}
