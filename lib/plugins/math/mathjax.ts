/** Most authors write for MathJax. This turns its habits into the TeX that Temml reads. */
import { isTable, toList, toText, valueAt } from "../../text/fields.ts";

export type Macros = Record<string, unknown>;

/** The commands that Temml lacks. */
const COMMANDS: Readonly<Record<string, string>> = {
  mbox: "\\text",
  makebox: "\\text",
  framebox: "\\fbox",
  textsl: "\\textit",
  textsuperscript: "{}^{\\text{#1}}",
  textsubscript: "{}_{\\text{#1}}",
  ensuremath: "{#1}",
  mit: "\\mathnormal",
  scr: "\\mathscr",
  mathbbm: "\\mathbb",
  mathds: "\\mathbb",
  oldstyle: "{}",
  strut: "\\mathstrut",
  lefteqn: "\\mathrlap",
  mspace: "\\mskip #1",
  hfill: "\\quad",
  hfil: "\\quad",
  shoveleft: "{#1}",
  shoveright: "{#1}",
  intertext: "\\text{#1}\\\\",
  texttip: "\\@firstoftwo",
  mathtip: "\\@firstoftwo",
  class: "\\@secondoftwo",
  cssId: "\\@secondoftwo",
  style: "\\@secondoftwo",
  displaylines: "\\begin{gathered}#1\\end{gathered}",
  eqalign: "\\begin{aligned}#1\\end{aligned}",
  pmatrix: "\\begin{pmatrix}#1\\end{pmatrix}",
  cases: "\\begin{cases}#1\\end{cases}",
  array: "\\begin{matrix}#1\\end{matrix}",
  cr: "\\\\",
};
const ENVIRONMENTS: Readonly<Record<string, string>> = {
  eqnarray: "align",
  flalign: "align",
  displaymath: "equation*",
  multlined: "gathered",
};
const ENCLOSURES: Readonly<Record<string, string>> = {
  circle: "\\textcircled",
  updiagonalstrike: "\\cancel",
  downdiagonalstrike: "\\bcancel",
  horizontalstrike: "\\sout",
  longdiv: "\\longdiv",
  box: "\\boxed",
  roundedbox: "\\boxed",
};
/** An argument with braces up to two deep in it. */
const GROUP = /\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/.source;
const NAME = /\s*(?:\{\s*(\\(?:[a-zA-Z]+|.))\s*\}|(\\(?:[a-zA-Z]+|.)))\s*/.source;
const NEW_COMMAND = new RegExp(
  `\\\\(?:re)?newcommand\\*?${NAME}(?:\\[(\\d)\\]\\s*(?:\\[([^\\]]*)\\])?)?\\s*`,
  "g",
);
const NEW_OPERATOR = new RegExp(`\\\\DeclareMathOperator(\\*?)${NAME}${GROUP}`, "g");
const TEXT = /\\(?:text(?:rm|bf|it|tt|sf)?|[mh]box)\s*\{(?:[^{}$\\]|\\[^(])*\}/g;
const NEW_DELIMITER = new RegExp(`\\\\DeclarePairedDelimiter${NAME}${GROUP}\\s*${GROUP}`, "g");
const STRUCTURE = /\\(?:begin|end|left|right)(?![a-zA-Z])|\\[^]|[{}&]/g;

/** Those that each page starts with. @param configuration MathJax's, as Relearn's `mathJaxInitialize` has it. */
export function initialMacros(configuration: unknown): Macros {
  const stated = parsed(configuration);
  const own = valueAt(stated, "tex.macros");
  const entries = Object.entries({ ...COMMANDS, ...isTable(own) && own });
  return Object.fromEntries(entries.map(([name, body]) => [`\\${name}`, toText(toList(body)[0]) ?? ""]));
}

function parsed(configuration: unknown): unknown {
  try {
    return typeof configuration === "string" ? JSON.parse(configuration) : configuration;
  } catch {
    return undefined;
  }
}

export function forTemml(tex: string): string {
  // MathJax prints a bare `#`, and sites rely on that.
  if (!/newcommand|providecommand|\\g?def|color|bbox/.test(tex)) tex = tex.replace(/(?<![\\"'])#/g, "\\#");
  // In `50%` the sign starts no comment, which would take the rest of the line.
  tex = tex.replace(/(?<=\d)%(?!\n)/g, "\\%");
  return tex.includes("\\") ? withLines(withOwnNames(withPlainText(withLastingDefinitions(tex)))) : tex;
}

/** A definition holds for the rest of the page, and may replace any other. */
function withLastingDefinitions(tex: string): string {
  return tex
    .replace(
      NEW_OPERATOR,
      (_, star, braced, bare, text) => `\\gdef${braced ?? bare}{\\operatorname${star}{${text}}}`,
    )
    .replace(NEW_DELIMITER, (_, braced, bare, left, right) => {
      const name = braced ?? bare;
      return `\\gdef${name}{\\@ifstar${name}@${name}@}\\gdef${name}@#1{\\left${left} #1\\right${right}}`;
    })
    .replace(NEW_COMMAND, (_, braced, bare, count = "0", usual) => {
      const name = braced ?? bare;
      const parameters = "#1#2#3#4#5#6#7#8#9".slice(0, 2 * Number(count));
      if (usual === undefined) return `\\gdef${name}${parameters}`;
      return `\\gdef${name}{\\@ifnextchar[{${name}@}{${name}@[${usual}]}}\\gdef${name}@[#1]${
        parameters.slice(2)
      }`;
    })
    .replace(/(?<!\\global\s?)\\(def|let)(?![a-zA-Z])/g, "\\global\\$1");
}

/** In MathJax's text these signs are themselves, as in `\text{max_size}`. */
function withPlainText(tex: string): string {
  return tex.replace(TEXT, (text) => text.replace(/(?<!\\)[_&%]/g, "\\$&"));
}

function withOwnNames(tex: string): string {
  // A multline is one equation, whose every line Temml would number.
  if (tex.includes("{multline}")) tex = withRowsUnnumbered(tex);
  // An eqnarray has its relation in a column of its own, where an align has it at the start of the second.
  if (tex.includes("{eqnarray")) tex = tex.replace(/(?<!\\)&((?:\s|\\[a-zA-Z]+|[=<>:+-]){0,20})&/g, "&$1 ");
  return tex
    .replace(
      /\\(begin|end)\{([a-z]+)/g,
      (whole, edge, name) => Object.hasOwn(ENVIRONMENTS, name) ? `\\${edge}{${ENVIRONMENTS[name]}` : whole,
    )
    .replace(
      /\\(?:require|vspace\*?|leftroot|uproot)\{[^{}]*\}|\\(?:begin|end)\{(?:subequations|math)\}/g,
      "",
    )
    .replace(/\\root(?![a-zA-Z])([^]{1,80}?)\\of(?![a-zA-Z])/g, "\\sqrt[$1]")
    .replace(/\\buildrel(?![a-zA-Z])([^]{1,80}?)\\over(?![a-zA-Z])/g, "\\stackrel{$1}")
    .replace(/\\eqno\s*\(([^()]*)\)/g, "\\tag{$1}")
    .replace(/\\bbox\s*(?:\[([^\]]*)\])?/g, (_, look = "") => look.includes("border") ? "\\boxed" : "")
    .replace(
      /\\enclose\{(\w+)\}(?:\[[^\]]*\])?/g,
      (whole, kind) => Object.hasOwn(ENCLOSURES, kind) ? ENCLOSURES[kind] : whole,
    )
    .replace(
      /\\unicode\{(?:x([\da-f]{1,5})|(\d{1,6}))\}/gi,
      (_, hex, decimal) => hex ? `\\char"${hex} ` : `\\char${decimal} `,
    );
}

function withRowsUnnumbered(tex: string): string {
  const breaks = signsAt(1, tex).filter(([sign]) => sign === "\\\\");
  return breaks.reduceRight((text, { index }) => `${text.slice(0, index)}\\notag${text.slice(index)}`, tex);
}

/** Temml would run lines together that are in no environment. */
function withLines(tex: string): string {
  if (!tex.includes("\\\\")) return tex;
  const outermost = signsAt(0, tex.trimEnd().replace(/\\\\$/, "")).map(([sign]) => sign);
  const name = outermost.includes("&") ? "aligned" : "gathered";
  return outermost.includes("\\\\") ? `\\begin{${name}}${tex}\n\\end{${name}}` : tex;
}

/** The signs that stand within just so many groups and environments. */
function signsAt(wanted: number, tex: string): RegExpExecArray[] {
  let depth = 0;
  return [...tex.matchAll(STRUCTURE)].filter(([sign]) => {
    if (/^(\{|\\begin|\\left)$/.test(sign)) depth++;
    else if (/^(\}|\\end|\\right)$/.test(sign)) depth--;
    else return depth === wanted;
  });
}
