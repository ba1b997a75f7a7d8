/** A site's own layouts, components, shortcodes and TSX pages, loaded. */
import { type Place, SourceError } from "../../diagnostic.ts";
import type { FunctionComponent } from "../../preact.ts";
import type { Project, SiteFile } from "../../project/project.ts";
import { withoutExtension } from "../../text/paths.ts";
import { checkComponent } from "./jsx/lost_values.ts";
import { isEntry } from "./lookup.ts";

export interface Override {
  readonly file: string;
  /** Its default export. That it is no component is a fault only if something asks for it. */
  readonly exported: unknown;
}

export interface Overrides {
  /** By path in layouts/, in lower case and without extension. */
  readonly files: ReadonlyMap<string, Override>;
  /** By file. */
  readonly pages: ReadonlyMap<string, Override>;
  /** The line of the site's code at which an error was thrown, if it was thrown there. */
  placeOf(error: unknown): Promise<Place | undefined>;
}

export const NO_OVERRIDES: Overrides = {
  files: new Map(),
  pages: new Map(),
  placeOf: () => Promise.resolve(undefined),
};

/** @param onUse Told whenever a component is rendered whose file is in `codeStamps`. */
export function overridesOf(
  loaded: { exportsOf(file: string): { default?: unknown }; placeOf: Overrides["placeOf"] } | undefined,
  { layouts, modules, codeStamps }: Project,
  onUse: (file: string) => void,
): Overrides {
  if (!loaded) return NO_OVERRIDES;
  const overrideOf = ({ file }: SiteFile): Override => {
    const exported = loaded.exportsOf(file).default;
    const isWatched = file in codeStamps && typeof exported === "function";
    return { file, exported: isWatched ? watched(exported, () => onUse(file)) : exported };
  };
  const entries = layouts.filter(({ path }) => isEntry(path));
  return {
    files: new Map(entries.map((each) => [withoutExtension(each.path).toLowerCase(), overrideOf(each)])),
    pages: new Map(modules.pages.map((page) => [page.file, overrideOf(page)])),
    placeOf: (error) => loaded.placeOf(error),
  };
}

/** The same function or class, with all its properties. */
function watched<T extends CallableFunction>(component: T, onUse: () => void): T {
  return new Proxy(component, {
    apply: (...call) => (onUse(), Reflect.apply(...call)),
    construct: (...call) => (onUse(), Reflect.construct(...call)),
  });
}

/** @throws {SourceError} When the file exports nothing that can be rendered. */
export function componentOf<Props>({ file, exported }: Override): FunctionComponent<Props> {
  if (typeof exported !== "function") {
    const message = exported === undefined
      ? "the file has no default export"
      : "the file's default export is no function";
    throw new SourceError(message, { file, line: 1, hint: "as in `export default function (props) { … }`" });
  }
  checkComponent(exported, { file, line: 1 });
  return exported as FunctionComponent<Props>;
}
