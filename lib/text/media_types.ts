import { lookup } from "npm:mrmime@2.0.1";
import { extensionOf } from "./paths.ts";

const MORE: Readonly<Record<string, string>> = { ico: "image/x-icon", pgn: "application/vnd.chess-pgn" };

export function mediaTypeOf(path: string): string {
  const extension = extensionOf(path);
  // Both tables are plain objects, which answer to "constructor" too.
  const type: unknown = MORE[extension] ?? lookup(extension);
  return typeof type === "string" ? type : "application/octet-stream";
}
