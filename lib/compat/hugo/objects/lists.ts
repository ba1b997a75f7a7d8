/** The methods of lists of pages, resources and menu entries, whichever function has made the list. */
import { queries } from "../../../render/jobs/queries.ts";
import { comparePages, compareText, compareWeights } from "../../../site/order.ts";
import { glob } from "../../../text/glob.ts";
import { areEqual, compare } from "../go/functions/compare.ts";
import { toInt, toText } from "../go/template/convert.ts";
import { callFunction } from "../go/template/execute.ts";
import { member } from "../go/template/members.ts";
import { isDict, isNil, type List, type Methods, type Value } from "../go/template/values.ts";
import { ask, running } from "../run.ts";
import { pageList, pageOf } from "./wrappers.ts";

type Key = (item: Value) => Value;

export const LIST_METHODS: Methods<List> = {
  ByDate: (list) => sorted(list, field("Date")),
  ByExpiryDate: (list) => sorted(list, field("ExpiryDate")),
  ByLanguage: (list) =>
    sorted(
      sorted(sorted(list, field("LinkTitle")), field("Date"), -1),
      (page) => field("Weight")(field("Language")(page)),
    ),
  ByLastmod: (list) => sorted(list, field("Lastmod")),
  ByLength: (list) => sorted(list, field("Len")),
  ByLinkTitle: (list) => sorted(list, field("LinkTitle")),
  ByName: (list) => sorted(list, field("Name")),
  ByParam: (list, key) => sorted(list, field("Param", key)),
  ByPublishDate: (list) => sorted(list, field("PublishDate")),
  ByTitle: (list) => sorted(list, field("Title")),
  ByType: (list, type) => list.filter((each) => field("ResourceType")(each) === toText(type)),
  ByWeight: (list) => list.toSorted(byWeight),
  Contains: (list, item) => list.some((each) => areEqual(each, item)),
  Count: (list, item) => list.filter((each) => areEqual(each, item)).length,
  Get: (list, name) =>
    likeliest(
      list.filter((each) => namesOf(each).some((own) => own.toLowerCase() === bare(name).toLowerCase())),
      name,
    ),
  GetMatch: (list, pattern) => likeliest(matching(list, pattern), pattern),
  GroupBy: (list, name, order = "asc") =>
    grouped(ordered(list, field(toText(name)), order), field(toText(name))),
  GroupByDate: byDate(field("Date")),
  GroupByExpiryDate: byDate(field("ExpiryDate")),
  GroupByLastmod: byDate(field("Lastmod")),
  GroupByParam: (list, key, order = "asc") => {
    const keyOf = field("Param", key);
    return grouped(ordered(list.filter((page) => !isNil(keyOf(page))), keyOf, order), keyOf);
  },
  GroupByParamDate: (list, key, layout, order = "desc") => {
    const dateOf: Key = (page) =>
      callFunction("time.AsTime", [field("Param", key)(page) ?? "0001-01-01"], running());
    return byDate(dateOf)(list, layout, order);
  },
  GroupByPublishDate: byDate(field("PublishDate")),
  Len: (list) => list.length,
  Limit: (list, count) => list.slice(0, Math.max(0, toInt(count))),
  Match: matching,
  // Hugo counts from the end of a list, where the oldest page is.
  Next: (list, page) => beside(list, page, -1),
  Prev: (list, page) => beside(list, page, 1),
  Related: (list, options) => {
    const page = pageOf(isDict(options) ? options.document : options);
    return page ? pageList(ask(queries.related, page.id)).filter((each) => list.includes(each)) : [];
  },
  Reverse: (list) => list.toReversed(),
};

function field(name: string, ...args: Value[]): Key {
  return (item) => member(item, name, args, running());
}

/** Those that lack the key come last. */
function sorted(list: List, keyOf: Key, direction = 1): List {
  const { budget, scope: { page: { language } } } = running();
  budget.spend(list.length);
  const compareTexts = (a: string, b: string): number => compareText(a, b, language);
  return list.map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) =>
      Number(isNil(a.key)) - Number(isNil(b.key)) || direction * compare(a.key, b.key, compareTexts)
    )
    .map(({ item }) => item);
}

function ordered(list: List, keyOf: Key, order: Value): List {
  return sorted(list, keyOf, /^(desc|rev)/i.test(toText(order)) ? -1 : 1);
}

function byWeight(a: Value, b: Value): number {
  const [first, second] = [pageOf(a), pageOf(b)];
  if (first && second) return comparePages(first, second);
  return compareWeights(toInt(field("Weight")(a)), toInt(field("Weight")(b))) ||
    compare(field("Name")(a), field("Name")(b));
}

function byDate(dateOf: Key): (list: List, layout: Value, order?: Value) => List {
  return (list, layout, order = "desc") =>
    grouped(
      sorted(list, dateOf, /^(asc|rev)/i.test(toText(order)) ? 1 : -1),
      (page) => callFunction("time.Format", [layout, dateOf(page)], running()),
    );
}

/** Each run of pages that have one key. */
function grouped(list: List, keyOf: Key): List {
  const groups: [key: Value, pages: Value[]][] = [];
  for (const page of list) {
    const key = keyOf(page);
    if (!groups.length || !areEqual(groups.at(-1)![0], key)) groups.push([key, []]);
    groups.at(-1)![1].push(page);
  }
  return groups.map((group) => callFunction("collections.Group", group, running()));
}

function beside(list: List, page: Value, step: number): Value {
  const index = list.findIndex((each) => areEqual(each, page));
  return index < 0 ? undefined : list[index + step];
}

function bare(name: Value): string {
  return toText(name).replace(/^\.?\//, "");
}

/** Hugo also knows a resource by its name with hyphens for spaces. */
function namesOf(resource: Value): string[] {
  const name = bare(field("Name")(resource));
  return [name, name.replaceAll(" ", "-")];
}

/** Of names that differ only in letter case, the one that was typed. */
function likeliest(found: List, name: Value): Value {
  return found.find((each) => namesOf(each).includes(bare(name))) ?? found.at(0);
}

function matching(list: List, pattern: Value): List {
  const matches = glob(bare(pattern));
  return list.filter((each) => namesOf(each).some(matches));
}
