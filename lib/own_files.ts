/** Gossamer's own files, wherever it runs from: a checkout, an npm install or a URL. */

export const VERSION = "1.0.0";

/** The address of a file, given by its path in the repository. */
export function ownURL(path: string): URL {
  return new URL(`../${path}`, import.meta.url);
}

/** Through Deno's module cache, which needs no network after the first time. */
export async function readOwnFile(url: URL): Promise<string> {
  return (await import(url.href, { with: { type: "text" } })).default;
}
