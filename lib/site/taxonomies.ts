import type { Settings } from "../project/settings/settings.ts";
import { toNumber } from "../text/fields.ts";
import { remember } from "../text/memo.ts";
import { inCodePoints, isUnspellable, sanitizePath } from "./addresses/urls.ts";
import { comparePages } from "./order.ts";
import { arrangeList, type PageTree } from "./page_tree.ts";
import type { Page } from "./site.ts";

/** Adds a page for each taxonomy and term, and lists under each term the pages that name it. */
export function addTaxonomies(tree: PageTree): void {
  const { taxonomies, disabledKinds, termsOfUnrendered } = tree.language.settings;
  if (disabledKinds.includes("taxonomy") && disabledKinds.includes("term")) return;
  const classified = tree.pages.filter(({ fields }) =>
    fields.terms.length && (termsOfUnrendered || fields.render !== "never")
  );
  const lists = taxonomies.flatMap((name) => {
    const known = tree.byPath.get(name);
    if (known?.kind === "taxonomy") return known;
    // A page that has a taxonomy's name keeps its address, unless the taxonomy is in use.
    const isUsed = classified.some(({ fields }) => fields.terms.some(([taxonomy]) => taxonomy === name));
    return known && !isUsed ? [] : tree.imply("taxonomy", name);
  });

  const termOf = termFinder(tree);
  for (const page of classified) {
    const named = page.fields.terms.flatMap(([taxonomy, names]) =>
      names.map((name) => name.trim()).filter(Boolean).flatMap((name) => termOf(taxonomy, name) ?? [])
    );
    page.terms = [...new Set(named)];
    if (page.fields.list === "never") continue;
    for (const term of page.terms) term.children.push(page);
  }

  for (const term of tree.pages.filter(({ kind }) => kind === "term")) {
    const key = `${term.parent!.path}_weight`;
    const weightOf = (page: Page): number => toNumber(page.fields.params[key]) ?? 0;
    arrangeList(term, (a, b) => weightOf(a) - weightOf(b) || comparePages(a, b));
  }
  for (const list of lists) arrangeList(list);
}

/** Gives a term's page, which it adds on first use. Terms that have one address are one term. */
function termFinder(tree: PageTree): (taxonomy: string, name: string) => Page | undefined {
  const { language } = tree;
  const byAddress = new Map<string, Page | undefined>();
  for (const term of [...tree.held.keys(), ...tree.pages].filter(({ kind }) => kind === "term")) {
    byAddress.set(addressOf(term.typedPath, language.settings), tree.held.has(term) ? undefined : term);
  }
  const find = (taxonomy: string, name: string): Page | undefined => {
    const spelt = addressable(name, language.settings);
    const typedPath = `${taxonomy}/${spelt}`;
    return remember(byAddress, addressOf(typedPath, language.settings), () => {
      const term = tree.add({ kind: "term", language, typedPath });
      if (term && (spelt !== name || name.includes("/"))) term.title = term.fields.title ?? name;
      return term;
    });
  };
  const byName = new Map<string, Page | undefined>();
  return (taxonomy, name) => remember(byName, `${taxonomy}/${name}`, () => find(taxonomy, name));
}

function addressOf(path: string, settings: Settings): string {
  return sanitizePath(path, settings).toLowerCase().normalize();
}

/** A term of which an address would keep nothing, such as "?" or "..", is spelt in code points. */
function addressable(name: string, settings: Settings): string {
  const spell = (part: string): string => isUnspellable(part, settings) ? inCodePoints(part) : part;
  const parts = name.split(/[/\\]/).filter(Boolean).map(spell);
  return parts.join("/") || inCodePoints(name);
}
