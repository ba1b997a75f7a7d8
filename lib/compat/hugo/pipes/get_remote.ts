/** A template's request, and what it learns of the answer. */
import { toDict, toText } from "../go/template/convert.ts";
import { toNanoseconds } from "../go/template/duration.ts";
import { type Dict, entry, isList, keysOf, toParams, type Value } from "../go/template/values.ts";
import { refuse, remark, running } from "../run.ts";
import { refusalOf, responseTo } from "./remote.ts";
import type { StoredResponse } from "./responses.ts";

const OPTIONS = ["body", "headers", "key", "method", "responseheaders", "timeout"];
const TIMEOUT_MS = 120_000;

/** Undefined when the server has nothing at that address. */
export function fetchRemote(url: string, given: Dict): StoredResponse | undefined {
  const { scope: { rendering }, place } = running(), refusal = refusalOf(url, rendering.renderer.site);
  if (refusal) {
    // A layout may catch the failure and go on without a word.
    if (place) rendering.diagnostics.push({ severity: "note", ...place, message: refusal });
    refuse(refusal);
  }
  const options = toParams(given),
    text = (name: string): string | undefined => toText(entry(options, name)) || undefined;
  for (const name of keysOf(options)) {
    if (!OPTIONS.includes(name)) remark(`there is no option "${name}", so it is ignored`);
  }
  const headers = toDict(entry(options, "headers"));
  return responseTo({
    url,
    method: text("method")?.toUpperCase() ?? "GET",
    headers: keysOf(headers).flatMap((name) =>
      textsOf(headers[name]).map((value): [string, string] => [name, value])
    ),
    body: text("body"),
    key: text("key"),
    timeoutMs: text("timeout")
      ? Math.max(1, Math.ceil(toNanoseconds(entry(options, "timeout")) / 1e6))
      : TIMEOUT_MS,
  }, rendering);
}

export function dataOfResponse({ status, statusText, headers }: StoredResponse, options: Dict): Dict {
  const wanted = textsOf(entry(toParams(options), "responseHeaders") ?? []).map((name) => name.toLowerCase());
  const capitalized = (name: string): string => name.replace(/\b\w/g, (letter) => letter.toUpperCase());
  return {
    ContentLength: Number(headers["content-length"] ?? -1),
    ContentType: headers["content-type"] ?? "",
    Headers: Object.fromEntries(
      wanted.filter((name) => Object.hasOwn(headers, name)).map((
        name,
      ) => [capitalized(name), [headers[name]]]),
    ),
    Status: `${status} ${statusText}`.trim(),
    StatusCode: status,
    TransferEncoding: textsOf(headers["transfer-encoding"] ?? []),
  };
}

function textsOf(value: Value): string[] {
  return isList(value) ? value.map(toText) : [toText(value)];
}
