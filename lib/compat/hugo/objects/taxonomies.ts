/** A taxonomy of `.Site.Taxonomies`, and its terms. */
import { queries } from "../../../render/jobs/queries.ts";
import { compareText } from "../../../site/order.ts";
import type { Page } from "../../../site/site.ts";
import { nameOf } from "../../../text/paths.ts";
import { toText } from "../go/template/convert.ts";
import { GoObject, type GoType, type List, type Value } from "../go/template/values.ts";
import { ask, running } from "../run.ts";
import { pageList, pageObject } from "./wrappers.ts";

/** A term with its pages, as which it also counts. */
const TERM: GoType<Page> = {
  name: "page.WeightedPages",
  underlying: pagesOfTerm,
  methods: {
    Count: (term) => pagesOfTerm(term).length,
    Name: keyOf,
    Page: (term) => pageObject(term),
    Pages: pagesOfTerm,
    Term: keyOf,
    WeightedPages: pagesOfTerm,
  },
};

const TAXONOMY: GoType<Page> = {
  name: "page.Taxonomy",
  underlying: ({ id }) => Object.fromEntries(termsOf(id).map((term) => [keyOf(term), termObject(term)])),
  methods: {
    Alphabetical: (taxonomy) => alphabetical(taxonomy).map(termObject),
    ByCount: (taxonomy) =>
      alphabetical(taxonomy).sort((a, b) => pagesOfTerm(b).length - pagesOfTerm(a).length).map(termObject),
    Count: (taxonomy, key) => termNamed(taxonomy, key).flatMap(pagesOfTerm).length,
    Get: (taxonomy, key) => termNamed(taxonomy, key).map(termObject).at(0),
    Page: (taxonomy) => pageObject(taxonomy),
  },
};

export function termsObject(taxonomy: Page): GoObject {
  return GoObject.of(TAXONOMY, taxonomy);
}

function termObject(term: Page): GoObject {
  return GoObject.of(TERM, term);
}

function keyOf({ typedPath }: Page): string {
  return nameOf(typedPath).toLowerCase();
}

function pagesOfTerm({ id }: Page): List {
  return pageList(ask(queries.children, id));
}

function alphabetical({ id, language }: Page): Page[] {
  return termsOf(id).toSorted((a, b) => compareText(keyOf(a), keyOf(b), language));
}

function termNamed({ id }: Page, key: Value): Page[] {
  const name = toText(key).toLowerCase();
  return ask(queries.children, id).filter((term) => keyOf(term) === name || nameOf(term.path) === name);
}

/** For a layout, a term that has a file and no pages is none. */
function termsOf(taxonomy: string): readonly Page[] {
  const terms = ask(queries.children, taxonomy);
  const { goLayouts } = running().scope.page.language.settings;
  return goLayouts ? terms.filter(({ id, source }) => !source || ask(queries.children, id).length) : terms;
}
