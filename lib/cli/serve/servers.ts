/** Gives each host of a site a port of this machine. */
import { SourceError } from "../../diagnostic.ts";
import { reasonOf } from "../../project/file_system.ts";
import type { Language } from "../../project/languages.ts";

type Server = Deno.HttpServer<Deno.NetAddr>;
/** @param host The index of the host that was asked. */
type Handler = (request: Request, host: number) => Promise<Response>;

const USUAL_PORT = 1313;
const MOST_PORTS_TRIED = 200;
const LAST_PORT = 65535;
const EVERY_ADDRESS = /^(0\.0\.0\.0|::)$/;

export class Servers {
  readonly #servers: Server[] = [];
  /** The languages that each port serves. */
  #hosts: Language[][] = [];

  /**
   * @param host The address to listen on.
   * @param port The first host's; unset for the usual one or the next that is free.
   * @param signal Stops them all.
   */
  constructor(
    readonly host: string,
    readonly port: number | undefined,
    readonly signal: AbortSignal,
    readonly handler: Handler,
  ) {}

  /** One for each host, the default language's first. */
  get urls(): string[] {
    const hosts = this.#hosts.length ? this.#hosts : [[]];
    return hosts.map((languages, index) => this.#originOf(index) + rootOf(languages[0]));
  }

  get finished(): Promise<unknown> {
    return Promise.allSettled(this.#servers.map(({ finished }) => finished));
  }

  /** None before the site could first be read. */
  languagesOf(index: number): readonly Language[] {
    return this.#hosts[index] ?? [];
  }

  /** The port of a host, which is listened on from the first time that it is asked for. */
  portOf(index: number): number {
    this.#servers[index] ??= this.#start(index);
    return this.#servers[index].addr.port;
  }

  /** Moves the languages to these servers, and keeps the paths of their base URLs. */
  relocate(languages: Language[]): Language[] {
    const active = languages.filter(({ isDisabled }) => !isDisabled)
      .sort((a, b) => Number(b.isDefault) - Number(a.isDefault));
    this.#hosts = [...Map.groupBy(active, ({ folder }) => folder).values()];
    return languages.map((language) => {
      const origin = this.#originOf(Math.max(0, this.#hosts.findIndex((host) => host.includes(language))));
      return { ...language, origin: language.root ? origin : origin + rootOf(language), isPreview: true };
    });
  }

  #originOf(index: number): string {
    const name = EVERY_ADDRESS.test(this.host) ? "localhost" : this.host;
    return `http://${name.includes(":") ? `[${name}]` : name}:${this.portOf(index)}`;
  }

  #start(index: number): Server {
    const hostname = this.host === "localhost" ? "127.0.0.1" : this.host;
    const handler = (request: Request): Response | Promise<Response> =>
      isForeign(request, hostname)
        ? new Response("This preview answers only to its own address.", { status: 403 })
        : this.handler(request, index);
    // A file may go between being found and being read, and the library never prints.
    const onError = (error: unknown): Response => new Response(reasonOf(error), { status: 500 });

    const first = index > 0 && this.port !== 0 ? this.portOf(index - 1) + 1 : this.port ?? USUAL_PORT;
    const isExact = index === 0 && this.port !== undefined;
    const last = isExact ? first : Math.min(first + MOST_PORTS_TRIED, LAST_PORT);
    for (let port = first;; port++) {
      try {
        return Deno.serve({ hostname, port, signal: this.signal, onListen: () => {}, onError }, handler);
      } catch (error) {
        const isTaken = error instanceof Deno.errors.AddrInUse;
        if (isTaken && port < last) continue;
        const reason = isTaken ? "the port is in use" : reasonOf(error);
        throw new SourceError(`cannot listen on ${hostname}:${port}: ${reason}`);
      }
    }
  }
}

/** The path of a language's base URL. Where URLs have no root, its `origin` has that path. */
export function rootOf(language: Language | undefined): string {
  return language?.root || (URL.parse(language?.origin ?? "")?.pathname ?? "/");
}

/**
 * Any web page can have a browser ask for a name that resolves to this machine, or open a socket to it.
 * So only a name that no one else can point here is answered, and a socket only for a page of ours.
 */
function isForeign({ headers, url }: Request, hostname: string): boolean {
  const host = headers.get("host") ?? new URL(url).host;
  const name = URL.parse(`http://${host}`)?.hostname ?? "";
  const isLoopback = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(name);
  const isAddress = /^([\d.]+|\[.*\])$/.test(name);
  const isOurs = isLoopback || name === hostname.toLowerCase() || (isAddress && EVERY_ADDRESS.test(hostname));
  const origin = headers.get("origin");
  const isOthersSocket = headers.has("upgrade") && origin !== null && URL.parse(origin)?.host !== host;
  return !isOurs || isOthersSocket;
}
