/** Runs a site's compiled code, and finds the place in its files of what that throws. */
import { messageOf, type Place, type Report, SourceError } from "../../diagnostic.ts";
import { ownURL } from "../../own_files.ts";
import { PINNED } from "../packages/pinned.ts";
import type { Bundle } from "./bundle.ts";
import { browserHint, packageIn } from "./package_failures.ts";
import { placesIn } from "./source_map.ts";

type Exports = Readonly<Record<string, unknown>>;

/** A timer for any longer would fire at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export class LoadedBundle {
  readonly #url: string;
  #modules: Readonly<Record<string, Exports>> = {};

  private constructor(readonly bundle: Bundle, private readonly timeout: number) {
    this.#url = URL.createObjectURL(new Blob([bundle.code], { type: "text/javascript" }));
  }

  /**
   * @param folder Where a fault is said to be that has no better place.
   * @param timeout The seconds for which the loading, and each later step, is waited for.
   * @throws {SourceError} When the site's code throws as it is loaded.
   */
  static async load(bundle: Bundle, folder: string, timeout = Infinity): Promise<LoadedBundle> {
    const loaded = new LoadedBundle(bundle, timeout);
    const url = loaded.#url;
    try {
      if (bundle.packages.length) {
        await (await import("../packages/module_hooks.ts")).allowImportOf(bundle.packages);
      }
      loaded.#modules =
        (await loaded.#inTime(import(url), "an await at the top of this or another module")).default;
      return loaded;
    } catch (error) {
      if (error instanceof SourceError) {
        throw new SourceError(error.message, { ...error.diagnostic, file: folder });
      }
      // Deno's message names the bundle and the library by addresses that the site never wrote.
      const message = summaryOf(error)
        .replace(new RegExp(` (at|imported from) '?${RegExp.escape(url)}\\S*`), "")
        .replaceAll(url, folder.replace(/^[^.]+$/, "$&/"))
        .replaceAll(PINNED, "npm:")
        .replaceAll(ownURL("mod.ts").href, "gossamer");
      const [innermost] = await loaded.#framesOf(error);
      const name = packageIn(innermost?.file ?? String((error as Error | undefined)?.stack));
      const place = await loaded.placeOf(error) ?? (name ? bundle.packageImports[name] : undefined);
      const blamed = name ? `the package ${name} fails: ${message}` : message;
      throw new SourceError(blamed, { file: folder, ...place, hint: browserHint(message) });
    } finally {
      URL.revokeObjectURL(url);
    }
  }

  /** @param file One of the bundle's entries. */
  exportsOf(file: string): Exports {
    return this.#modules[file];
  }

  /** The CSS modules that one of its entries imports. */
  stylesOf(file: string): readonly string[] {
    return this.bundle.entries[file].styles;
  }

  /** Runs one step of a file's code. Whatever that throws is reported. */
  async attempt<T>(file: string, report: Report, step: () => Promise<T>): Promise<T | undefined> {
    try {
      return await this.#inTime(step(), "the default export");
    } catch (error) {
      const fault = error instanceof SourceError
        ? error
        : new SourceError(summaryOf(error), await this.placeOf(error));
      report({ ...fault.diagnostic, file: fault.diagnostic.file ?? file });
    }
  }

  /** A promise that never settles would hang a preview, and end a build without a word. */
  async #inTime<T>(promise: Promise<T>, what: string): Promise<T> {
    const { promise: late, reject } = Promise.withResolvers<never>();
    const message = `${what} has not finished after ${this.timeout} s`;
    const hint = "look for a promise that never settles, or raise the setting timeout";
    const timer = setTimeout(
      () => reject(new SourceError(message, { hint })),
      Math.min(this.timeout * 1000, LONGEST_WAIT),
    );
    try {
      return await Promise.race([promise, late]);
    } finally {
      clearTimeout(timer);
    }
  }

  /** From now on a promise of this code that fails with nothing awaiting it is reported, and ends no process. */
  reportStrayFailures(report: Report): void {
    addEventListener("unhandledrejection", async (event) => {
      if (!String(event.reason?.stack).includes(this.#url)) return;
      event.preventDefault();
      const place = await this.placeOf(event.reason);
      report({ severity: "error", ...place, message: summaryOf(event.reason), hint: "an await is missing" });
    });
  }

  /** The innermost frame of an error's stack that is in the site's own code, else in code that it has from the web. */
  async placeOf(error: unknown): Promise<Place | undefined> {
    return (await this.#framesOf(error)).find(({ file }) => !packageIn(file)) ?? remotePlaceOf(error);
  }

  async #framesOf(error: unknown): Promise<Required<Place>[]> {
    const placeAt = await placesIn(this.bundle.sourceMap);
    const stack = String((error as Error | undefined)?.stack);
    return [...stack.matchAll(new RegExp(`${RegExp.escape(this.#url)}:(\\d+):(\\d+)`, "g"))]
      .flatMap(([, line, column]) => placeAt(Number(line) - 1, Number(column) - 1) ?? []);
  }
}

function remotePlaceOf(error: unknown): Place | undefined {
  return String((error as Error | undefined)?.stack).matchAll(/^ +at (?:.*[( ])?(https?:\S+):(\d+):(\d+)/gm)
    .map(([, file, line, column]) => ({ file, line: Number(line), column: Number(column) }))
    .find(({ file }) => !file.startsWith(ownURL("").href));
}

/** A failed `fetch` says why only in its cause. */
function summaryOf(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? [error.cause] : [];
  return [error, ...cause].map((each) => messageOf(each).split("\n")[0]).join(": ");
}
