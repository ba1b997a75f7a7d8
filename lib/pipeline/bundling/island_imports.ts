/** What a file's text does with the names that it imports from an island. */

/** The namespace of a module that takes the place of an island which only the browser renders. */
export const STAND_IN = "client-only";

/**
 * Whether it has them only as tags, so that the island has a say only in the pages that render it. Any doubt, such
 * as its name in a comment, makes that false.
 */
export function onlyRenders(text: string, specifier: string): boolean {
  const rest = text.replace(statementOf(specifier), "");
  const isUsedOtherwise = ({ local }: Imported): boolean =>
    new RegExp(String.raw`(?<![\w$]|<\/?)${local}(?![\w$])|<${local}\.`).test(rest);
  return rest !== text && !new RegExp(quoted(specifier)).test(rest) &&
    !importedFrom(specifier, text).some(isUsedOtherwise);
}

interface Imported {
  readonly exported: string;
  /** Escaped for a regular expression. */
  readonly local: string;
}

function quoted(specifier: string): string {
  return `["']${RegExp.escape(specifier)}["']`;
}

function statementOf(specifier: string): RegExp {
  return new RegExp(String.raw`\bimport\s([\w$\s,{}]+)from\s*${quoted(specifier)}`, "g");
}

export function importedFrom(specifier: string, text: string): Imported[] {
  return [...text.matchAll(statementOf(specifier))].flatMap(([, clause]) => {
    const [first, named = ""] = clause.split(/[{}]/);
    const parts = [`default as ${first.replace(",", "")}`, ...named.split(",")];
    return parts.map((part) => /^\s*([\w$]+)(?:\s+as\s+([\w$]+))?\s*$/.exec(part) ?? [])
      .flatMap(([, exported, local = exported]) => exported ? { exported, local: RegExp.escape(local) } : []);
  });
}
