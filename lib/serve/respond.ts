/** What the preview server answers. */
import { isHidden, resolvePath } from "../text/paths.ts";
import { decodePath } from "../text/urls.ts";
import { fileIn, sendFile } from "./files.ts";
import { type Live, LIVE_PATH } from "./live.ts";

/** What one port serves. */
export interface Host {
  /** The path of its base URL. */
  readonly root: string;
  /** The folder of the preview's output that it serves. */
  readonly folder: string;
  /** The routes that languages start with, each of which may have a 404 page. */
  readonly prefixes: readonly string[];
  /** The system's path of a file that is kept by hand in the real output, if there is one. */
  keptByHand(path: string): string | undefined;
}

/**
 * Any web page can have a browser ask for a name that resolves to this machine, or open a socket to it.
 * So only a name that no one else can point here is answered, and a socket only for a page of ours.
 */
export function isForeign(request: Request, hostname: string): boolean {
  const host = request.headers.get("host") ?? new URL(request.url).host,
    origin = request.headers.get("origin");
  const name = URL.parse(`http://${host}`)?.hostname ?? "";
  const isLoopback = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(name),
    isAddress = /^([\d.]+|\[.*\])$/.test(name);
  const isOurs = isLoopback || name === hostname.toLowerCase() ||
    (isAddress && /^(0\.0\.0\.0|::)$/.test(hostname));
  return !isOurs || (request.headers.has("upgrade") && origin !== null && URL.parse(origin)?.host !== host);
}

export async function respond(request: Request, host: Host, live: Live): Promise<Response> {
  const { pathname, search } = new URL(request.url), { root, folder } = host;
  if (request.method !== "GET" && request.method !== "HEAD") {
    return new Response(null, { status: 405, headers: { allow: "GET, HEAD" } });
  }
  if (pathname === LIVE_PATH) return live.respond(request);
  const redirect = (path: string): Response =>
    new Response(null, { status: 302, headers: { location: path.replace(/^\/+/, "/") + search } });
  if (root !== "/" && (pathname === "/" || `${pathname}/` === root)) return redirect(root);

  const typed = pathname.startsWith(root) ? decodePath(pathname.slice(root.length)) : undefined;
  const route = typed === undefined || /[\\\0]/.test(typed) ? undefined : resolvePath(typed);
  const find = (path: string): string | undefined =>
    fileIn(folder, path) ?? fileIn(folder, path.normalize()) ??
      (isHidden(path.replace(/^\.well-known\//, "")) ? undefined : host.keptByHand(path));
  const index = route === undefined ? undefined : find(route ? `${route}/index.html` : "index.html");
  const file = pathname.endsWith("/") ? index : route && find(route);
  if (!file && index) return redirect(`${pathname}/`);
  if (file && !/\.html?$/i.test(file)) return await sendFile(file, request);
  if (live.errors.length) return live.errorPage();
  if (file) return live.page(await Deno.readFile(file), 200);

  const prefix = host.prefixes.find((each) => each && route?.startsWith(each)) ?? "";
  const notFound = find(`${prefix}404.html`) ?? find("404.html");
  return live.page(
    notFound ? await Deno.readFile(notFound) : "<!DOCTYPE html><title>404</title><h1>Page not found</h1>",
    404,
  );
}
