/** The syntax of template-md.txt. */
import { type Diagnostic, SourceError } from "../diagnostic.ts";
import { normalizeText } from "../text/decode.ts";
import { didYouMean } from "../text/suggest.ts";

/** The component that each section becomes. */
export const COMPONENT_NAMES = {
  header: "Header",
  footer: "Footer",
  solo: "Solo",
  panel: "Panel",
  single: "Single",
  pair: "Pair",
  triple: "Triple",
  "1of3": "OneOfThree",
  "2of3": "TwoOfThree",
} as const;

export type SectionName = keyof typeof COMPONENT_NAMES;

/** Text with a gap for each macro: `strings` has one item more than `macros`. */
export interface Fragment {
  readonly strings: readonly string[];
  readonly macros: readonly Macro[];
}

export type Macro =
  /** `use` counts the earlier uses of the letter in the section. */
  | { readonly letter: string; readonly use: number }
  | { readonly normal: Fragment; readonly current: Fragment };

export interface Sections {
  readonly sections: ReadonlyMap<SectionName, Fragment>;
  readonly diagnostics: readonly Diagnostic[];
}

interface Line {
  readonly text: string;
  readonly line: number;
}

const MACRO = /@(?:@|([A-Za-z12])(?![\p{L}\p{N}]))/gu;

/** @throws {SourceError} When the template is malformed. */
export function readSections(text: string, file: string): Sections {
  const bodies = new Map<SectionName, Line[]>(), diagnostics: Diagnostic[] = [];
  const names = Object.keys(COMPONENT_NAMES);
  let body: Line[] | undefined;
  normalizeText(text).split("\n").forEach((typed, index) => {
    const text = typed.trimEnd(), line = index + 1, name = text.trim().slice(1).toLowerCase();
    const opens = text.trim()[0] === "@" && names.includes(name);
    const refuse = (message: string, hint: string): never => {
      throw new SourceError(message, { file, line, hint });
    };
    if (!text) body = undefined;
    else if (body && opens && text[0] === "@") {
      refuse(`@${name} stands inside another section`, "put a blank line above it");
    } else if (body) body.push({ text, line });
    else if (opens) {
      const earlier = bodies.get(name as SectionName);
      if (earlier) {
        diagnostics.push({
          severity: "warning",
          file,
          line,
          message: `a second @${name}, which is added to the first`,
        });
      }
      bodies.set(name as SectionName, body = earlier ?? []);
    } else if (/^@\w{2,}$/.test(text)) {
      refuse(
        `unknown section ${text}`,
        didYouMean(name, names, "@") ?? `the sections are @${names.join(", @")}`,
      );
    } else if (bodies.size) {
      refuse("this line is in no section", "a blank line ends a section, so remove the one above");
    } else refuse("this line is in no section", "start with a line such as @header");
  });
  const sections = new Map(
    [...bodies].map(([name, lines]) => [name, toFragment(lines, lettersOf(name), name, file, diagnostics)]),
  );
  return { sections, diagnostics };
}

function lettersOf(name: SectionName): RegExp {
  if (name === "header" || name === "footer") return /[a-z]/i;
  return name === "solo" ? /[HFACT]/ : name === "panel" ? /[HT]/ : /[FAT]/;
}

function toFragment(
  lines: readonly Line[],
  letters: RegExp,
  name: SectionName,
  file: string,
  diagnostics: Diagnostic[],
): Fragment {
  const strings = [""], macros: Macro[] = [], uses = new Map<string, number>();
  const append = (text: string): void => void (strings[strings.length - 1] += text);
  const add = (macro: Macro): void => void (macros.push(macro), strings.push(""));
  for (let index = 0; index < lines.length; index++) {
    const { text, line } = lines[index];
    let offset = 0, hasMenu = false;
    for (const { 0: typed, 1: letter, index: start } of text.matchAll(MACRO)) {
      append(text.slice(offset, start));
      offset = start + typed.length;
      if (!letter) append("@");
      else if (letter === "M" && letters.test("M") && !letters.test("1")) {
        const items = lines.slice(index + 1, index + 3).map((item) =>
          toFragment([item], /[a-z12]/i, name, file, diagnostics)
        );
        if (items.length < 2 || hasMenu) {
          const hint =
            "put the normal menu item on the next line and the current one on the line after, with @1 for the link and @2 for the label";
          throw new SourceError("@M needs two lines after it", { file, line, hint });
        }
        add({ normal: items[0], current: items[1] });
        hasMenu = true;
      } else if (letters.test(letter)) {
        add({ letter, use: uses.get(letter) ?? 0 });
        uses.set(letter, (uses.get(letter) ?? 0) + 1);
      } else {
        append(typed);
        if (/\d/.test(letter)) continue;
        const hint = `its macros are ${
          letters.source.slice(1, -1).replace(/./g, " @$&").trim()
        }; write @@ for an at-sign`;
        diagnostics.push({
          severity: "warning",
          file,
          line,
          column: start + 1,
          message: `@${name} has no macro ${typed}`,
          hint,
        });
      }
    }
    append(text.slice(offset) + (hasMenu ? "" : "\n"));
    if (hasMenu) index += 2;
  }
  return { strings, macros };
}
