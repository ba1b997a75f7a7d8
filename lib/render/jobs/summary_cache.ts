import type { Block } from "../../markdown/tree.ts";
import type { Page } from "../../site/site.ts";
import type { PageDocument } from "./rendering.ts";

/** The start of a page's text. */
export interface Summary {
  readonly blocks: readonly Block[];
  readonly isTruncated: boolean;
}

/** With what its document asked and had to say, which whoever uses it takes over. */
type Entry = Summary & Pick<PageDocument, "reads" | "diagnostics" | "wants" | "assets">;

/** A summary's words are slices of its page's text, all of which they keep in memory. */
const MOST_CHARACTERS = 30_000_000;

/** The summaries of the pages that have been parsed, so that feeds and lists need not parse them again. */
export class SummaryCache {
  readonly #entries = new Map<Page, Entry>();
  #characters = 0;

  get(page: Page): Entry | undefined {
    return this.#entries.get(page);
  }

  set(page: Page, summary: Summary, { body, reads, diagnostics, wants, assets }: PageDocument): void {
    if (this.#characters > MOST_CHARACTERS) this.clear();
    this.#characters += body.length;
    this.#entries.set(page, { ...summary, reads, diagnostics, wants, assets });
  }

  clear(): void {
    this.#entries.clear();
    this.#characters = 0;
  }
}
