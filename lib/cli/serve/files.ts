/** Answers a request with a file. */
import { contains, realPathOf, statOf } from "../../project/file_system.ts";
import { mediaTypeOf } from "../../text/media_types.ts";

/** The system's path of a file below a folder; undefined when there is none, or a link leads out. */
export function fileIn(folder: string, path: string): string | undefined {
  const [top, real] = [folder, `${folder}/${path}`].map(realPathOf);
  return top && real && contains(top, real) && statOf(real)?.isFile ? real : undefined;
}

export function headersFor(path: string): Headers {
  const type = mediaTypeOf(path);
  const isText = /^text\/|[/+](json|xml)$/.test(type);
  return new Headers({
    "content-type": isText ? `${type}; charset=utf-8` : type,
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
}

/** The whole file, or the one range that is asked for. */
export async function sendFile(file: string, request: Request): Promise<Response> {
  const { size } = await Deno.stat(file);
  const range = rangeOf(request.headers.get("range"), size);
  const headers = headersFor(file);
  headers.set("accept-ranges", "bytes");
  const [start, end] = range ?? [0, size];
  if (range && start >= end) {
    headers.set("content-range", `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  if (range) headers.set("content-range", `bytes ${start}-${end - 1}/${size}`);
  headers.set("content-length", String(end - start));
  return new Response(request.method === "HEAD" ? null : ReadableStream.from(read(file, start, end)), {
    status: range ? 206 : 200,
    headers,
  });
}

/** From `start` up to `end`. A header that is malformed or has several ranges is ignored, as HTTP allows. */
function rangeOf(header: string | null, size: number): [start: number, end: number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (!from) return to ? [Math.max(0, size - Number(to)), size] : undefined;
  return to && Number(to) < Number(from)
    ? undefined
    : [Number(from), to ? Math.min(size, Number(to) + 1) : size];
}

async function* read(path: string, start: number, end: number): AsyncGenerator<Uint8Array> {
  using file = await Deno.open(path);
  await file.seek(start, Deno.SeekMode.Start);
  while (start < end) {
    const chunk = new Uint8Array(Math.min(end - start, 1 << 16));
    const count = await file.read(chunk);
    if (count === null) return;
    start += count;
    yield chunk.subarray(0, count);
  }
}
