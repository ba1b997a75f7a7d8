import { toNumber } from "../text/fields.ts";
import { remember } from "../text/memo.ts";
import { nameOf } from "../text/paths.ts";
import { comparePages } from "./order.ts";
import type { Page } from "./site.ts";
import { arrangeList, type Tree } from "./tree.ts";
import { sanitizePath } from "./urls.ts";

/** Adds a page for each taxonomy and term, and lists under each term the pages that name it. */
export function addTaxonomies(tree: Tree): void {
  const { language } = tree, { taxonomies, disabledKinds } = language.settings;
  if (disabledKinds.includes("taxonomy") && disabledKinds.includes("term")) return;
  const lists = taxonomies.map((name) => {
    const known = tree.byPath.get(name);
    if (known?.kind === "taxonomy") return known;
    // A page that has a taxonomy's name keeps its address, unless the taxonomy is in use.
    if (known && !tree.pages.some(({ fields }) => fields.terms.some(([taxonomy]) => taxonomy === name))) {
      return undefined;
    }
    tree.byPath.delete(name);
    return tree.add({ kind: "taxonomy", language, typedPath: name }, true);
  });

  // Terms that have one address are one term.
  const keyOf = (path: string): string => sanitizePath(path, language.settings).toLowerCase().normalize();
  const terms = new Map<string, Page | undefined>();
  for (const term of tree.held.keys()) if (term.kind === "term") terms.set(keyOf(term.typedPath), undefined);
  for (const term of tree.pages) if (term.kind === "term") terms.set(keyOf(term.typedPath), term);
  for (const page of tree.pages.filter(({ fields }) => fields.terms.length && fields.list !== "never")) {
    const own = page.fields.terms.flatMap(([taxonomy, names]) =>
      names.filter((name) => name.trim()).flatMap((name) => {
        const typedPath = `${taxonomy}/${addressable(name.trim(), keyOf)}`;
        return remember(terms, keyOf(typedPath), () => {
          const term = tree.add({ kind: "term", language, typedPath });
          if (term && nameOf(typedPath) !== name.trim()) term.title = term.fields.title ?? name;
          return term;
        }) ?? [];
      })
    );
    page.terms = [...new Set(own)];
    for (const term of page.terms) term.children.push(page);
  }

  for (const term of terms.values()) {
    const weightOf = (page: Page): number =>
      toNumber(page.fields.params[`${term!.parent!.path}_weight`]) ?? 0;
    if (term) arrangeList(term, (a, b) => weightOf(a) - weightOf(b) || comparePages(a, b));
  }
  for (const list of lists) if (list) arrangeList(list);
}

/** A term of which an address would keep nothing, such as "?" or "..", is spelt in code points. */
function addressable(name: string, keyOf: (path: string) => string): string {
  return name.split("/").filter(Boolean).map((part) =>
    /[^.]/.test(keyOf(part))
      ? part
      : [...part].map((character) => character.codePointAt(0)!.toString(16)).join("-")
  ).join("/") || "2f";
}
