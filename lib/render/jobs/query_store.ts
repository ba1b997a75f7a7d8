/**
 * A job notes each query that it asks with a fingerprint of the answer, and is done again only when one of
 * those has changed. An answer's fingerprint covers the plain fields of every page in it, so reading those needs
 * no query of its own.
 */
import type { SidebarMenu } from "../../contract/navigation.ts";
import type { Disk } from "../../project/disk.ts";
import { digestOfSidebar } from "../../site/navigation/sidebar.ts";
import type { Page, Site } from "../../site/site.ts";
import { hash } from "../../text/hash.ts";
import { remember } from "../../text/memo.ts";
import { queries } from "./queries.ts";
import type { Outside, Query } from "./query.ts";

const SEPARATOR = "\0";
/** A fingerprint that no answer has. */
const NO_ANSWER = "!";

/** Notes that a job did not get what a query's answer promised, so that the next build does it again. */
export function distrust(reads: Map<string, string>, { name }: Query, subject: string): void {
  reads.set(name + SEPARATOR + subject, NO_ANSWER);
}

/** Each query followed by its fingerprint, as a build record keeps them. */
export function flatten(reads: ReadonlyMap<string, string>): string[] {
  const flat: string[] = [];
  reads.forEach((fingerprint, key) => flat.push(key, fingerprint));
  return flat;
}

export class QueryStore {
  /** The short digest of each compiled file, by its path in the output. */
  readonly versions: Map<string, string> = new Map();
  readonly #queries: ReadonlyMap<string, Query>;
  readonly #outside: Outside;
  readonly #pages = new Map<string, Page>();
  readonly #fingerprints = new Map<string, string>();
  readonly #kept = new Map<string, unknown>();
  readonly #stamps = new Map<Page, string>();

  /** @param added The queries of plugins. */
  constructor(site: Site, disk: Disk | undefined, added: readonly Query[]) {
    for (const { pages, home } of site.languageSites) {
      for (const page of pages) this.#pages.set(page.id, page);
      // A folder's menu may have lines that are no pages of the site.
      for (const { entries } of [home, ...pages]) {
        entries?.forEach((entry) => this.#pages.set(entry.id, entry));
      }
    }
    this.#queries = new Map([...Object.values(queries), ...added].map((query) => [query.name, query]));
    this.#outside = { site, disk, page: (id) => this.page(id), versions: this.versions };
  }

  page(id: string): Page {
    return this.#pages.get(id)!;
  }

  /** Answers a query, and notes it in `reads`. */
  ask<Args extends string[], Answer>(
    reads: Map<string, string>,
    query: Query<Args, Answer>,
    args: Args,
  ): Answer {
    const key = query.name + SEPARATOR + (args.length === 1 ? args[0] : args.join(SEPARATOR));
    const answer = this.#answer(key, query, args);
    if (!reads.has(key)) reads.set(key, this.#fingerprintOf(key, answer));
    return answer;
  }

  /**
   * Whether a query of an earlier build would get the same answer now.
   *
   * @param isSameModel Whether that build had this model, which spares asking most queries again.
   */
  stillHolds(key: string, fingerprint: string, isSameModel: boolean): boolean {
    const query = this.#queries.get(key.slice(0, key.indexOf(SEPARATOR)));
    if (!query) return false;
    if (isSameModel && query.invalidatedBy === "model") return true;
    try {
      const now = this.#fingerprints.get(key) ??
        this.#fingerprintOf(key, this.#answer(key, query as Query<string[]>, key.split(SEPARATOR).slice(1)));
      return now === fingerprint;
    } catch {
      // What it was about is gone.
      return false;
    }
  }

  /** Forgets what these files said, after they have changed. */
  refresh(files: readonly string[]): void {
    for (const { name, invalidatedBy } of this.#queries.values()) {
      for (const file of invalidatedBy === "file" ? files : []) {
        this.#kept.delete(name + SEPARATOR + file);
        this.#fingerprints.delete(name + SEPARATOR + file);
      }
    }
  }

  #answer<Args extends string[], Answer>(key: string, query: Query<Args, Answer>, args: Args): Answer {
    if (!query.isKept) return query.answer(this.#outside, ...args);
    return remember(this.#kept, key, () => query.answer(this.#outside, ...args)) as Answer;
  }

  /** A digest that is an answer is never remembered, since those of sources and compiled files change in place. */
  #fingerprintOf(key: string, answer: unknown): string {
    if (this.#isPage(answer)) return this.#stampOf(answer);
    return shortFingerprint(answer) ?? remember(this.#fingerprints, key, () => {
      if (key.startsWith("sidebar\0")) return digestOfSidebar(answer as readonly SidebarMenu[]);
      return hash(JSON.stringify(answer, (_, each) => this.#isPage(each) ? this.#stampOf(each) : each));
    });
  }

  #isPage(value: unknown): value is Page {
    return typeof value === "object" && value !== null && this.#pages.get((value as Page).id) === value;
  }

  #stampOf(page: Page): string {
    return remember(this.#stamps, page, stampOf);
  }
}

/** Most answers are a word, a digest or nothing at all, and stand for themselves. */
function shortFingerprint(answer: unknown): string | undefined {
  if (answer === undefined) return "";
  if (typeof answer === "boolean") return answer ? "+" : "-";
  if (typeof answer === "string") return answer.length <= 24 ? `"${answer}` : undefined;
  return Array.isArray(answer) && !answer.length ? "[" : undefined;
}

/** Covers all of a page's plain fields. Its own front matter is in the digest of its head. */
function stampOf(
  { id, kind, typedPath, title, url, route, date, lastmod, source, fields, keyCase, outputs }: Page,
): string {
  const names = `${id}\0${kind}\0${typedPath}\0${title}\0${url}\0${route}\0${source?.file}`;
  const dates = `${date?.getTime()} ${date?.offset} ${lastmod?.getTime()} ${lastmod?.offset}`;
  const span = `${fields.publishDate?.getTime()} ${fields.expiryDate?.getTime()}`;
  const inherited = fields.params === source?.outline.frontMatter
    ? ""
    : JSON.stringify([fields.params, keyCase]);
  return hash(`${names}\0${dates} ${span}\0${source?.outline.head}\0${inherited}\0${outputs.length}`);
}
