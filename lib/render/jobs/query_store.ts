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
import { type Queries, questionsAbout } from "./queries.ts";

const SEPARATOR = "\0";
/** A fingerprint that no answer has. */
const NO_ANSWER = "!";
const ABOUT_FILES = /^(code|source|text|file|digest|islands|version|kind|folder|clock|variable|themed\w+)\0/;
/** Queries whose answers are kept: a build must see one state of a file, and every page asks for the logo. */
const KEPT: ReadonlySet<keyof Queries> = new Set([
  "text",
  "file",
  "digest",
  "firstLink",
  "kind",
  "folder",
  "assets",
]);

export function isAboutFiles(key: string): boolean {
  return ABOUT_FILES.test(key);
}

/** Notes that a job did not get what a query's answer promised, so that the next build does it again. */
export function distrust(reads: Map<string, string>, name: keyof Queries, subject: string): void {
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
  readonly #queries: Queries;
  readonly #pages = new Map<string, Page>();
  readonly #fingerprints = new Map<string, string>();
  readonly #kept = new Map<string, unknown>();
  readonly #stamps = new Map<Page, string>();

  constructor(site: Site, disk: Disk | undefined) {
    for (const { pages, home } of site.languageSites) {
      for (const page of pages) this.#pages.set(page.id, page);
      if (!site.project.plan) continue;
      // A flat site's menus have lines that are no pages of its own.
      for (const entry of [home, ...pages].flatMap(({ entries = [] }) => entries)) {
        this.#pages.set(entry.id, entry);
      }
    }
    this.#queries = questionsAbout(site, disk, (id) => this.page(id), this.versions);
  }

  page(id: string): Page {
    return this.#pages.get(id)!;
  }

  /** Answers a query, and notes it in `reads`. */
  ask<Name extends keyof Queries>(
    reads: Map<string, string>,
    name: Name,
    args: Parameters<Queries[Name]>,
  ): ReturnType<Queries[Name]> {
    const key = name + SEPARATOR + (args.length === 1 ? args[0] : args.join(SEPARATOR));
    const answer = this.#answer(key, name, args);
    if (!reads.has(key)) reads.set(key, this.#fingerprintOf(key, answer));
    return answer as ReturnType<Queries[Name]>;
  }

  /** The fingerprint that a query of an earlier build has now. Undefined when what it is about is gone. */
  fingerprint(key: string): string | undefined {
    const known = this.#fingerprints.get(key);
    if (known) return known;
    const [name, ...args] = key.split(SEPARATOR);
    try {
      return this.#fingerprintOf(key, this.#answer(key, name as keyof Queries, args));
    } catch {
      return undefined;
    }
  }

  /** Forgets what these files said, after they have changed. */
  refresh(files: readonly string[]): void {
    for (
      const key of files.flatMap((file) => ["text", "file", "digest"].map((name) => name + SEPARATOR + file))
    ) {
      this.#kept.delete(key);
      this.#fingerprints.delete(key);
    }
  }

  #answer(key: string, name: keyof Queries, args: readonly string[]): unknown {
    const query = this.#queries[name] as (...args: readonly string[]) => unknown;
    return KEPT.has(name) ? remember(this.#kept, key, () => query(...args)) : query(...args);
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
  { id, kind, typedPath, title, url, route, date, lastmod, source, fields, outputs }: Page,
): string {
  const names = `${id}\0${kind}\0${typedPath}\0${title}\0${url}\0${route}\0${source?.file}`;
  const dates = `${date?.getTime()} ${date?.offset} ${lastmod?.getTime()} ${lastmod?.offset}`;
  const span = `${fields.publishDate?.getTime()} ${fields.expiryDate?.getTime()}`;
  const inherited = fields.params === source?.outline.frontMatter ? "" : JSON.stringify(fields.params);
  return hash(`${names}\0${dates} ${span}\0${source?.outline.head}\0${inherited}\0${outputs.length}`);
}
