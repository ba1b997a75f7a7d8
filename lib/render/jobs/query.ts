/**
 * A query is something that a job may ask about the site. It says what invalidates its answer, and that decides
 * what it is given to answer from: one that reads a file, but is declared as `ofModel`, has no disk to read from.
 */
import type { Disk } from "../../project/disk.ts";
import type { Page, Site } from "../../site/site.ts";

/** What stays the same until a setting, some front matter or the list of files changes. */
export interface Model {
  readonly site: Site;
  page(id: string): Page;
}

/** That, and what may change under the same model. */
export interface Outside extends Model {
  /** Unset for a lone document. */
  readonly disk: Disk | undefined;
  /** The short digest of each compiled file, by its path in the output. */
  readonly versions: ReadonlyMap<string, string>;
}

/** Every argument is text, since the cache stores queries. */
export interface Query<Args extends string[] = never, Answer = unknown> {
  /** Unique among the queries of the core and of all plugins. */
  readonly name: string;
  readonly invalidatedBy: "model" | "file" | "build";
  /** Whether its answers are kept, rather than worked out each time. */
  readonly isKept: boolean;
  answer(outside: Outside, ...args: Args): Answer;
}

type Unnamed<Args extends string[], Answer> = Omit<Query<Args, Answer>, "name">;

/** A query whose answer holds as long as the model does. */
export function ofModel<Args extends string[], Answer>(
  answer: (model: Model, ...args: Args) => Answer,
  { isKept = false } = {},
): Unnamed<Args, Answer> {
  return { invalidatedBy: "model", isKept, answer };
}

/** A query about one file. A build sees one state of that file, and a preview asks again after it is edited. */
export function ofFile<Answer>(
  answer: (outside: Outside, file: string) => Answer,
): Unnamed<[file: string], Answer> {
  return { invalidatedBy: "file", isKept: true, answer };
}

/** A query that every build asks again, since its answer comes from the clock, from code or from many files. */
export function ofBuild<Args extends string[], Answer>(
  answer: (outside: Outside, ...args: Args) => Answer,
): Unnamed<Args, Answer> {
  return { invalidatedBy: "build", isKept: false, answer };
}

/** Names each query by its key. */
export function defineQueries<Table extends Record<string, Omit<Query, "name">>>(
  table: Table,
): { readonly [Name in keyof Table]: Table[Name] & Pick<Query, "name"> } {
  const named = Object.entries(table).map(([name, query]) => [name, { ...query, name }]);
  return Object.fromEntries(named);
}
