/** Holds one page's front matter against one schema. */
import type { StandardSchemaV1 } from "npm:@standard-schema/spec@1.1.0";
import type { Language } from "../../project/languages.ts";
import { parseDate } from "../../text/dates.ts";
import { type Fields, isTable } from "../../text/fields.ts";

export type Schema = StandardSchemaV1;

export interface Issue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

export type Verdict = { readonly output: unknown } | { readonly issues: readonly Issue[] };

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const DATE = /^\d{4}-\d\d-\d\d/;

/** ArkType's schemas are functions. */
export function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | undefined)?.["~standard"]?.validate === "function";
}

/**
 * Front matter keeps a date as text, and so a number such as `3.10`, whose spelling would be lost. Where the schema
 * refuses that text, it is offered the date or the number.
 */
export async function validate(schema: Schema, params: Fields, language: Language): Promise<Verdict> {
  const asTyped = await judge(schema, params);
  if (!("issues" in asTyped)) return asTyped;
  const read = structuredClone(params);
  const converted = new Map<string, Issue[]>();
  for (const [key, issues] of Map.groupBy(asTyped.issues, ({ path }) => path.join("."))) {
    const { path } = issues[0];
    const meant = meaningOf(valueAtPath(read, path), language);
    if (meant === undefined) continue;
    Reflect.set(valueAtPath(read, path.slice(0, -1)) as object, path.at(-1)!, meant);
    converted.set(key, issues);
  }
  if (!converted.size) return asTyped;
  const again = await judge(schema, read);
  if (!("issues" in again)) return again;
  // If it wanted text after all, it is the first answer that says what is wrong.
  const issues = again.issues.flatMap((issue) =>
    /\bstring\b/.test(issue.message) && converted.get(issue.path.join(".")) || issue
  );
  return { issues };
}

/** A schema may change what it is given, so it gets a copy. */
async function judge(schema: Schema, params: Fields): Promise<Verdict> {
  const result = await schema["~standard"].validate(structuredClone(params));
  if (!result.issues) return { output: result.value };
  const keyOf = (step: PropertyKey | StandardSchemaV1.PathSegment): string | number => {
    const key = typeof step === "object" ? step.key : step;
    return typeof key === "number" ? key : String(key);
  };
  // Not `map`, which gives a list of the library's own class.
  return {
    issues: Array.from(
      result.issues,
      ({ path = [], message }) => ({ path: Array.from(path, keyOf), message }),
    ),
  };
}

function meaningOf(typed: unknown, { settings, locale }: Language): number | Date | undefined {
  if (typeof typed !== "string") return undefined;
  if (NUMBER.test(typed)) return String(Number(typed)) === typed ? undefined : Number(typed);
  const date = DATE.test(typed) && parseDate(typed, settings.timeZone, locale);
  return date instanceof Date ? date : undefined;
}

export function valueAtPath(fields: Fields, path: Issue["path"]): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      (isTable(value) || Array.isArray(value)) && Object.hasOwn(value, key)
        ? Reflect.get(value, key)
        : undefined,
    fields,
  );
}
