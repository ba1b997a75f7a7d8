/** What a layout, an island or a script gets for importing a file that is no code: its address or its text. */
import { basename } from "node:path";
import type { Disk } from "../../project/disk.ts";
import { hash, shortened } from "../../text/hash.ts";
import type { Esbuild } from "./esbuild.ts";

const MEDIA = /\.(a?png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|mp[34]|webm|og[gv]|wav|m4a|vtt|pdf|wasm)$/i;
const TEXT = /\.(css|s[ac]ss|svg|html|md|txt)$/i;
/** A copy of one of these would be published with its imports dead, or in a language that no browser knows. */
const COMPILED = /\.(css|s[ac]ss|m?ts|[jt]sx)$/i;

/** Parts "./logo.svg?url" into a path and the query that says what is wanted of it. */
export function splitImport(specifier: string): { path: string; suffix: string } {
  const path = specifier.replace(/\?\w+$/, "");
  return { path, suffix: specifier.slice(path.length) };
}

/** Where a file is published that has no place of its own in the site. It changes whenever the file does. */
export function routeByDigest(file: string, disk: Disk): string {
  return `gossamer/files/${shortened(hash(disk.bytes(file))).toLowerCase()}-${basename(file).normalize()}`;
}

/**
 * @param read Gives a file's text.
 * @param publish Gives a file's address, and has it published there.
 */
export function fileImports(
  read: (file: string) => string,
  publish: (file: string) => string,
): Esbuild.Plugin {
  return {
    name: "files",
    setup(build): void {
      build.onLoad({ filter: /./, namespace: "file" }, ({ path, suffix, with: { type } }) => {
        if (type) return undefined;
        if (suffix === "?url" && COMPILED.test(path)) {
          const notes = [{ text: "put it in assets/, and load it with <link> or <script>" }];
          return { errors: [{ text: `"?url" would publish ${basename(path)} uncompiled`, notes }] };
        }
        if (suffix === "?url" || MEDIA.test(path)) return { contents: publish(path), loader: "text" };
        return suffix === "?raw" || TEXT.test(path) ? { contents: read(path), loader: "text" } : undefined;
      });
    },
  };
}
