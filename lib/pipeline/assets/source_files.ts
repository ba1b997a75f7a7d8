import { dirname, resolve } from "node:path";
import { type Diagnostic, type Place, SourceError } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import { findText } from "../../project/find_text.ts";
import type { SiteFile } from "../../project/project.ts";
import { folderOf, resolvePath } from "../../text/paths.ts";
import type { StyleHooks } from "./hooks.ts";
import { isInPackage } from "./packages.ts";

/** Finds and reads what stylesheets and scripts import, which needs no model. Its files are the system's paths. */
export class SourceFiles {
  readonly diagnostics: Diagnostic[] = [];
  /** The files that each stylesheet was made from, if its lines are no longer those of its source. */
  readonly origins = new Map<string, string[]>();
  /** The path in assets/ of each file there. */
  readonly #paths: ReadonlyMap<string, string>;

  constructor(
    readonly disk: Disk,
    assets: readonly SiteFile[],
    private readonly plugins: readonly StyleHooks[],
    readonly wantsSourceMaps = false,
  ) {
    this.#paths = new Map(assets.map(({ path, file }) => [this.locate(file), path]));
  }

  /** @throws {SourceError} When no plugin has it. */
  compiler<Name extends keyof StyleHooks>(name: Name): NonNullable<StyleHooks[Name]> {
    const found = this.plugins.find((plugin) => plugin[name])?.[name];
    if (!found) throw new SourceError(`no plugin compiles ${name}`);
    return found;
  }

  /** The system's path of one from the site's root. */
  locate(file: string): string {
    return resolve(this.disk.root, file);
  }

  has(file: string): boolean {
    return this.disk.kindOf(this.disk.nameOf(file)) === "file";
  }

  read(file: string): string {
    return this.disk.text(this.disk.nameOf(file), (diagnostic) => this.diagnostics.push(diagnostic));
  }

  /** The file at a path in assets/, which may be a theme's or a mount's. */
  asset(path: string | undefined): string | undefined {
    return this.#paths.entries().find(([, each]) => each === path?.normalize())?.[0];
  }

  /** Undefined for a file that is not in assets/. */
  pathOf(file: string): string | undefined {
    return this.#paths.get(file);
  }

  /** Whether the site's author wrote a file, and can mend it. */
  isOwn(file: string): boolean {
    return !/\.min\.\w+$/.test(file) && !isInPackage(this.locate(file));
  }

  /** What a file means by a path. All of assets/ counts as one folder, in which a site's file hides a theme's. */
  find(typed: string, from: string): string | undefined {
    if (typed.startsWith("/")) return this.asset(resolvePath(typed));
    const path = this.pathOf(from);
    const onDisk = resolve(dirname(from), typed);
    return (path && this.asset(resolvePath(folderOf(path), typed))) ||
      (this.has(onDisk) ? onDisk : undefined);
  }

  /** Where a text stands in a file, or in one of those that it was made from. */
  placeOf(text: string, file: string): Place {
    const files = (this.origins.get(file) ?? [file]).map((each) => this.disk.nameOf(each));
    return findText(text, files, this.disk) ?? { file: files[0] };
  }
}
