/**
 * Work whose result many pages use, such as a page's content or a cached partial. It is done apart from the job that
 * first wants it, and each job takes over all that it asked, wanted and stored. So no file depends on the order of
 * the jobs, and an incremental build knows what each has read.
 */
import type { Rendering } from "../../../render/jobs/rendering.ts";
import type { ViewCache } from "../../../render/views/view_cache.ts";
import type { Format } from "../../../project/settings/output_formats.ts";
import { fileOf } from "../../../site/addresses/urls.ts";
import type { Page } from "../../../site/site.ts";
import { remember } from "../../../text/memo.ts";
import { newScratch } from "../go/functions/collections/scratch.ts";
import { GoObject, isDict, isList, type Value } from "../go/template/values.ts";
import { Session, sessionOf, setSession } from "../run.ts";

export interface Work<Result> {
  /** Says all that the result depends on, besides queries and stores. */
  readonly key: string;
  /** The page that it is for. Work that is for none has its language's home, and `isPageless`. */
  readonly page: Page;
  readonly isPageless?: boolean;
  /** Whether it reads a page only for its headings. What it has to say is said when that is rendered. */
  readonly isOutline?: boolean;
  readonly format: Format;
  /** A result that holds what only one job has, such as a `Scratch`, is not shared. */
  valueOf(result: Result): Value;
  /** Asked afterwards. A result that does not last is used this once. */
  lasts?(): boolean;
  make(rendering: Rendering): Result;
}

interface Done<Result> {
  readonly result: Result;
  readonly rendering: Rendering;
  readonly session: SharedSession;
}

/** Ends work that turns out to depend on its job. */
export class NotShared extends Error {}

const NOT_SHARED = new NotShared();
const SCRATCH = newScratch().type;
/** Of the results that one thread keeps. */
const MOST_CHARACTERS = 100_000_000;
/** A page's text counts from here, so that its ids differ from those of the layout around it. */
const FIRST_COUNT = 1000;
const shareable = new WeakSet<object>();
const ownResults = new WeakMap<Session, Map<string, unknown>>();

/** A store that notes which keys have been used. */
class WatchedValues extends Map<string, Value> {
  /** Undefined once all have. */
  used: Set<string> | undefined = new Set();

  override get(key: string): Value {
    return this.used?.add(key), super.get(key);
  }

  override has(key: string): boolean {
    return this.used?.add(key), super.has(key);
  }

  override set(key: string, value: Value): this {
    return this.used?.add(key), super.set(key, value);
  }

  override delete(key: string): boolean {
    return this.used?.add(key), super.delete(key);
  }

  override [Symbol.iterator](): MapIterator<[string, Value]> {
    this.used = undefined;
    return super.entries();
  }
}

class SharedSession extends Session {
  readonly stores = new Map<object, GoObject>();

  constructor(readonly isPageless: boolean, isOutline: boolean) {
    super(isOutline);
  }

  override dependsOn(what: "file" | "page"): void {
    if (what === "file" || this.isPageless) throw NOT_SHARED;
  }

  override count(page: Page): number {
    this.dependsOn("page");
    return FIRST_COUNT + super.count(page);
  }

  override storeOf(owner: object): GoObject {
    return remember(this.stores, owner, () => GoObject.of(SCRATCH, new WatchedValues()));
  }
}

export function refuseSharing(): never {
  throw NOT_SHARED;
}

/** What a try has had made for itself, by key. Shared work hands its own on to those that use it. */
export function resultsOf(rendering: Rendering): Map<string, unknown> {
  return remember(ownResults, sessionOf(rendering), () => new Map());
}

