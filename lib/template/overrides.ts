/** A site's own layouts, components and shortcodes, loaded. */
import { messageOf, type Place, SourceError } from "../diagnostic.ts";
import type { FunctionComponent } from "../preact.ts";
import { withoutExtension } from "../text/paths.ts";
import type { Bundle } from "./bundle.ts";

export interface Override {
  readonly file: string;
  /** Unset when the file has no default export, which is a fault only if something asks for it. */
  readonly component?: FunctionComponent<never>;
}

export interface Overrides {
  /** By path in layouts/, in lower case and without extension. */
  readonly files: ReadonlyMap<string, Override>;
  /** The line of the site's code at which an error was thrown, if it was thrown there. */
  placeOf(error: unknown): Promise<Place | undefined>;
}

export const NO_OVERRIDES: Overrides = { files: new Map(), placeOf: () => Promise.resolve(undefined) };

/** @throws {SourceError} When the site's code throws as it is loaded. */
export async function loadOverrides(bundle: Bundle | undefined): Promise<Overrides> {
  if (!bundle) return NO_OVERRIDES;
  const url = URL.createObjectURL(new Blob([bundle.code], { type: "text/javascript" }));
  const placeOf = async (error: unknown): Promise<Place | undefined> => {
    const { SourceMap } = await import("node:module"), map = new SourceMap(JSON.parse(bundle.sourceMap));
    const frames = String((error as Error | undefined)?.stack).matchAll(
      new RegExp(`${RegExp.escape(url)}:(\\d+):(\\d+)`, "g"),
    );
    for (const [, line, column] of frames) {
      const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
      if (!("originalSource" in entry) || entry.originalSource.includes("node_modules")) continue;
      return {
        file: decodeURI(entry.originalSource),
        line: entry.originalLine + 1,
        column: entry.originalColumn + 1,
      };
    }
  };
  try {
    const modules: [path: string, file: string, exports: { default?: unknown }][] =
      (await import(url)).default;
    const files = modules.map(([path, file, exports]): [string, Override] => [
      withoutExtension(path).toLowerCase(),
      {
        file,
        component: typeof exports.default === "function"
          ? exports.default as FunctionComponent<never>
          : undefined,
      },
    ]);
    return { files: new Map(files), placeOf };
  } catch (error) {
    const message = messageOf(error).split("\n")[0].replaceAll(url, "layouts/");
    throw new SourceError(message, await placeOf(error) ?? { file: "layouts" });
  } finally {
    URL.revokeObjectURL(url);
  }
}

export function componentOf<Props>({ file, component }: Override): FunctionComponent<Props> {
  if (component) return component as FunctionComponent<Props>;
  throw new SourceError("the file has no default export", {
    file,
    line: 1,
    hint: "as in `export default function (props) { … }`",
  });
}
