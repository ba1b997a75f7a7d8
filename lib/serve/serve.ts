/** The preview: the same builds as `build` makes, into a folder of its own, whenever a file changes. */
import { Builder } from "../build/builder.ts";
import { keptByHand } from "../build/diagnose.ts";
import { type BuildReport, type BuildResult, failedReport } from "../build/report.ts";
import { messageOf } from "../diagnostic.ts";
import { remove } from "../output/files.ts";
import { lockState } from "../output/state.ts";
import { chooseEnvironment } from "../project/configuration.ts";
import type { Language } from "../project/languages.ts";
import { findSite, STATE } from "../project/load.ts";
import type { ProjectOptions } from "../project/project.ts";
import { fileIn } from "./files.ts";
import { Live } from "./live.ts";
import { listen, type Server } from "./ports.ts";
import { type Host, isForeign, respond } from "./respond.ts";
import { Watcher } from "./watcher.ts";

/** Options of {@linkcode serve}. */
export interface ServeOptions extends ProjectOptions {
  /** Without it, 1313 or the next free one. 0 lets the system choose. */
  readonly port?: number;
  /** The address to listen on. The default is loopback. */
  readonly host?: string;
  /** Called after each build, the first included. */
  onBuild?(result: BuildResult): void;
}

/** A running preview. */
export interface Preview {
  /** The address of the site's home. */
  readonly url: string;
  /** Stops it and frees its ports. */
  close(): Promise<void>;
}

/** How long a site must be left alone before its search index is made anew. */
const SEARCH_DELAY_MS = 400;

/**
 * Previews a site, and reloads its open pages when a file changes. Errors in the site show in the browser.
 *
 * ```ts ignore
 * const { url, close } = await serve({ source: "my-site" });
 * ```
 *
 * @throws {SourceError} When there is no site, or the port that was asked for is taken.
 */
export async function serve(options: ServeOptions = {}): Promise<Preview> {
  const session = await Session.start(
    options,
    options.onBuild && (({ ok, pages, diagnostics }) => options.onBuild!({ ok, pages, diagnostics })),
  );
  return { url: session.urls[0], close: () => session.close() };
}

export class Session {
  readonly #stop = new AbortController();
  readonly #resources = new DisposableStack();
  readonly #live = this.#resources.use(new Live());
  readonly #servers: Server[] = [];
  readonly #builder: Builder;
  readonly #watcher: Watcher;
  /** The languages that each port serves. */
  #hosts: Language[][] = [];
  /** Builds, and the steps that put an index in place, run one after the other. */
  #queue: Promise<void> = Promise.resolve();
  #indexing: Promise<void> = Promise.resolve();
  /** The files that have changed since the last build began; "all" when that is not known. */
  #edited?: Set<string> | "all";
  #builds = 0;
  #timer?: ReturnType<typeof setTimeout>;

