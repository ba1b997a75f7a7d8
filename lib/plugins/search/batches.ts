/** Indexes a batch of finished pages, on whichever thread. */
import type { NewPart } from "./index_format.ts";
import { runPagefind } from "./pagefind.ts";
import { searchTextOf } from "./searchable.ts";
import { withWordBreaks } from "./word_breaks.ts";

export interface BatchRequest {
  readonly language: string;
  readonly pages: readonly { readonly url: string; readonly file: string }[];
  /** Set for a part that will be merged: the names of its pages' fragments. */
  readonly names?: readonly string[];
}

export async function indexBatch({ language, pages, names }: BatchRequest): Promise<NewPart> {
  const read = (file: string): string => withWordBreaks(searchTextOf(Deno.readTextFileSync(file)), language);
  const batch = { language, pages: pages.map(({ url, file }) => ({ url, html: () => read(file) })) };
  const files = await runPagefind(batch);
  return names ? (await import("./index_format.ts")).toPart(files, batch, names) : { files };
}
