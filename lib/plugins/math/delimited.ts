/** Display math in its first two groups, and inline math in the other two. */
const DELIMITED =
  /\$\$([^]+?)\$\$|\\\[((?:(?!\\\[)[^]|(?<=\\)\\)+?)\\\]|\$((?:\\.|[^$\\])+)\$|\\\(((?:(?!\\\()[^])+?)\\\)/g;
const REFERENCES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&" };

export interface Formula {
  readonly tex: string;
  readonly display: boolean;
}

/**
 * The formulas of a math fence or shortcode, and any text between them. Relearn puts it into the page as HTML,
 * so its authors also type the delimiters, and `&lt;` for `<`.
 */
export function splitFormulas(typed: string): (Formula | string)[] {
  const text = typed.replace(/&(lt|gt|amp);|&(lt|gt)/g, (_, name, bare) => REFERENCES[name ?? bare]);
  if (!/^\s*(\$|\\[[(])/.test(text)) return [{ tex: text.trim(), display: true }];
  const parts: (Formula | string)[] = [];
  let offset = 0;
  for (const match of text.matchAll(DELIMITED)) {
    const [whole, dollars, brackets, dollar, parentheses] = match;
    const display = dollars ?? brackets;
    parts.push(text.slice(offset, match.index), {
      tex: display ?? dollar ?? parentheses,
      display: display !== undefined,
    });
    offset = match.index + whole.length;
  }
  return [...parts, text.slice(offset)];
}
