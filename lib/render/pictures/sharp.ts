import type Sharp from "npm:sharp@0.35.6";
import { messageOf } from "../../diagnostic.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that has pictures.
const SHARP = "npm:sharp@0.35.6";

export async function loadSharp(): Promise<typeof Sharp> {
  return (await import(SHARP)).default;
}

/** What one of sharp's errors says, in one line. */
export function reasonOf(error: unknown): string {
  return messageOf(error).split("\n")[0].replace(/^Input buffer /, "");
}
