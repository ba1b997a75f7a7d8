/** The CSS modules of a site's code: their names, and whether they have the classes that it names. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { StyleHooks } from "../../pipeline/assets/hooks.ts";
import { SourceFiles } from "../../pipeline/assets/source_files.ts";
import type { Esbuild } from "../../pipeline/bundling/esbuild.ts";
import type { BundlePart } from "../../pipeline/bundling/hooks.ts";
import { placesIn } from "../../pipeline/bundling/source_map.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project } from "../../project/project.ts";
import { hash } from "../../text/hash.ts";
import { didYouMean } from "../../text/suggest.ts";
import { cssModules, variableOf } from "./names.ts";

/** What `styles.box` has become in the bundle, where no other name hides it and no comment mentions it. */
const USE = /\b(\w+\$classes)\.([\w$]+)/g;

export class ModuleStyles implements BundlePart {
  readonly first: Esbuild.Plugin;
  readonly #sources: SourceFiles;
  readonly #byVariable = new Map<string, { file: string; names: readonly string[] }>();

  constructor(
    { assets }: Project,
    readonly disk: Disk,
    digests: Map<string, string>,
    plugins: readonly StyleHooks[],
  ) {
    this.#sources = new SourceFiles(disk, assets, plugins);
    this.first = this.#plugin(digests);
  }

  /** @param digests Gets that of each module's code, in which Sass's partials have a say too. */
  #plugin(digests: Map<string, string>): Esbuild.Plugin {
    return cssModules(this.#sources, (path, { code, names }) => {
      const file = this.disk.nameOf(path);
      const variable = variableOf(file);
      this.#byVariable.set(variable, { file, names });
      // A site may use the import of any stylesheet as its text.
      const text = JSON.stringify(this.#sources.read(path));
      const whole =
        `${code}Object.defineProperty(${variable}, Symbol.toPrimitive, { value: () => ${text} });`;
      digests.set(file, hash(whole));
      return whole;
    });
  }

  /** The files that Sass has read for them. */
  get inputs(): string[] {
    return [...this.#sources.origins.values()].flat().map((file) => this.disk.nameOf(file)).sort();
  }

  /** With a warning for each class that the bundle reads and its module lacks, which would be dropped in silence. */
  async check(code: string, sourceMap: string): Promise<Diagnostic[]> {
    const unknown = (this.#byVariable.size ? code.split("\n") : []).flatMap((text, line) =>
      [...text.matchAll(USE)].flatMap(({ 1: variable, 2: name, index }) => {
        const module = this.#byVariable.get(variable);
        return module && !module.names.includes(name) && !(name in {}) ? [{ module, name, line, index }] : [];
      })
    );
    const placeAt = unknown.length ? await placesIn(sourceMap) : undefined;
    const warnings = unknown.map(({ module, name, line, index }): Diagnostic => ({
      severity: "warning",
      ...placeAt!(line, index),
      message: `${module.file} has no class "${name}"`,
      hint: didYouMean(name, module.names),
    }));
    return [...this.#sources.diagnostics, ...warnings.filter(({ file = "" }) => this.#sources.isOwn(file))];
  }
}
