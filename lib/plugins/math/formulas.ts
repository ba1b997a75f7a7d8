/** TeX to MathML, through Temml. */
import { messageOf } from "../../diagnostic.ts";
import { type ComponentChildren, h } from "../../preact.ts";
import type { Scope } from "../../render/jobs/rendering.ts";
import { warn } from "../../render/jobs/roles.ts";
import { paramOf } from "../../site/page.ts";
import { raw } from "../../template/html.ts";
import { remember } from "../../text/memo.ts";
import { type Formula, splitFormulas } from "./delimited.ts";
import { Equations, idOf, REFERENCE } from "./equations.ts";
import { initialMacros } from "./mathjax.ts";
import { loadTemml } from "./temml.ts";

/** By the page's document. */
const equationsOf = new WeakMap<object, Equations>();

/** What cannot be read stays TeX, with a warning. */
export function renderMath(formula: Formula, line: number, scope: Scope, align?: string): ComponentChildren {
  const { rendering, page, isExcerpt } = scope;
  const { tex, display } = formula;
  const temml = rendering.need("temml", loadTemml);
  if (!temml) return undefined;
  const document = rendering.ownDocuments.get(page) ?? rendering.documents.get(page);
  const read = (): Equations =>
    new Equations(document?.blocks ?? [], initialMacros(paramOf(page, "mathJaxInitialize")), temml);
  // An empty document may be that of many pages, each with macros of its own.
  const equations = document?.blocks.length ? remember(equationsOf, document, read) : read();

  for (const [whole, eq, label] of tex.matchAll(REFERENCE)) {
    if (!equations.labels.has(label.trim())) {
      const hint = "a label counts only on this page, in an equation that has a number or a \\tag";
      warn(scope, line, `no equation has the label "${label}"`, hint);
    } else if (whole === tex.trim()) {
      const href = `${isExcerpt ? page.url : ""}#${encodeURIComponent(idOf(label))}`;
      return h("a", { href }, equations.textOfReference(label, Boolean(eq)));
    }
  }
  let children: ComponentChildren = h("code", null, tex);
  try {
    const mathML = equations.toMathML(formula, line, !isExcerpt);
    // It has only defined macros.
    if (/^<math[^<>]*>(<mrow><\/mrow>)?<\/math>$/.test(mathML)) return undefined;
    rendering.assets.add("math");
    children = raw(mathML);
  } catch (error) {
    const reason = messageOf(error).split("\n")[0].replace(/ at (position|end of input).*/, "").trim();
    warn(scope, line, `the formula cannot be read: ${reason}`);
  }
  return h(rendering.components.Formula, { tex, display, align, children });
}

/** The text of a math fence or shortcode. */
export function renderMathText(
  typed: string,
  line: number,
  scope: Scope,
  align?: string,
): ComponentChildren[] {
  return splitFormulas(typed).map((part) =>
    typeof part === "string" ? part : renderMath(part, line, scope, align)
  );
}
