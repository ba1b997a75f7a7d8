import { basename, dirname, join, resolve } from "node:path";
import { SourceError } from "../../../../diagnostic.ts";
import { Compilation } from "../../../../pipeline/assets/compilation.ts";
import { isInPackage } from "../../../../pipeline/assets/packages.ts";
import type { InternalPlugin } from "../../../../pipeline/plugin.ts";
import type { Renderer } from "../../../../render/jobs/rendering.ts";
import { extensionOf, withoutExtension } from "../../../../text/paths.ts";
import { assetsOf, goQueries } from "../../queries.ts";
import type { Companion, Step } from "../recipe.ts";

/** All that one step reads. Its assets are the site's and its themes', and its input may be on no disk. */
export class PipeSources extends Compilation {
  /** The system's path that the input has, or would have. */
  readonly entry: string;
  /** That of the result. */
  readonly route: string;
  readonly companions: Companion[] = [];
  /** Texts that stand in for files, by the system's paths. */
  readonly texts = new Map<string, string>();
  /** The files that a bundle was made from, by their paths from the root. */
  readonly loaded: string[] = [];
  /** The folders in which an import is looked for at last. */
  includePaths: readonly string[] = [];
  readonly #origin: string;

  constructor(readonly renderer: Renderer, { step, route, inputs: [input] }: Step, text: string) {
    const { site, disk, answers } = renderer, plugins = renderer.plugins.active as readonly InternalPlugin[];
    super({ site, disk: disk!, answers, plugins, language: site.main.language }, [
      ...assetsOf(site).values(),
    ]);
    this.route = route;
    this.#origin = input.origin ?? input.route;
    const file = "file" in input.source
      ? this.locate(input.source.file)
      : this.asset(this.#origin) ?? this.locate(`assets/${this.#origin}`);
    // The ending tells a tool the syntax. For Sass that is SCSS, whatever a template has called its result.
    const typed = extensionOf(input.route), isIndented = [typed, extensionOf(file)].includes("sass");
    const ending = step === "sass" ? (isIndented ? "sass" : "scss") : typed;
    this.entry = extensionOf(file) === ending
      ? file
      : join(dirname(file), `${withoutExtension(basename(file))}.${ending}`);
    this.texts.set(this.entry, text);
  }

  get text(): string {
    return this.read(this.entry);
  }

  override has(file: string): boolean {
    return this.texts.has(file) || super.has(file);
  }

  override read(file: string): string {
    return this.texts.get(file) ?? super.read(this.allowed(file));
  }

  /** A template may write any import, and is to reach no more by that than by `readFile`, apart from packages. */
  allowed(file: string): string {
    const name = this.disk.nameOf(file);
    if (isInPackage(file) || this.disk.allows(name)) return file;
    throw new SourceError(`${name} is hidden or outside the site, and so cannot be imported`, {
      file: this.disk.nameOf(this.entry),
    });
  }

  override asset(path: string | undefined): string | undefined {
    const asset = path && this.ask(goQueries.asset, path.normalize());
    return asset ? this.locate(asset.file) : undefined;
  }

  override pathOf(file: string): string | undefined {
    return file === this.entry ? this.#origin : super.pathOf(file);
  }

  override find(typed: string, from: string): string | undefined {
    if (typed.startsWith("hugo:")) {
      return this.texts.has(this.madeFile(typed)) ? this.madeFile(typed) : undefined;
    }
    return super.find(typed, from) ??
      (typed[0] === "/"
        ? this.includePaths.values().map((folder) => resolve(folder, `.${typed}`)).find((file) =>
          this.has(file)
        )
        : undefined);
  }

  /** The system's path that stands for an import such as `hugo:vars`. */
  madeFile(name: string): string {
    return join(this.disk.root, `@${name.replace(/[:/]/g, "@")}`);
  }
}
