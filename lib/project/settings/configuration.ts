/** Finds a site's configuration files and merges them with the environment's variables. */
import { attempt, type Place, type Report, SourceError } from "../../diagnostic.ts";
import { dataFormatOf, parseData } from "../../text/data.ts";
import {
  FieldReader,
  type Fields,
  isTable,
  lowerKeys,
  mergeAll,
  mergeFields,
  nest,
  valueAt,
} from "../../text/fields.ts";
import { type KeyCase, keyCaseOf } from "../../text/key_case.ts";
import { lineOfKey, lineOfValue } from "../../text/key_places.ts";
import { nameOf, withoutExtension } from "../../text/paths.ts";
import type { Disk } from "../disk.ts";
import type { ProjectOptions } from "../options.ts";
import { DEFAULT_FOLDER, HUGO_FILES, OWN_FILES, STEMS } from "./file_names.ts";
import { readVariables, variableSettings } from "./variables.ts";

export interface Configuration {
  readonly fields: Fields;
  readonly keyCase?: KeyCase;
  /** Whether a file of Hugo's is among its sources, which selects Hugo's defaults. */
  readonly isHugo: boolean;
  /** Whether one of its files could not be read, so that any setting may be missing. */
  readonly isIncomplete: boolean;
  readonly environment: string;
  readonly files: readonly string[];
  /** What each of those that could be read says. */
  readonly layers: readonly Layer[];
  /**
   * Where a dotted key was set. A language's own value comes before the site's.
   *
   * @param text A value that tells one entry of a list from the others.
   */
  placeOf(key: string, language?: string, text?: string): Place;
  /** Reads `fields`, or a language's variant of them, and reports a wrong value where it was set. */
  reader(fields?: Fields, language?: string): FieldReader;
  /** Reports a setting that is passed over, where the site can be built without it. */
  warn(key: string, message: string, hint?: string): void;
}

export interface Layer {
  /** A file, or the name of a variable. */
  readonly file: string;
  readonly text: string;
  readonly fields: Fields;
  readonly keyCase?: KeyCase;
}

export function readConfiguration(disk: Disk, options: ProjectOptions, report: Report): Configuration {
  const environment = chooseEnvironment(options, "production");
  const { hugo, own } = findFiles(disk, environment, report);
  const files = own ? [...hugo, own] : hugo;
  const read = files.flatMap((file) => attempt(file, report, () => readLayer(file, disk, report)) ?? []);
  const variables = variableSettings().map(({ name, fields }) => ({ file: `$${name}`, text: "", fields }));
  const layers = [...read, ...variables];
  const flags = options.goLayouts ? { golayouts: true } : {};
  const fields = mergeAll([...layers.map((layer) => layer.fields), flags]);
  const placeOf = (key: string, language?: string, text?: string): Place =>
    findPlace(layers, key, language, text);
  const reader = (source = fields, language?: string): FieldReader =>
    new FieldReader(source, (key, message, hint) => {
      report({ severity: "error", ...placeOf(key, language), message: `"${key}" ${message}`, hint });
    });
  const warn = (key: string, message: string, hint?: string): void =>
    report({ severity: "warning", ...placeOf(key), message: `"${key}" ${message}`, hint });
  const isIncomplete = read.length < files.length;
  return {
    fields,
    keyCase: mergeAll(read.map((layer) => layer.keyCase ?? {})),
    isHugo: hugo.length > 0,
    isIncomplete,
    environment,
    files,
    layers: read,
    placeOf,
    reader,
    warn,
  };
}

export function chooseEnvironment({ environment }: ProjectOptions, otherwise: string): string {
  const { GOSSAMER_ENVIRONMENT, HUGO_ENVIRONMENT, HUGO_ENV } = readVariables();
  return environment || GOSSAMER_ENVIRONMENT || HUGO_ENVIRONMENT || HUGO_ENV || otherwise;
}

/** Hugo's files in the order in which they override each other, and Gossamer's own. */
function findFiles(disk: Disk, environment: string, report: Report): { hugo: string[]; own?: string } {
  const top = disk.list("");
  const firstOf = (names: readonly string[]): string | undefined =>
    names.map((wanted) => top.find((name) => name.toLowerCase() === wanted)).find(Boolean);
  const split = [DEFAULT_FOLDER, `config/${environment}`].flatMap((folder) =>
    disk.walk(folder, report).filter(dataFormatOf).map((path) => `${folder}/${path}`)
  );
  const main = firstOf(HUGO_FILES);
  return { hugo: main ? [main, ...split] : split, own: firstOf(OWN_FILES) };
}

/** A key that no layer sets is at the table that should hold it. */
function findPlace(layers: readonly Layer[], key: string, language?: string, text?: string): Place {
  for (const name of language ? [`languages.${language}.${key}`, key] : [key]) {
    const layer = layers.findLast(({ fields }) => sets(fields, name.toLowerCase().split(".")));
    if (!layer) continue;
    const line = lineOfKey(layer.text, name);
    return { file: layer.file, line: text ? lineOfValue(layer.text, text, line) : line };
  }
  return key.includes(".") ? findPlace(layers, key.slice(0, key.lastIndexOf(".")), language) : {};
}

function sets(value: unknown, keys: readonly string[]): boolean {
  if (!keys.length) return value !== undefined;
  if (Array.isArray(value)) return value.some((item) => sets(item, keys));
  return isTable(value) && sets(valueAt(value, keys[0]), keys.slice(1));
}

/** `params.toml` sets `params`, `menus.fr.toml` `languages.fr.menus`, and `languages.fr.toml` `languages.fr`. */
function readLayer(file: string, disk: Disk, report: Report): Layer {
  const text = disk.text(file, report);
  const typed = parseData(text, dataFormatOf(file)!, { asTyped: true }) ?? {};
  const [name, language] = withoutExtension(nameOf(file)).toLowerCase().split(".");
  const holdsSettings = STEMS.includes(name) || (name === "languages" && language !== undefined);
  const repeatsName = isTable(typed) && Object.keys(typed).join().toLowerCase() === name;
  const settings = holdsSettings || repeatsName ? typed : { [name]: typed };
  if (!isTable(settings)) throw new SourceError("the configuration must be keys with values", { line: 1 });
  const whole = nest(language ? ["languages", language] : [], settings);
  return { file, text, fields: renameMenus(lowerKeys(whole)), keyCase: keyCaseOf(whole) };
}

/** `menu` and `menus` are one key, in each language too. */
function renameMenus({ menu, ...rest }: Fields): Fields {
  const fields = menu === undefined ? rest : mergeFields({ menus: menu }, rest);
  if (!isTable(fields.languages)) return fields;
  const languages = Object.entries(fields.languages)
    .map(([code, own]) => [code, isTable(own) ? renameMenus(own) : own]);
  return { ...fields, languages: Object.fromEntries(languages) };
}
