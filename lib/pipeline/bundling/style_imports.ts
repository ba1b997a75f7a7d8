/** Other tools have a page load the stylesheets that its code imports. Here that holds for CSS modules alone. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import { findText } from "../../project/find_text.ts";
import { CSS_MODULE } from "../../render/assets/names.ts";
import { type Esbuild, graphOf } from "./esbuild.ts";

type Problem = Pick<Diagnostic, "severity" | "message" | "hint">;

const STYLESHEET = /\.(css|s[ac]ss)(\?(?!raw$)\w+)?$|^(site-)?npm:.*\/css(\/[\w-]+)?$/i;
const LINK =
  'put it in assets/ and load it with <link rel="stylesheet">, or make it a CSS module, NAME.module.css';

/**
 * Says so wherever the code seems to expect more.
 *
 * @param hasModules False for a script, which no page is rendered by.
 */
export function checkStyleImports(metafile: Esbuild.Metafile, disk: Disk, hasModules: boolean): Diagnostic[] {
  const isRead = (path: string): boolean =>
    Object.values(metafile.outputs).some(({ inputs }) => inputs[path]?.bytesInOutput);
  return Object.entries(graphOf(metafile)).flatMap(([file, { imports }]) =>
    imports.filter((each) => !/rule|token/.test(each.kind) && !each.with && STYLESHEET.test(each.path))
      .flatMap((each) => {
        const { path, external, original = path } = each;
        if (hasModules && !external && CSS_MODULE.test(path)) return [];
        const problem = external ? ofPackage(original) : problemIn(original, path, isRead(path));
        return problem ? { ...findText(original, [file], disk) ?? { file }, ...problem } : [];
      })
  );
}

function ofPackage(typed: string): Problem {
  const hint = `write @import "${typed}"; in a stylesheet of assets/`;
  return { severity: "error", message: `the stylesheet "${typed}" cannot be imported as code`, hint };
}

function problemIn(typed: string, path: string, isRead: boolean): Problem | undefined {
  if (!isRead) return { severity: "warning", message: `importing "${typed}" styles no page`, hint: LINK };
  if (/\.s[ac]ss(\?|$)/i.test(path)) {
    return { severity: "error", message: `importing "${typed}" does not compile it`, hint: LINK };
  }
  if (!CSS_MODULE.test(path)) return undefined;
  const message = `importing "${typed}" in a script gives its text, and no names of classes`;
  const hint = 'CSS modules work in layouts, TSX pages and islands; add "?raw" if the text is what you want';
  return { severity: "warning", message, hint };
}
