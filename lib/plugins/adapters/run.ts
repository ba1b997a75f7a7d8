/** Calls each adapter for each of its languages. */
import type { AdapterContext } from "../../contract/modules.ts";
import { type Report, SourceError } from "../../diagnostic.ts";
import type { Grammar } from "../../markdown/hooks.ts";
import type { LoadedBundle } from "../../pipeline/bundling/load_bundle.ts";
import { describe } from "../../pipeline/code/plain_data.ts";
import type { Language } from "../../project/languages.ts";
import type { Project, SiteFile, Source } from "../../project/project.ts";
import { caseless } from "../../text/caseless.ts";
import { extensionOf, folderOf, withoutExtension } from "../../text/paths.ts";
import { type Run, sourceOfPage } from "./pages.ts";

type Pages = Iterable<unknown> | AsyncIterable<unknown>;

export async function runAdapters(
  project: Project,
  loaded: LoadedBundle,
  report: Report,
  grammar: Grammar,
): Promise<Project> {
  const sources: Source[][] = [];
  for (const adapter of project.modules.adapters) {
    for (const language of languagesOf(adapter, project, report)) {
      const run = async (): Promise<Source[]> => {
        const pages = await call(loaded.exportsOf(adapter.file).default, contextOf(language, project));
        return await collect(pages, { adapter, language, project, grammar, report });
      };
      sources.push(await loaded.attempt(adapter.file, report, run) ?? []);
    }
  }
  return { ...project, sources: project.sources.concat(...sources) };
}

/** The language of its name or its folder. One that has none serves those that have no adapter beside it. */
function languagesOf(adapter: SiteFile, { languages, modules }: Project, report: Report): Language[] {
  const codeOf = ({ path, language }: SiteFile): string | undefined =>
    extensionOf(withoutExtension(path)) || language;
  const own = codeOf(adapter);
  if (own && !languages.some(({ code }) => code === own)) {
    report({
      severity: "warning",
      file: adapter.file,
      message: `skipped: the site has no language "${own}"`,
    });
  }
  const served = modules.adapters.filter(({ path }) => folderOf(path) === folderOf(adapter.path)).map(codeOf);
  const serves = (code: string): boolean =>
    own ? code === own : !served.includes(code) && (adapter.languages?.includes(code) ?? true);
  return languages.filter(({ code, isDisabled }) => !isDisabled && serves(code));
}

function contextOf(
  { code, locale, name, direction, isDefault }: Language,
  { data }: Project,
): AdapterContext {
  // As a key or within text, a language is its code.
  const language = Object.defineProperty({ code, locale, name, direction, isDefault }, "toString", {
    value: () => code,
  });
  return { data: caseless(data), language: Object.freeze(language) };
}

async function call(exported: unknown, context: AdapterContext): Promise<Pages> {
  const hint = "as in `export default ({ data }) => [{ path, frontMatter, markdown }]`";
  if (exported === undefined) throw new SourceError("the file has no default export", { line: 1, hint });
  const pages = await (typeof exported === "function" ? exported(context) : exported);
  if (typeof pages === "object" && (pages?.[Symbol.iterator] || pages?.[Symbol.asyncIterator])) return pages;
  throw new SourceError(`the default export must give a list of pages, not ${describe(pages)}`, { hint });
}

async function collect(pages: Pages, run: Run): Promise<Source[]> {
  const numbers = new Map<string, number>();
  const sources: Source[] = [];
  for await (const page of pages) {
    const number = sources.length + 1;
    const source = sourceOfPage(page, number, run);
    const rival = numbers.get(source.path);
    if (rival) {
      throw new SourceError(
        `pages ${rival} and ${number} both have the path "${withoutExtension(source.path)}"`,
      );
    }
    numbers.set(source.path, number);
    sources.push(source);
  }
  return sources;
}
