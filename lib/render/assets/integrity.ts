/** A browser refuses a file whose `integrity` is that of its source, and a site cannot know that of the result. */
import { urlOfFile } from "../../site/addresses/urls.ts";
import { rewriteAttributes, rewriteURLs } from "../../text/html.ts";
import { splitURL } from "../../text/urls.ts";
import type { CompiledJob } from "../jobs/jobs.ts";
import type { OnThread } from "../jobs/rendering.ts";
import type { CurrentFile, Dependencies, Loader } from "../jobs/roles.ts";

type Context = CurrentFile & Loader & Dependencies & OnThread;

/** Gives each element that loads a compiled file, and has that attribute, the right value for it. */
export function withIntegrity(html: string, rendering: Context): string {
  const jobs = rendering.wants.values().filter((job) => job.type === "compiled").toArray();
  if (!jobs.length || !/\sintegrity\s*=/i.test(html)) return html;
  const { language } = rendering.page;
  const byAddress = new Map(
    jobs.map((job) => [urlOfFile(language, job.path), job]),
  );
  const byOffset = new Map<number, CompiledJob | undefined>();
  rewriteURLs(html, (url, { offset }) => (byOffset.set(offset, byAddress.get(splitURL(url).path)), url));
  return rewriteAttributes(html, ({ name, offset }) => {
    const job = name === "integrity" && byOffset.get(offset);
    if (!job) return undefined;
    // In a preview the file changes under the page, and an empty value asks for no check.
    return language.isPreview ? "" : rendering.need(`integrity ${job.path}`, () => digestOf(job, rendering));
  });
}

async function digestOf(job: CompiledJob, { renderer }: Context): Promise<string> {
  const { text } = await renderer.compiler.perform(job);
  const digest = await crypto.subtle.digest("SHA-384", new TextEncoder().encode(text));
  return `sha384-${new Uint8Array(digest).toBase64()}`;
}