  static async start(options: ServeOptions, onBuild?: (report: BuildReport) => void): Promise<Session> {
    const session = new Session(findSite(options), options, onBuild);
    try {
      session.#resources.use(await lockState(session.#builder.root, session.#builder.state));
      await session.#watcher.watch(undefined, []);
      session.#schedule(undefined);
      await session.#queue;
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  private constructor(
    root: string,
    readonly options: ServeOptions,
    readonly onBuild?: (report: BuildReport) => void,
  ) {
    const preview = `${root}/${STATE}/preview-${this.#server(0).addr.port}`;
    const steering = { preview, adjust: (languages: Language[]) => this.#relocate(languages) };
    this.#builder = new Builder(
      root,
      { ...options, environment: chooseEnvironment(options, "development") },
      steering,
    );
    this.#watcher = this.#resources.use(new Watcher(root, (files) => this.#schedule(files)));
  }

  /** One for each host, the default language's first. */
  get urls(): string[] {
    return this.#servers.slice(0, Math.max(1, this.#hosts.length)).map((_, index) =>
      this.#originOf(index) + rootOf(this.#hosts[index]?.[0])
    );
  }

  async close(): Promise<void> {
    if (this.#stop.signal.aborted) return;
    clearTimeout(this.#timer);
    this.#live[Symbol.dispose]();
    this.#stop.abort();
    await Promise.allSettled([this.#queue, this.#indexing, ...this.#servers.map(({ finished }) => finished)]);
    this.#resources.dispose();
    remove(this.#builder.state, { recursive: true });
  }

  #schedule(files: readonly string[] | undefined): void {
    if (!this.#edited) this.#queue = this.#queue.then(() => this.#rebuild());
    this.#edited = files && this.#edited !== "all" ? new Set([...this.#edited ?? [], ...files]) : "all";
    this.#builds++;
  }

  async #rebuild(): Promise<void> {
    const edited = this.#edited!;
    this.#edited = undefined;
    if (this.#stop.signal.aborted) return;
    const report = await this.#buildAndWatch(edited === "all" ? undefined : [...edited])
      .catch((error) =>
        failedReport([{ severity: "error", message: `the build failed: ${messageOf(error)}` }])
      );
    if (this.#stop.signal.aborted) return;
    this.#live.announce(report.diagnostics, [...report.written, ...report.removed]);
    this.onBuild?.(report);
    clearTimeout(this.#timer);
    const builds = this.#builds,
      isCalledOff = (): boolean => builds !== this.#builds || this.#stop.signal.aborted;
    if (report.ok) {
      this.#timer = setTimeout(
        () => this.#indexing = this.#indexing.then(() => this.#index(isCalledOff)),
        SEARCH_DELAY_MS,
      );
    }
  }

  async #buildAndWatch(edited: readonly string[] | undefined): Promise<BuildReport> {
    const report = await this.#builder.build(edited);
    const { project, bundle } = this.#builder.prepared ?? {};
    const inputs = [...project?.inputs ?? [], ...bundle?.inputs ?? []];
    if (await this.#watcher.watch(project?.output, inputs)) this.#schedule(undefined);
    return report;
  }

  /** If it fails, the former index stays until the next edit. */
  async #index(isCalledOff: () => boolean): Promise<void> {
    try {
      const put = isCalledOff() ? undefined : await this.#builder.index(isCalledOff);
      if (put && !isCalledOff()) put();
    } catch (error) {
      if (!isCalledOff()) this.onBuild?.(failedReport([{ severity: "warning", message: messageOf(error) }]));
    }
  }

  /** Gives each host of the site a port of this machine, and keeps the path of its base URL. */
  #relocate(languages: Language[]): Language[] {
    const active = languages.filter(({ isDisabled }) => !isDisabled).sort((a, b) =>
      Number(b.isDefault) - Number(a.isDefault)
    );
    this.#hosts = [...Map.groupBy(active, ({ folder }) => folder).values()];
    return languages.map((language) => {
      const origin = this.#originOf(Math.max(0, this.#hosts.findIndex((host) => host.includes(language))));
      return { ...language, origin: language.root ? origin : origin + rootOf(language) };
    });
  }

  #originOf(index: number): string {
    const { host = "localhost" } = this.options,
      name = /^(0\.0\.0\.0|::)$/.test(host) ? "localhost" : host.includes(":") ? `[${host}]` : host;
    return `http://${name}:${this.#server(index).addr.port}`;
  }

  #server(index: number): Server {
    const { host = "localhost", port } = this.options, hostname = host === "localhost" ? "127.0.0.1" : host;
    const wanted = index && port !== 0 ? this.#server(index - 1).addr.port + 1 : port ?? 1313;
    return this.#servers[index] ??= listen(
      hostname,
      wanted,
      !index && port !== undefined,
      this.#stop.signal,
      async (request) => {
        if (isForeign(request, hostname)) {
          return new Response(
            "This preview answers only to its own address.",
            { status: 403 },
          );
        }
        if (!request.headers.has("upgrade")) await this.#queue;
        return await respond(request, this.#hostAt(index), this.#live);
      },
    );
  }

  #hostAt(index: number): Host {
    const languages = this.#hosts[index] ?? [],
      folder = languages[0]?.folder ?? "",
      { prepared, state } = this.#builder;
    return {
      root: rootOf(languages[0]),
      folder: `${state}/site/${folder}`,
      prefixes: languages.map(({ prefix }) => prefix),
      keptByHand: (path) =>
        prepared && keptByHand(prepared)(folder + path)
          ? fileIn(prepared.project.output, folder + path)
          : undefined,
    };
  }
}

/** The path of a language's base URL. A flat site's links are relative, so its `origin` has that path. */
function rootOf(language: Language | undefined): string {
  return language?.root || (URL.parse(language?.origin ?? "")?.pathname ?? "/");
}
