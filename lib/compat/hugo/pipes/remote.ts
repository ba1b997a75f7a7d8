/** `resources.GetRemote`. A template reaches only the addresses that the site's owner lists in gossamer.toml. */
import { messageOf } from "../../../diagnostic.ts";
import { LIMITS } from "../../../limits.ts";
import { distrust } from "../../../render/jobs/query_store.ts";
import type { Rendering } from "../../../render/jobs/rendering.ts";
import type { Site } from "../../../site/site.ts";
import { hash } from "../../../text/hash.ts";
import { extensionOf, nameOf, withoutExtension } from "../../../text/paths.ts";
import { CallError } from "../go/template/errors.ts";
import { suffixesOf } from "../objects/media_types.ts";
import { awaited } from "./products.ts";
import { pipeQueries } from "./queries.ts";
import { forgetResponse, keepResponse, type StoredResponse, storedResponse } from "./responses.ts";
import { storeOf } from "./store.ts";

export interface RemoteRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: readonly [name: string, value: string][];
  readonly body?: string;
  /** Stands for all of the above in the cache. */
  readonly key?: string;
  readonly timeoutMs: number;
}

const MOST_REDIRECTS = 10;
const DENIAL = /^! /;
const METHODS = ["GET", "HEAD", "POST"];

/** Why a template may not ask for an address. Undefined when it may. */
export function refusalOf(url: string, { project }: Site): string | undefined {
  const parsed = URL.parse(url);
  if (!parsed || !/^https?:$/.test(parsed.protocol)) return `"${url}" is no address on the web`;
  // In `https://example.org@other.org`, what looks like the host is a user's name.
  const bare = parsed.origin + parsed.pathname + parsed.search;
  const rules = project.languages[0].settings.go.remoteURLs;
  const matching = rules.filter((rule) => rule !== "none" && patternOf(rule.replace(DENIAL, "")).test(bare));
  if (matching.length && !matching.some((rule) => DENIAL.test(rule))) return undefined;
  const pattern = `^${parsed.origin.replace(/[.[\]]/g, "\\$&")}/`;
  return `a template cannot reach the network at ${parsed.origin}; to allow it, ` +
    `write security.http.urls = ['${pattern}'] in gossamer.toml`;
}

function patternOf(typed: string): RegExp {
  try {
    return new RegExp(typed.replace(/^\(\?i\)/, ""), typed.startsWith("(?i)") ? "i" : "");
  } catch {
    throw new CallError(`"${typed}" in security.http.urls of gossamer.toml is no regular expression`);
  }
}

/**
 * Undefined when the server has nothing at that address.
 *
 * @throws {CallError}
 */
export function responseTo(request: RemoteRequest, rendering: Rendering): StoredResponse | undefined {
  const { site } = rendering.renderer, { url, method, headers, body } = request;
  if (!METHODS.includes(method)) throw new CallError(`the method must be one of ${METHODS.join(", ")}`);
  const key = hash(JSON.stringify(request.key ?? [url, method, headers, body]));
  if (rendering.ask(pipeQueries.response, key)) return storedResponse(key, site);
  // Unless an answer is stored, the next build asks again.
  distrust(rendering.reads, pipeQueries.response, key);
  return awaited(`remote ${key}`, async () => {
    using _lock = await storeOf(site).lock(key);
    forgetResponse(key, site);
    try {
      return storedResponse(key, site) ?? await download(key, request, site);
    } catch (error) {
      throw new CallError(
        `${url.replace(/\?.*|(?<=\/\/)[^/]*@/g, "")} cannot be fetched: ${reasonOf(error)}`,
      );
    }
  }, rendering);
}

/** The runtime's own message repeats the address, whose query may hold a secret. */
function reasonOf(error: unknown): string {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  return messageOf(cause).replace(/ for url \(.*?\)/, "");
}

async function download(
  key: string,
  request: RemoteRequest,
  site: Site,
): Promise<StoredResponse | undefined> {
  const response = await follow(request, site);
  const { ok, status, statusText, headers } = response;
  if (!ok) await response.body?.cancel();
  if (status === 404) return undefined;
  if (!ok) throw new Error(`the server answers ${status} ${statusText}`.trim());
  const chunks: BlobPart[] = [];
  let length = 0;
  for await (const chunk of response.body ?? []) {
    if ((length += chunk.length) > LIMITS.remoteBytes) {
      throw new Error(`it is over ${LIMITS.remoteBytes / 1e6} MB`);
    }
    chunks.push(chunk);
  }
  const name = nameFor(request.url, headers.get("content-type") ?? "", key);
  const answer = { status, statusText, headers: Object.fromEntries(headers), name };
  return keepResponse(key, answer, await new Blob(chunks).bytes(), site);
}

/** Each address that a redirect names has to be allowed too. */
async function follow(request: RemoteRequest, site: Site): Promise<Response> {
  const signal = AbortSignal.timeout(request.timeoutMs);
  let { url, method, body, headers } = request;
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await fetch(url, { method, body, headers: [...headers], redirect: "manual", signal });
    const location = response.status >= 300 && response.status < 400 && response.headers.get("location");
    if (!location) return response;
    await response.body?.cancel();
    const next = new URL(location, url), refusal = refusalOf(next.href, site);
    if (refusal) throw new Error(`it redirects, and ${refusal}`);
    // A key that was meant for one server is not shown to another.
    if (next.origin !== new URL(url).origin) headers = [];
    if (method === "POST" && response.status < 307) [method, body] = ["GET", undefined];
    url = next.href;
  }
  throw new Error(`it redirects over ${MOST_REDIRECTS} times`);
}

/** The ending says what the file is: that of its media type, unless the server's word for that tells little. */
function nameFor(url: string, contentType: string, key: string): string {
  const typed = nameOf(new URL(url).pathname).replace(/[^\w.-]+/g, "-").replace(/^\.+/, "");
  const type = contentType.split(";")[0].trim().toLowerCase(), own = extensionOf(typed);
  const endings = suffixesOf(type);
  const isOwnRight = endings.includes(own) || (own && (type === "text/plain" || !endings.length));
  const ending = isOwnRight ? own : endings[0] ?? /\+(json|xml)$/.exec(type)?.[1] ?? "bin";
  return `${withoutExtension(typed).slice(0, 60)}_${key.toLowerCase()}.${ending}`;
}
