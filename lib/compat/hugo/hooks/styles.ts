/** The colours of Chroma's styles, for code that has no stylesheet. */
import { remember } from "../../../text/memo.ts";
import table from "./styles.txt" with { type: "text" };

/** CSS declarations by class. `bg` is for the block, `hl` for a marked line and `ln` for a line's number. */
export type Style = ReadonlyMap<string, string>;

const WORDS: Readonly<Record<string, string>> = {
  b: "font-weight:bold",
  i: "font-style:italic",
  u: "text-decoration:underline",
};
const styles = new Map<string, Style | undefined>();

/** A line of the table is a name, and then entries such as `k,kt=#66d9ef+b`. A background has `_` for its `#`. */
export function styleNamed(name: string): Style | undefined {
  return remember(styles, name.toLowerCase(), (name) => {
    const entries = table.split("\n").find((line) => line.startsWith(`${name} `))?.split(" ").slice(1);
    return entries && new Map(entries.flatMap((entry) => {
      const [classes, look] = entry.split("=");
      const css = look.split("+").map((word) =>
        WORDS[word] ?? (word[0] === "#" ? `color:${word}` : `background-color:#${word.slice(1)}`)
      ).join(";");
      return classes.split(",").map((each) => [each, css] as const);
    }));
  });
}
