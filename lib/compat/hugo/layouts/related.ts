/** Hugo's `.Related`, among the pages of any list. */
import type { RelatedIndex } from "../../../project/settings/related.ts";
import { compareDates, compareText } from "../../../site/order.ts";
import { publishedOf, valuesOf } from "../../../site/shape/related.ts";
import type { Page } from "../../../site/site.ts";
import { memoize, remember } from "../../../text/memo.ts";
import { cannotConvert, toList, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { member } from "../go/template/members.ts";
import { entry, isDict, type List, type Methods, toParams, type Value } from "../go/template/values.ts";
import { pageObject, pageOf } from "../objects/wrappers.ts";
import { running } from "../run.ts";

export const RELATED_METHODS: Methods<List> = {
  Related: (list, options) => related(list, isDict(options) ? options : { document: options }),
  RelatedIndices: (list, document, ...indices) => related(list, { document, indices }),
  RelatedTo: (list, ...namedSlices) => related(list, { namedSlices }),
};

const indexesOf = memoize((_: List) => new Map<RelatedIndex, Map<string, Page[]>>());
const keywordsOf = memoize((_: Page) => new Map<RelatedIndex, string[]>());

function related(list: List, given: Record<string, Value>): List {
  const run = running(), options = toParams(given);
  const document = entry(options, "document"), page = pageOf(document);
  if (document && !page) throw cannotConvert(document, "a page");
  const { threshold, includeNewer, indices } = run.scope.page.language.settings.related;
  const indexNamed = (name: Value): RelatedIndex => {
    const found = indices.find((each) => each.name === toText(name).toLowerCase());
    if (!found) throw new CallError(`related.indices has no index "${toText(name)}"`);
    return found;
  };
  const chosen = toList(entry(options, "indices")).map(indexNamed);
  const searches = [
    ...page
      ? (chosen.length ? chosen : indices).map((index) => ({ index, words: wordsOf(page, index) }))
      : [],
    ...toList(entry(options, "namedSlices")).map((pair) => {
      const index = indexNamed(member(pair, "Key", [], run));
      const words = toList(member(pair, "Values", [], run)).flat().map(toText);
      return { index, words: index.toLower ? words.map((word) => word.toLowerCase()) : words };
    }),
  ];
  const published = page && !includeNewer ? publishedOf(page) : undefined;
  const scores = new Map<Page, { weight: number; matches: number }>();
  for (const { index, words } of searches.filter(({ index }) => index.weight)) {
    const holders = remember(indexesOf(list), index, () => holdersIn(list, index));
    for (const other of words.flatMap((word) => holders.get(word) ?? [])) {
      if (other === page || (published && compareDates(publishedOf(other), published) < 0)) continue;
      const score = remember(scores, other, () => ({ weight: 0, matches: 0 }));
      score.weight += index.weight;
      score.matches++;
    }
  }
  const weights = indices.map(({ weight }) => weight);
  const [least, most] = [Math.min(0, ...weights), Math.max(0, ...weights)];
  run.budget.spend(scores.size);
  return [...scores].filter(([, { weight, matches }]) =>
    Math.round((Math.trunc(weight / matches) - least) / (most - least) * 100) >=
      Math.trunc(threshold / matches)
  ).sort(([a, first], [b, second]) =>
    second.weight - first.weight || compareDates(publishedOf(a), publishedOf(b)) ||
    compareText(a.title, b.title, a.language)
  ).map(([other]) => pageObject(other));
}

function wordsOf(page: Page, index: RelatedIndex): string[] {
  return remember(keywordsOf(page), index, () => valuesOf(page, index));
}

function holdersIn(list: List, index: RelatedIndex): Map<string, Page[]> {
  const holders = new Map<string, Page[]>();
  const pages = list.flatMap((each) => pageOf(each) ?? []).filter((page) => wordsOf(page, index).length);
  for (const page of pages) {
    for (const word of wordsOf(page, index)) remember(holders, word, () => []).push(page);
  }
  for (const [word, { length }] of holders) {
    if (Math.ceil(length / pages.length * 100) > index.cardinalityThreshold) holders.delete(word);
  }
  return holders;
}
