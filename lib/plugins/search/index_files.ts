/** Which file of an index is what. Each language has its own, and one file lists the languages. */
import { comparePaths } from "../../text/paths.ts";

/** A language's line in the entry file. */
export interface Entry {
  /** The name of its meta file. */
  readonly hash: string;
  readonly wasm: string | null;
  readonly page_count: number;
}

export const ENTRY = "pagefind-entry.json";
const OF_A_LANGUAGE = /^(?:\w+\/|pagefind\.)(.+)_[^_]+\.pf_\w+$|^wasm\.(?!unknown\.)(.+)\.pagefind$/;

export const fragmentPath = (name: string): string => `fragment/${name}.pf_fragment`;

/** Undefined for a file that all languages share. */
export function languageOfFile(path: string): string | undefined {
  const [, named, stemmer] = OF_A_LANGUAGE.exec(path) ?? [];
  return named ?? stemmer;
}

export function entryIn(file: Uint8Array, language: string): Entry | undefined {
  const { languages } = JSON.parse(new TextDecoder().decode(file));
  return Object.hasOwn(languages, language) ? languages[language] : undefined;
}

/** An entry file like `model`, with these languages. */
export function withEntries(model: Uint8Array, entries: ReadonlyMap<string, Entry>): Uint8Array {
  const languages = Object.fromEntries([...entries].sort(([a], [b]) => comparePaths(a, b)));
  return new TextEncoder().encode(
    JSON.stringify({ ...JSON.parse(new TextDecoder().decode(model)), languages }),
  );
}
