import { removeAccents } from "../text/words.ts";
import type { HeadingIdType } from "./dialect.ts";

const RESERVED = -1;

/** Hands out the ids of one document's headings, as Hugo makes them. */
export class HeadingIds {
  /** For each id in use, the last number that was put after it, or `RESERVED`. */
  readonly #taken = new Map<string, number>();

  /** Keeps an id that an author typed away from the headings that get theirs from their text. */
  reserve(id: string): void {
    if (!this.#taken.has(id)) this.#taken.set(id, RESERVED);
  }

  fromAuthor(id: string): string {
    if (this.#taken.get(id) === RESERVED) this.#taken.delete(id);
    return this.#unique(id);
  }

  fromText(text: string, type: HeadingIdType): string {
    return this.#unique(anchorOf(text, type) || "heading");
  }

  #unique(wanted: string): string {
    let id = wanted;
    let number = Math.max(0, this.#taken.get(wanted) ?? 0);
    while (this.#taken.has(id)) id = `${wanted}-${++number}`;
    if (this.#taken.get(wanted) !== RESERVED) this.#taken.set(wanted, number);
    if (id !== wanted) this.#taken.set(id, 0);
    return id;
  }
}

export function anchorOf(text: string, type: HeadingIdType): string {
  if (type !== "blackfriday" && /^[\w -]*$/.test(text)) return text.trim().toLowerCase().replaceAll(" ", "-");
  const lower = text.trim().replaceAll("İ", "i").replaceAll("Σ", "σ").toLowerCase();
  if (type === "blackfriday") return lower.split(/[^\p{L}\p{N}]+/u).filter(Boolean).join("-");
  const kept = type === "github"
    ? lower.replace(/[^\p{L}\p{Nd}_ -]/gu, "")
    : removeAccents(lower).replace(/[^\w -]/g, "");
  return kept.replaceAll(" ", "-");
}
