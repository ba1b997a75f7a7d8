/**
 * Schemas are a bundle of their own and are run in every build. So pages depend only on what they give, and not on
 * their code or on the packages that it imports.
 */
import { type Diagnostic, hasErrors, type Report } from "../../diagnostic.ts";
import { bundleCode } from "../../pipeline/bundling/bundle.ts";
import type { BundleHooks } from "../../pipeline/bundling/hooks.ts";
import { LoadedBundle } from "../../pipeline/bundling/load_bundle.ts";
import type { SiteCode } from "../../pipeline/code/hooks.ts";
import { describe } from "../../pipeline/code/plain_data.ts";
import { isSchemaFile } from "../../project/content/code_files.ts";
import { Disk } from "../../project/disk.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { buildSite } from "../../site/model.ts";
import { typedParamsOf } from "../../site/page.ts";
import type { Page } from "../../site/site.ts";
import { spellingIn } from "../../text/caseless.ts";
import { type Fields, isTable } from "../../text/fields.ts";
import { folderOf, isWithin } from "../../text/paths.ts";
import { nearest } from "../../text/suggest.ts";
import { toOutput } from "./outputs.ts";
import { placeOf } from "./places.ts";
import { isSchema, type Issue, type Schema, validate, valueAtPath } from "./validate.ts";

/** Adds to the project what the schemas give for each page, by its id and the outermost schema's first. */
export async function runSchemas(
  { project, inputs: earlier }: SiteCode,
  diagnostics: Diagnostic[],
  { hooks }: { readonly hooks: readonly BundleHooks[] },
): Promise<Partial<SiteCode>> {
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const disk = new Disk(project.root, project.bounds);
  const files = project.resources.filter(({ path }) => isSchemaFile(path))
    .sort((a, b) => a.path.length - b.path.length);
  // With a page or a cascade unread, the keys that a schema misses may well be there.
  const pages = hasErrors(diagnostics) ? [] : regularPagesOf(project);
  const bundle = await bundleCode(files, project, disk, report, hooks);
  const outputs: Record<string, Fields[]> = {};
  if (bundle) {
    const loaded = await LoadedBundle.load(bundle, files[0].file, project.languages[0].settings.timeout);
    for (const file of files) {
      const schema = schemaOf(loaded.exportsOf(file.file).default, file, report);
      for (const page of schema ? pages.filter((page) => appliesTo(page, file)) : []) {
        const name = page.source!.file;
        const blame: Report = (each) =>
          report({ ...each, message: `${each.message}, while checking ${name}` });
        const check = () => checkPage(page, schema!, { file: file.file, project, disk, report });
        const result = await loaded.attempt(file.file, blame, check);
        // A fault of the schema's own would be the same for the next page.
        if (!result) break;
        if (result.output) (outputs[page.id] ??= []).push(result.output);
      }
    }
  }
  const inputs = [...files.map(({ file }) => file), ...bundle?.inputs ?? []];
  const isCode = ({ file }: SiteFile): boolean => /\.tsx?$/.test(file) && inputs.includes(file);
  return {
    inputs: earlier.concat(inputs),
    project: {
      ...project,
      resources: project.resources.filter((each) => !isCode(each)),
      pluginData: { ...project.pluginData, schemas: outputs },
    },
  };
}

/** Only the model knows which pages are held back, and what cascades give them. It reports its faults later. */
function regularPagesOf(project: Project): Page[] {
  return buildSite(project, [], () => {}).languageSites.flatMap(({ pages }) => pages)
    .filter(({ kind, source }) => kind === "page" && source);
}

function appliesTo({ source, language }: Page, schema: SiteFile): boolean {
  const isForLanguage = !schema.language || (source!.language ?? language.code) === schema.language;
  return isForLanguage && isWithin(folderOf(schema.path), source!.path);
}

function schemaOf(exported: unknown, { file }: SiteFile, report: Report): Schema | undefined {
  if (isSchema(exported)) return exported;
  const message = exported === undefined
    ? "the file has no default export"
    : `the default export is ${describe(exported)}, and no Standard Schema`;
  const hint = "as in `export default z.object({ … })`, with zod 3.24 or later, valibot or ArkType";
  report({ severity: "error", file, line: 1, message, hint });
}

interface Check {
  /** The schema's. */
  readonly file: string;
  readonly project: Project;
  readonly disk: Disk;
  readonly report: Report;
}

async function checkPage(page: Page, schema: Schema, check: Check): Promise<{ output?: Fields }> {
  const { file, project, disk, report } = check;
  const params = typedParamsOf(page);
  const verdict = await validate(schema, params, page.language);
  if ("issues" in verdict) {
    for (const { path, message } of verdict.issues) {
      const holder = valueAtPath(params, path.slice(0, -1));
      const isMissing = path.length > 0 && isTable(holder) && !Object.hasOwn(holder, path.at(-1)!);
      const typed = isMissing ? likeliestKey(String(path.at(-1)), holder) : undefined;
      const subject = path.length ? `"${nameOf(path)}"` : "the front matter";
      report({
        severity: "error",
        ...placeOf(typed ? path.with(-1, typed) : path, page, project, disk),
        message: `${subject} ${isMissing ? "is missing" : "is not valid"}: ${message}`,
        hint: `${typed ? `is "${typed}" meant for it? The` : "the"} schema is ${file}`,
      });
    }
    return {};
  }
  const output = toOutput(verdict.output);
  // In `params` the two are one key, so the default would take the place of what was typed.
  for (const key of Object.keys(output).filter((key) => !Object.hasOwn(params, key))) {
    const typed = spellingIn(params, key);
    if (!typed || output[key] === params[typed]) continue;
    const message = `"${typed}" is not read, since the schema spells it "${key}"`;
    report({
      severity: "error",
      ...placeOf([typed], page, project, disk),
      message,
      hint: `the schema is ${file}`,
    });
  }
  return { output };
}

function likeliestKey(wanted: string, table: Fields): string | undefined {
  return spellingIn(table, wanted) ?? nearest(wanted, Object.keys(table));
}

function nameOf(path: Issue["path"]): string {
  return path.map((step) => typeof step === "number" ? `[${step}]` : `.${step}`).join("").slice(1);
}
