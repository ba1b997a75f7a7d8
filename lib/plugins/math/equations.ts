/**
 * What the formulas of one page hand on to each other: macros, the numbers of equations, and labels. It is
 * worked out in the order of the text, which need not be that of the rendering.
 */
import type { Block } from "../../markdown/tree.ts";
import { nodesIn } from "../../markdown/walk.ts";
import { escapeHTML, textOfHTML } from "../../text/html.ts";
import { type Formula, splitFormulas } from "./delimited.ts";
import { forTemml, type Macros } from "./mathjax.ts";
import type { Temml } from "./temml.ts";

/** What a formula finds when its turn comes. */
interface Start {
  readonly macros: Macros;
  /** How many equations have a number already. */
  readonly count: number;
}

export const REFERENCE = /\\(eq)?ref\s*\{([^{}]*)\}/g;

const LABEL = /\\label\s*\{([^{}]*)\}/g;
const DEFINES = /newcommand|\\g?def|\\let|\\Declare/;
const HANDS_ON = new RegExp(
  `${DEFINES.source}|\\\\label|\\\\begin\\{(equation|(fl)?align|alignat|gather|multline|eqnarray)\\}`,
);
/** In Temml's markup: where a label stood, where a number belongs, and a tag. */
const LANDMARK =
  /<mrow class="tml-label">|<mtext><span class="tml-eqn"><\/span><\/mtext>|<\w+ class="tml-tag">.*?(?=<\/mtd>)/g;

export class Equations {
  /** The number or tag that each label stands for, without its brackets. */
  readonly labels = new Map<string, string>();
  readonly #temml: Temml;
  readonly #starts = new Map<string, Start>();
  /** For a formula that is not in the page's tree, such as one that a component makes. */
  #last: Start;

  constructor(blocks: readonly Block[], macros: Macros, temml: Temml) {
    this.#temml = temml;
    this.#last = { macros, count: 0 };
    const formulas = formulasIn(blocks);
    for (const { line, ...formula } of formulas.some(({ tex }) => HANDS_ON.test(tex)) ? formulas : []) {
      this.#starts.set(keyOf(formula, line), this.#last);
      try {
        const { end, labels } = this.#convert(formula, this.#last, false);
        this.#last = end;
        labels.forEach((tag, label) => this.labels.set(label, tag));
      } catch {
        // It is reported when it is rendered.
      }
    }
  }

  /** @throws When the TeX cannot be read. */
  toMathML(formula: Formula, line: number, hasIds: boolean): string {
    return this.#convert(formula, this.#starts.get(keyOf(formula, line)) ?? this.#last, hasIds).mathML;
  }

  /** What `\eqref` or `\ref` says. */
  textOfReference(label: string, hasBrackets: boolean): string {
    const tag = this.labels.get(label.trim()) ?? "??";
    return hasBrackets ? `(${tag})` : tag;
  }

  #convert(
    formula: Formula,
    start: Start,
    hasIds: boolean,
  ): { mathML: string; end: Start; labels: Map<string, string> } {
    const tex = forTemml(formula.tex).replace(
      REFERENCE,
      (_, eq, label) => `\\text{${this.textOfReference(label, Boolean(eq)).replace(/[#$%&_{}]/g, "\\$&")}}`,
    );
    // Temml adds to the macros that it is given.
    const macros = { ...start.macros };
    const displayMode = formula.display ||
      /\\tag|\\begin\{(equation|align|alignat|gather|multline)\*?\}/.test(tex);
    const markup = this.#temml.renderToString(tex, { displayMode, macros, throwOnError: true });

    const typed = [...tex.matchAll(LABEL)].map(([, label]) => label.trim());
    const waiting: string[] = [];
    const labels = new Map<string, string>();
    let { count } = start;
    const mathML = markup.replace(/(?<=<mtr) id="[^"]*"/g, "").replace(LANDMARK, (landmark) => {
      if (landmark.includes("tml-label")) {
        waiting.push(typed.shift() ?? "");
        return hasIds ? `<mrow id="${escapeHTML(idOf(waiting.at(-1)!))}">` : "<mrow>";
      }
      // A row's number or tag is in its last cell.
      const tag = landmark.includes("tml-eqn") ? `<mtext class="tml-tag">(${++count})</mtext>` : landmark;
      for (const label of waiting.splice(0)) labels.set(label, textOfHTML(tag).replace(/^\((.*)\)$/, "$1"));
      return tag;
    });
    return { mathML, labels, end: { macros: DEFINES.test(tex) ? macros : start.macros, count } };
  }
}

export function idOf(label: string): string {
  return label.trim().replace(/[^\p{L}\p{N}_-]/gu, "");
}

function keyOf({ tex }: Formula, line: number): string {
  return `${line} ${tex.trim()}`;
}

function formulasIn(blocks: readonly Block[]): (Formula & { line: number })[] {
  return nodesIn(blocks).flatMap((node) => {
    const isCall = node.type === "shortcode" && /^(math|katex)$/i.test(node.name);
    if (node.type !== "math" && !isCall) return [];
    if ("display" in node) return node;
    const parts = splitFormulas("tex" in node ? node.tex : node.inner ?? "");
    return parts.flatMap((part) => typeof part === "string" ? [] : { ...part, line: node.line });
  });
}
