/** The package that sets formulas. Only a site that has any fetches it. */
import type Library from "npm:temml@0.14.0";
import { readPackageFile } from "../../project/file_system.ts";

export type Temml = typeof Library;

export const TEMML = "npm:temml@0.14.0";
/** What the stylesheet calls Temml's own font. */
export const SCRIPT_FONT = "math-script.woff2";
const FONT = "npm:@fontsource/stix-two-math@5.3.0";

export async function loadTemml(): Promise<Temml> {
  return (await import(TEMML)).default;
}

/** Chromium draws no bar, stroke or box without these. The small font in them has script capitals and primes. */
export async function readTemmlStyles(): Promise<string> {
  // Deno finds a package's text files only after something else of it has been imported.
  await loadTemml();
  const sheet: string = (await import(`${TEMML}/dist/Temml-Local.css`, { with: { type: "text" } })).default;
  const rules = sheet.replace(/\/\*[^]*?\*\/|^\s+/gm, "").replace("'Temml.woff2'", `"${SCRIPT_FONT}"`);
  return `/* Temml, © Ron Kok, MIT licence */\n@layer gossamer {\n${rules}}\n`;
}

/** Where Deno may read only the site, the reader's own fonts stand in. */
export async function readScriptFont(): Promise<Uint8Array> {
  await loadTemml();
  return readPackageFile(`${TEMML}/dist/Temml.woff2`) ?? new Uint8Array();
}

/** Brackets and roots grow only in a font that is made for math, which Android and much of Linux lack. */
export async function readMathFont(): Promise<Uint8Array> {
  await import(`${FONT}/package.json`, { with: { type: "json" } });
  return readPackageFile(`${FONT}/files/stix-two-math-latin-400-normal.woff2`) ?? new Uint8Array();
}
