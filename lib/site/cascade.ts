import type { Language } from "../project/languages.ts";
import type { Cascade, Target } from "../project/settings/targets.ts";
import { type Fields, isTable, valueAt } from "../text/fields.ts";
import { globList } from "../text/glob.ts";
import { type KeyCase, keyCaseAt } from "../text/key_case.ts";
import { remember } from "../text/memo.ts";
import type { Kind, ModelReport } from "./site.ts";

export interface Subject {
  readonly kind: Kind;
  readonly path: string;
  readonly language: Language;
}

const tests = new WeakMap<Target, (subject: Subject) => boolean>();

export function matches(target: Target, subject: Subject): boolean {
  return remember(tests, target, compile)(subject);
}

function compile(target: Target): (subject: Subject) => boolean {
  const path = globList(target.path ?? []);
  const kind = globList(target.kind ?? []);
  const environment = globList(target.environment ?? []);
  const languages = globList(target.languages ?? []);
  return (subject) =>
    path(`/${subject.path}`) && kind(subject.kind) && environment(subject.language.settings.environment) &&
    languages(subject.language.code);
}

/** Fills in what a page's own front matter lacks. The first of `cascades` to give a key wins. */
export function inherit(own: Fields, cascades: readonly Cascade[], subject: Subject): Fields {
  let fields = own;
  for (const { target, fields: { params, cascade: _, ...given } } of cascades) {
    if (!matches(target, subject)) continue;
    const ownParams = isTable(fields.params) ? fields.params : {};
    const lacking = (from: Fields): Fields =>
      Object.fromEntries(
        Object.entries(from).filter(([key]) => !Object.hasOwn(fields, key) && !Object.hasOwn(ownParams, key)),
      );
    fields = {
      ...lacking(given),
      ...fields,
      ...isTable(params) && { params: { ...lacking(params), ...ownParams } },
    };
  }
  return fields;
}

/** @param keyCase That of the front matter or the configuration that states them. */
export function withOwnKeyCase(
  cascades: readonly Cascade[],
  keyCase: KeyCase | undefined,
): readonly Cascade[] {
  const all = keyCaseAt(keyCase, "cascade");
  return all ? cascades.map((each, index) => ({ ...each, keyCase: keyCaseAt(all, index) ?? all })) : cascades;
}

/** A wrong value that a page has inherited is reported where it was stated, and so only once. */
export function blameCascades(
  own: Fields,
  cascades: readonly Cascade[],
  subject: Subject,
  report: ModelReport,
): ModelReport {
  return (diagnostic, key = "") => {
    const [name] = key.split(".");
    const sets = (fields: Fields): boolean =>
      (valueAt(fields, name) ?? valueAt(fields.params, name)) !== undefined;
    const giver = sets(own)
      ? undefined
      : cascades.find(({ target, fields }) => sets(fields) && matches(target, subject));
    if (giver) report({ ...diagnostic, file: giver.file }, `cascade.${key}`);
    else report(diagnostic, key);
  };
}
