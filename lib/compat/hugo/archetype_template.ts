/** Runs an archetype, which is a Go template. */
import type { Report } from "../../diagnostic.ts";
import { withoutFormat } from "../../project/content/code_files.ts";
import { defaultLanguageOf } from "../../project/languages.ts";
import type { Project } from "../../project/project.ts";
import { extensionOf, folderOf, nameOf, topFolderOf, withoutExtension } from "../../text/paths.ts";
import { functionsOf, PURE } from "./go/functions/library.ts";
import { Budget } from "./go/template/budget.ts";
import type { Context } from "./go/template/context.ts";
import { toText } from "./go/template/convert.ts";
import { TemplateError } from "./go/template/errors.ts";
import { execute } from "./go/template/execute.ts";
import { parseTemplate } from "./go/template/parse.ts";
import { formatTime, Time } from "./go/template/time.ts";
import { type Dict, GoObject, toParams, type Value } from "./go/template/values.ts";

/** No character of any text. Between two braces it keeps them from starting an action. */
const SPACER = "\uffff";
/** An action that prints the whole of a quoted value. */
const QUOTED_VALUE = /(?<=[:=]\s*)(["'])\{\{(?:- )?(?![<%]|\s*(?:\/\*|end\b))((?:(?!\}\}).)*?)(?: -)?\}\}\1/g;

/**
 * Its shortcodes are left for the page. So is a line that fails, with a warning, since the rest of a page is
 * better than none.
 *
 * @param path The new page's, within the content folder.
 */
export function fillArchetype(text: string, path: string, project: Project, report: Report): string {
  const lines = text.split("\n"), sources = lines.map(prepare), failed = new Set<number>();
  const { page, site } = factsOf(path, project);
  for (;;) {
    try {
      const template = parseTemplate(sources.join("\n"), { file: path, escapes: false });
      return execute(template, page, contextOf(path, site, project)).text.replaceAll(SPACER, "");
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      const { line, message } = error;
      if (failed.has(line)) return text;
      report({ severity: "warning", line, message: `the line was left as it is: ${message}` });
      failed.add(line);
      sources[line - 1] = lines[line - 1].replace(/(?<=\{)(?=\{)/g, SPACER);
    }
  }
}

/** A title may hold any quotes. `now` alone is written as a date that every format of front matter has. */
function prepare(line: string): string {
  return line.replace(/(?<=\{\{-?\s*)now(?=\s*-?\}\})/g, () => "$.Date")
    .replace(QUOTED_VALUE, "{{ $2 | quoted }}").replace(/(?<=\{)(?=\{[<%])/g, SPACER);
}

function contextOf(path: string, site: Value, { now, languages }: Project): Context {
  const { locale, settings: { timeZone, titleCaseStyle } } = defaultLanguageOf(languages);
  let count = 0;
  // Double quotes with JSON's escapes mean the same in YAML, TOML and JSON.
  const globals = { site: () => site, quoted: (value: Value) => JSON.stringify(toText(value)) };
  return {
    functions: functionsOf(PURE, { namespaces: {}, aliases: {}, globals }),
    budget: new Budget(),
    timeZone,
    locale,
    titleStyle: titleCaseStyle,
    now: () => now,
    count: () => ++count,
    seed: `${path} ${now}`,
  };
}

function factsOf(path: string, { now, languages }: Project): { page: Value; site: Value } {
  const { code, settings: { title = "", timeZone, params } } = defaultLanguageOf(languages);
  const stem = withoutFormat(path);
  const hasLanguage = languages.some(({ code }) => stem.toLowerCase().endsWith(`.${code}`));
  const name =
    nameOf((hasLanguage ? withoutExtension(stem) : stem).replace(/(^|\/)(_?index|readme)$/i, "")) || "Home";
  const site = objectOf("site", {
    Title: title,
    Params: toParams(params as Dict),
    Language: objectOf("language", { Lang: code }),
  });
  const file = {
    BaseFileName: name,
    ContentBaseName: name,
    TranslationBaseName: name,
    LogicalName: nameOf(path),
    Path: path,
    Dir: `${folderOf(path)}/`,
    Ext: extensionOf(path),
    Section: topFolderOf(path),
  };
  const page = objectOf("archetype", {
    ...file,
    Name: name,
    Type: topFolderOf(path),
    Date: formatTime(new Time(now, timeZone), "2006-01-02T15:04:05-07:00"),
    File: objectOf("file", file),
    Site: site,
  });
  return { page, site };
}

/** Unlike a map, it fails for a name that it lacks. */
function objectOf(name: string, fields: Dict): GoObject {
  const methods = Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, () => value]));
  return GoObject.of({ name, methods }, fields);
}