/** Undefined where the job has to do the work itself. */
export function shared<Result>(work: Work<Result>, rendering: Rendering): { result: Result } | undefined {
  // These see other pages otherwise than a job does.
  if (rendering.isProbe || rendering.isTransforming) return undefined;
  const kept = remember(rendering.renderer.scratch, "go work", newStock) as ReturnType<typeof newStock>;
  let done = kept.works.get(work.key) as Done<Result> | null | undefined;
  if (done === undefined) {
    done = doApart(work, rendering);
    if (!rendering.pending.length && work.lasts?.() !== false) {
      if (kept.characters > MOST_CHARACTERS) Object.assign(kept, newStock());
      kept.characters += work.key.length + (done ? sizeOf(work.valueOf(done.result)) : 0);
      kept.works.set(work.key, done);
    }
  }
  if (done && work.isOutline) {
    done.rendering.reads.forEach((fingerprint, key) => rendering.reads.set(key, fingerprint));
    return done;
  }
  if (!done || !fits(done.session, sessionOf(rendering))) return undefined;
  takeOver(done, rendering);
  return done;
}

function newStock(): { works: Map<string, Done<unknown> | null>; characters: number } {
  return { works: new Map(), characters: 0 };
}

function sizeOf(value: Value): number {
  return (value as { text?: string } | undefined)?.text?.length ?? 1000;
}

function doApart<Result>(work: Work<Result>, outer: Rendering): Done<Result> | null {
  const { page, format, isPageless = false, isOutline = false } = work;
  const { renderer } = outer, views = renderer.views as ViewCache;
  const job = {
    path: fileOf(page.language, page.route),
    type: "page",
    page: page.id,
    format: format.name,
  } as const;
  const rendering = renderer.begin(job);
  const session = new SharedSession(isPageless, isOutline);
  setSession(rendering, session);
  try {
    const result = work.make(rendering);
    if (isOutline) return { result, rendering, session };
    const stored = [...session.stores.values()].flatMap(({ self }) => [...(self as WatchedValues).values()]);
    // An island is numbered within its page.
    const isShared = !rendering.islandCount && [work.valueOf(result), ...stored].every(isShareable);
    return isShared ? { result, rendering, session } : null;
  } catch (error) {
    if (error instanceof NotShared) return null;
    throw error;
  } finally {
    views.current = outer;
    outer.pending.push(...rendering.pending);
    rendering.documents.clear();
    rendering.ownDocuments.clear();
  }
}

function isShareable(value: Value): boolean {
  if (value instanceof GoObject) return value.type !== SCRATCH && !value.type.standsFor;
  if (!isList(value) && !isDict(value)) return true;
  if (shareable.has(value)) return true;
  // What a getter gives is the site's own data.
  const items = isList(value)
    ? value
    : Object.values(Object.getOwnPropertyDescriptors(value)).map((each) => each.value);
  return items.every(isShareable) && Boolean(shareable.add(value));
}

/** Whether the job's stores are as empty as the work found its own, wherever it looked. */
function fits({ stores }: SharedSession, session: Session): boolean {
  for (const [owner, { self }] of stores) {
    const { used } = self as WatchedValues, own = valuesOf(owner, session);
    if (used ? used.values().some((key) => own.has(key)) : [...own].length) return false;
  }
  return true;
}

function valuesOf(owner: object, session: Session): Map<string, Value> {
  return session.storeOf(owner).self as Map<string, Value>;
}

function takeOver(
  { rendering: from, session: { stores, pictures, isFaithful } }: Done<unknown>,
  to: Rendering,
): void {
  from.reads.forEach((fingerprint, key) => to.reads.set(key, fingerprint));
  from.wants.forEach((job) => to.want(job));
  from.unknown.forEach((use, node) => to.unknown.set(node, use));
  for (const name of ["assets", "islands", "styles", "cssModules", "located"] as const) {
    from[name].forEach((each) => to[name].add(each as never));
  }
  for (const name of ["diagnostics", "links", "faults"] as const) {
    from[name].forEach((each) => to[name].push(each as never));
  }
  const session = sessionOf(to), results = resultsOf(to);
  session.isFaithful &&= isFaithful;
  pictures.forEach((size, url) => session.pictures.set(url, size));
  resultsOf(from).forEach((result, key) => results.has(key) || results.set(key, result));
  for (const [owner, { self }] of stores) {
    const own = valuesOf(owner, session);
    // `SetInMap` changes in place a map that has no prototype.
    const copyOf = (value: Value): Value =>
      isDict(value) && !Object.getPrototypeOf(value) ? { ...value } : value;
    (self as WatchedValues).forEach((value, key) => own.set(key, copyOf(value)));
  }
}
