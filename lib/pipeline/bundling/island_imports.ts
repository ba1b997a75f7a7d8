/** What a file's text does with the names that it imports from an island. */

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

/** The exports that it renders, if every tag of theirs has `client:only`. Else none. */
export function clientOnlyExports(text: string, specifier: string): string[] {
  const rendered = importedFrom(specifier, text).flatMap(({ exported, local }) =>
    text.matchAll(new RegExp(String.raw`<${local}(?=[\s/>])`, "g"))
      .map(({ index }) => ({ exported, tag: attributeNames(text.slice(index)) })).toArray()
  );
  const isClientOnly = rendered.every(({ tag }) => /\sclient:only(?![\w-]|\s*=\s*\{)/.test(tag));
  return isClientOnly ? [...new Set(rendered.map(({ exported }) => exported))] : [];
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

function importedFrom(specifier: string, text: string): Imported[] {
  return [...text.matchAll(statementOf(specifier))].flatMap(([, clause]) => {
    const [first, named = ""] = clause.split(/[{}]/);
    const parts = [`default as ${first.replace(",", "")}`, ...named.split(",")];
    return parts.map((part) => /^\s*([\w$]+)(?:\s+as\s+([\w$]+))?\s*$/.exec(part) ?? [])
      .flatMap(([, exported, local = exported]) => exported ? { exported, local: RegExp.escape(local) } : []);
  });
}

/** The tag that a text starts with, less what stands within quotes and braces. */
function attributeNames(text: string): string {
  let [tag, depth] = ["", 0];
  for (const [token] of text.matchAll(/"[^"\n]*"|(?<!\w)'[^'\n]*'|[^]/g)) {
    if (!depth && token === ">") break;
    if (!depth && token.length === 1) tag += token;
    if (token === "{") depth++;
    if (token === "}") depth--;
  }
  return tag;
}
