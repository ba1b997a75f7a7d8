/**
 * Whether a file's text has what it imports from an island only as tags, so that the island has a say only in the
 * pages that render it. Any doubt, such as its name in a comment, makes that false.
 */
export function onlyRenders(text: string, specifier: string): boolean {
  const quoted = `["']${RegExp.escape(specifier)}["']`;
  const statement = new RegExp(String.raw`\bimport\s([\w$\s,{}]+)from\s*${quoted}`, "g");
  const names = [...text.matchAll(statement)].flatMap(([, clause]) =>
    clause.split(/[,{}]/).flatMap((part) => /^(?!\s*type\s).*?([\w$]+)\s*$/s.exec(part)?.[1] ?? [])
  );
  const rest = text.replace(statement, "");
  const isUsedOtherwise = (name: string): boolean =>
    new RegExp(String.raw`(?<![\w$]|<\/?)${name}(?![\w$])|<${name}\.`).test(rest);
  return rest !== text && !new RegExp(quoted).test(rest) && !names.map(RegExp.escape).some(isUsedOtherwise);
}
