import { SourceError } from "../diagnostic.ts";
import { reasonOf } from "../project/disk.ts";

export type Server = Deno.HttpServer<Deno.NetAddr>;

/** Listens on a port, or unless it is `exact` on the next free one. */
export function listen(
  hostname: string,
  port: number,
  exact: boolean,
  signal: AbortSignal,
  handler: (request: Request) => Promise<Response>,
): Server {
  // A file may go between being found and being read, and the library never prints.
  const onError = (error: unknown): Response => new Response(reasonOf(error), { status: 500 });
  for (let next = port;; next++) {
    try {
      return Deno.serve({ hostname, port: next, signal, onListen: () => {}, onError }, handler);
    } catch (error) {
      const isTaken = error instanceof Deno.errors.AddrInUse;
      if (isTaken && !exact && next < Math.min(port + 200, 65535)) continue;
      throw new SourceError(
        `cannot listen on ${hostname}:${next}: ${isTaken ? "the port is in use" : reasonOf(error)}`,
      );
    }
  }
}
