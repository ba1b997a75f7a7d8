/** Hugo puts the files of assets/ in place of their imports before another program sees a stylesheet. */
import { SourceError } from "../../../../diagnostic.ts";
import type { PipeSources } from "./pipe_sources.ts";

/** One with `url()`, a layer or a media query stays. */
const IMPORT = /\/\*[^]*?\*\/|@import\s+(["'])([^"']+)\1\s*(?:;|$)/gm;

/** Each file is put in once. */
export function inlineImports(sources: PipeSources, keepsMissing: boolean): string {
  const files = [sources.entry];
  sources.origins.set(sources.entry, files);
  const inline = (from: string): string => {
    const text = sources.read(from);
    return text.replace(IMPORT, (whole, _, typed: string | undefined, offset: number) => {
      if (!typed || /^(\w+:|\/\/|tailwindcss\b)/.test(typed)) return whole;
      const file = sources.find(typed, from) ?? sources.find(`/${typed}`, from);
      if (file && files.includes(file)) return "";
      if (file) return (files.push(file), inline(file));
      if (keepsMissing) return whole;
      throw new SourceError(`the import "${typed}" is missing`, {
        file: sources.disk.nameOf(from),
        line: text.slice(0, offset).split("\n").length,
        hint: "the option skipInlineImportsNotFound leaves it to the browser",
      });
    });
  };
  return inline(sources.entry);
}
