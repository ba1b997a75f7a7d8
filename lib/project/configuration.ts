/** Finds a site's configuration files and merges them with the environment's variables. */
import { attempt, type Place, type Report, SourceError } from "../diagnostic.ts";
import { dataFormatOf, lineOfKey, parseData } from "../text/data.ts";
import { FieldReader, type Fields, isTable, lowerKeys, mergeFields, nest, valueAt } from "../text/fields.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import { didYouMean } from "../text/suggest.ts";
import type { Disk } from "./disk.ts";
import { HUGO_ONLY_KEYS, SETTING_KEYS } from "./keys.ts";
import type { ProjectOptions } from "./project.ts";

export interface Configuration {
  readonly fields: Fields;
  /** Whether a file of Hugo's is among its sources, which selects Hugo's defaults. */
  readonly isHugo: boolean;
  readonly environment: string;
  readonly files: readonly string[];
  /** Where a dotted key was set. A language's own value comes before the site's. */
  placeOf(key: string, language?: string): Place;
  /** Reads `fields`, or a language's variant of them, and reports a wrong value where it was set. */
  reader(fields?: Fields, language?: string): FieldReader;
}

interface Layer {
  /** A file, or the name of a variable. */
  readonly file: string;
  readonly text: string;
  readonly fields: Fields;
}

const ROOT_NAME = /^(gossamer|hugo|config)$/;

export function readConfiguration(disk: Disk, options: ProjectOptions, report: Report): Configuration {
  const variables = readVariables();
  const environment = chooseEnvironment(options, "production");
  const isData = (name: string): boolean => dataFormatOf(name) !== undefined;
  const top = disk.list("").filter(isData);
  const named = (base: string): string | undefined =>
    ["toml", "yaml", "yml", "json"].map((extension) => `${base}.${extension}`).find((name) =>
      top.includes(name)
    );
  const split = ["config/_default", `config/${environment}`]
    .flatMap((folder) => disk.walk(folder, report).filter(isData).map((path) => `${folder}/${path}`));
  const hugo = [named("hugo") ?? named("config") ?? [], split].flat(), own = named("gossamer");
  const files = own ? [...hugo, own] : hugo;

  const layers = files.flatMap((file) => attempt(file, report, () => readLayer(file, disk, report)) ?? []);
  for (const layer of layers) checkKeys(layer, layer.file === own, report);
  layers.push(...["HUGO", "GOSSAMER"].flatMap((prefix) => variableLayers(prefix, variables)));
  const fields = layers.map((layer) => layer.fields).reduce(mergeFields, {});

  const placeOf = (key: string, language?: string): Place => {
    for (const name of [...language ? [`languages.${language}.${key}`] : [], key]) {
      const layer = layers.findLast((each) => sets(each.fields, name.toLowerCase().split(".")));
      if (layer) return { file: layer.file, line: lineOfKey(layer.text, name) };
    }
    return key.includes(".") ? placeOf(key.slice(0, key.lastIndexOf(".")), language) : {};
  };
  const reader = (source = fields, language?: string): FieldReader =>
    new FieldReader(source, (key, message, hint) => {
      report({ severity: "error", ...placeOf(key, language), message: `"${key}" ${message}`, hint });
    });
  return { fields, isHugo: hugo.length > 0, environment, files, placeOf, reader };
}

export function chooseEnvironment({ environment }: ProjectOptions, otherwise: string): string {
  const { GOSSAMER_ENVIRONMENT, HUGO_ENVIRONMENT, HUGO_ENV } = readVariables();
  return environment || GOSSAMER_ENVIRONMENT || HUGO_ENVIRONMENT || HUGO_ENV || otherwise;
}

function sets(value: unknown, keys: readonly string[]): boolean {
  if (!keys.length) return value !== undefined;
  if (Array.isArray(value)) return value.some((item) => sets(item, keys));
  return isTable(value) && sets(valueAt(value, keys[0]), keys.slice(1));
}

/** `params.toml` sets `params`, and `menus.fr.toml` sets `languages.fr.menus`. */
function readLayer(file: string, disk: Disk, report: Report): Layer {
  const text = disk.text(file, report);
  let value = lowerKeys(parseData(text, dataFormatOf(file)!, { asTyped: true }) ?? {});
  const [name, language] = withoutExtension(nameOf(file)).toLowerCase().split(".");
  if (!ROOT_NAME.test(name)) {
    const isWrapped = isTable(value) && Object.keys(value).join() === name;
    value = isWrapped ? value : { [name]: value };
  }
  if (!isTable(value)) throw new SourceError("the configuration must be keys with values", { line: 1 });
  return { file, text, fields: renameMenus(nest(language ? ["languages", language] : [], value)) };
}

/** `menu` and `menus` are one key. */
function renameMenus({ menu, ...fields }: Fields): Fields {
  const languages = isTable(fields.languages) && Object.entries(fields.languages)
    .map(([code, own]) => [code, isTable(own) ? renameMenus(own) : own]);
  const renamed = { ...fields, ...languages && { languages: Object.fromEntries(languages) } };
  return menu === undefined ? renamed : mergeFields({ menus: menu }, renamed);
}

function checkKeys({ file, text, fields }: Layer, isOwn: boolean, report: Report): void {
  const among = (keys: readonly string[], key: string): boolean =>
    keys.some((known) => known.toLowerCase() === key);
  const unread = Object.keys(fields).filter((key) => !among(SETTING_KEYS, key));
  if (valueAt(fields, "module.imports")) unread.push("module.imports");
  const ignored = unread.filter((key) => !isOwn || key === "module.imports" || among(HUGO_ONLY_KEYS, key));
  if (ignored.length) {
    report({
      severity: "note",
      file,
      message: `ignored, since only Hugo or a Go theme reads them: ${ignored.join(", ")}`,
    });
  }
  for (const key of unread.filter((key) => !ignored.includes(key))) {
    const hint = didYouMean(key, SETTING_KEYS) ?? "values of your own go under [params]";
    report({
      severity: "warning",
      file,
      line: lineOfKey(text, key),
      message: `unknown setting "${key}"`,
      hint,
    });
  }
}

/** The character after the prefix parts the keys, so `HUGOxPARAMSxAPI_KEY` can set one with an underscore. */
function variableLayers(prefix: string, variables: Readonly<Record<string, string>>): Layer[] {
  return Object.keys(variables).filter((name) => new RegExp(`^${prefix}[^A-Z\\d].`).test(name)).sort().map(
    (name) => {
      const keys = name.slice(prefix.length + 1).split(name[prefix.length]).map((key) => key.toLowerCase());
      const typed = variables[name];
      const isList = /^disable(kinds|languages)$/.test(keys[0]);
      const value = isList ? typed.split(/[\s,]+/) : /^(true|false)$/.test(typed) ? typed === "true" : typed;
      return { file: `$${name}`, text: "", fields: nest(keys, value) };
    },
  );
}

/** Under narrow permissions there are none. */
function readVariables(): Record<string, string> {
  const { state, partial } = Deno.permissions.querySync({ name: "env" });
  return state === "granted" && !partial ? Deno.env.toObject() : {};
}
