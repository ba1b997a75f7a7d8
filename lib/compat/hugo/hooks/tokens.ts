/** highlight.js's scopes as Chroma's classes. */

/** A piece of one line, with its class if it has one. Its text is escaped. */
export type Token = readonly [kind: string, html: string];

const CLASSES: Readonly<Record<string, string>> = {
  addition: "gi",
  attr: "na",
  attribute: "k",
  built_in: "nb",
  bullet: "k",
  "char escape_": "se",
  code: "sb",
  comment: "c1",
  deletion: "gd",
  doctag: "c1",
  emphasis: "ge",
  keyword: "k",
  link: "na",
  literal: "kc",
  meta: "cp",
  "meta prompt_": "gp",
  name: "nt",
  number: "mi",
  operator: "o",
  punctuation: "p",
  quote: "ge",
  regexp: "sr",
  section: "gh",
  "selector-attr": "nt",
  "selector-class": "nc",
  "selector-id": "nn",
  "selector-pseudo": "nd",
  "selector-tag": "nt",
  string: "s2",
  strong: "gs",
  subst: "si",
  symbol: "ss",
  tag: "p",
  "template-tag": "cp",
  "template-variable": "nv",
  title: "nf",
  "title class_": "nc",
  "title class_ inherited__": "nc",
  "title function_": "nf",
  "title function_ invoke__": "nf",
  type: "kt",
  variable: "nv",
  "variable constant_": "no",
  "variable language_": "bp",
};

/** Where Chroma takes a language otherwise, by highlight.js's grammar. */
const BY_GRAMMAR: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  ini: { attr: "nx", section: "nx" },
  javascript: { attr: "nx", property: "nx" },
  json: { attr: "nt" },
  typescript: { attr: "nx", property: "nx" },
  yaml: { attr: "nt", bullet: "" },
};

const PIECE = /<[^>]*>|\n|[^<\n]+/g;

/** Of scopes within each other the innermost counts. Each line has its line break, if it had one. */
export function linesOf(highlighted: string, grammar: string): Token[][] {
  const own = Object.hasOwn(BY_GRAMMAR, grammar) ? BY_GRAMMAR[grammar] : {};
  const lines: Token[][] = [[]], open = [""];
  for (const piece of highlighted.match(PIECE) ?? []) {
    if (piece.startsWith("<span")) {
      const scope = piece.slice('<span class="hljs-'.length, -'">'.length);
      open.push(own[scope] ?? CLASSES[scope] ?? "");
    } else if (piece === "</span>") open.pop();
    else if (piece === "\n") {
      lines.at(-1)!.push(["", piece]);
      lines.push([]);
    } else {
      // Chroma has a class of its own for a YAML value without quotes.
      const isBare = grammar === "yaml" && open.at(-1) === "s2" && !/^(&quot;|')/.test(piece);
      lines.at(-1)!.push([isBare ? "l" : open.at(-1)!, piece]);
    }
  }
  return lines.at(-1)!.length ? lines : lines.slice(0, -1);
}
