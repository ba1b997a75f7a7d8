import type { Pager } from "../../contract/views.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import type { Page } from "../../site/site.ts";
import { pagerRoute } from "../jobs/jobs.ts";
import type { CurrentFile, Dependencies } from "../jobs/roles.ts";

/** The first part asks for the others. Outside the page's own HTML there is only one, which has all. */
export function paginate<Item>(
  all: readonly Item[],
  size: number | undefined,
  page: Page,
  rendering: CurrentFile & Dependencies,
): Pager<Item> {
  const { job } = rendering;
  const { language, route } = page;
  const isOwn = job.type === "page" && job.page === page.id && job.format === "html";
  const wanted = isOwn ? size ?? language.settings.pagerSize : all.length;
  const each = Math.max(1, Math.floor(Math.min(wanted, all.length)) || 1);
  const number = (isOwn && job.pager) || 1;
  const total = Math.max(1, Math.ceil(all.length / each));
  const routeOf = (part: number): string => pagerRoute(route, part, language.settings);
  if (isOwn && number === 1 && total > 1) {
    if (language.settings.pagerAlias) {
      rendering.want({ path: fileOf(language, routeOf(1)), type: "alias", page: page.id });
    }
    for (let pager = 2; pager <= total; pager++) {
      rendering.want({ ...job, path: fileOf(language, routeOf(pager)), pager });
    }
  }
  const urlOfPart = (part: number): string => part <= 1 ? page.url : urlOf(language, routeOf(part));
  return {
    items: all.slice((number - 1) * each, number * each),
    number,
    total,
    previous: number > 1 ? urlOfPart(number - 1) : undefined,
    next: number < total ? urlOfPart(number + 1) : undefined,
    urlOf: urlOfPart,
  };
}
