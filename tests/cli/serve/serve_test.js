import assert from "node:assert/strict";
import { request } from "node:http";
import { preview } from "../../support/preview.js";
import { page, TestSite } from "../../support/site.js";

/** Sends a path and headers as they are, which `fetch` would tidy or forbid. */
function rawStatus(url, path, headers = {}) {
  return new Promise((resolve, reject) => {
    const done = (response) => resolve(response.destroy() && response.statusCode);
    request({ host: "127.0.0.1", port: new URL(url).port, path, headers }, done).on("upgrade", done).on(
      "error",
      reject,
    ).end();
  });
}

Deno.test("a preview serves the site below its subpath, and leaves the output folder alone", async () => {
  using site = new TestSite({
    "hugo.toml": 'baseURL = "https://example.org/kit/"\nsearch = false',
    "content/tea time.md": page("title: Tea"),
    "content/gone.md": page("title: Gone"),
    "static/50% é#.txt": "odd",
  });
  await site.build();
  site.write({ "public/mine.txt": "mine", "public/.env": "secret", "content/gone.md": null });
  const before = site.snapshot();
  await using server = await preview(site);
  assert.match(server.url, /^http:\/\/localhost:\d+\/kit\/$/);
  assert.equal((await server.get("/")).headers.get("location"), "/kit/");
  assert.equal((await server.get("tea-time?q")).headers.get("location"), "/kit/tea-time/?q");
  assert.match((await server.get("tea-time/")).text, /<h1>Tea<\/h1>/);
  assert.equal((await server.get(encodeURIComponent("50% é#.txt"))).text, "odd");
  assert.equal((await server.get("mine.txt")).text, "mine");
  assert.ok((await server.get("index.xml")).text.includes(`<link>${server.url}tea-time/</link>`));
  for (const path of ["gone/", ".env", "/tea-time/"]) {
    const { status, text } = await server.get(path);
    assert.deepEqual([status, text.includes("Page not found")], [404, true], path);
  }
  assert.deepEqual(site.snapshot(), before);
});

Deno.test("files have their media types, and ranges", async () => {
  using site = new TestSite({
    "gossamer.toml": "search = false",
    "content/a.md": "A",
    "static/v.mp4": "0123456789",
    "static/s.css": "",
  });
  await using server = await preview(site);
  const typeOf = async (path) => (await server.get(path)).headers.get("content-type");
  assert.deepEqual(await Promise.all(["a/", "v.mp4", "s.css"].map(typeOf)), [
    "text/html; charset=utf-8",
    "video/mp4",
    "text/css; charset=utf-8",
  ]);
  const answers = [];
  for (const range of ["2-4", "7-", "-2", "8-99", "10-", "x"]) {
    const { status, text, headers } = await server.get("v.mp4", { headers: { range: `bytes=${range}` } });
    answers.push(`${status} ${headers.get("content-range")} ${text}`);
  }
  assert.deepEqual(answers, [
    "206 bytes 2-4/10 234",
    "206 bytes 7-9/10 789",
    "206 bytes 8-9/10 89",
    "206 bytes 8-9/10 89",
    "416 bytes */10 ",
    "200 null 0123456789",
  ]);
  assert.equal((await server.get("a/", { method: "POST" })).status, 405);
});

Deno.test("nothing outside the site is served, and no foreign host or origin is answered", async () => {
  using site = new TestSite({
    "gossamer.toml": "search = false",
    "content/a.md": "A",
    "secret.txt": "secret",
    "public/.keep": "",
  });
  Deno.symlinkSync("../secret.txt", site.path("public/door.txt"));
  await using server = await preview(site);
  for (
    const path of [
      "/../../../secret.txt",
      "/%2e%2e/secret.txt",
      "/..%2f..%2f..%2fsecret.txt",
      "/..%5csecret.txt",
      "/door.txt",
      "/%00",
    ]
  ) {
    assert.equal(await rawStatus(server.url, path), 404, path);
  }
  assert.equal(await rawStatus(server.url, "/a/", { host: "elsewhere.example" }), 403);
  const socket = {
    connection: "upgrade",
    upgrade: "websocket",
    "sec-websocket-version": 13,
    "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
  };
  const { host, origin } = new URL(server.url);
  assert.equal(
    await rawStatus(server.url, "/.gossamer/live.js", {
      ...socket,
      host,
      origin: "http://elsewhere.example",
    }),
    403,
  );
  assert.equal(await rawStatus(server.url, "/.gossamer/live.js", { ...socket, host, origin }), 101);
});

Deno.test("a taken port is passed over, unless it was asked for", async () => {
  using site = new TestSite({ "gossamer.toml": "search = false", "content/a.md": "A" });
  await using first = await preview(site, { port: undefined });
  await using second = await preview(site, { port: undefined });
  const [one, two] = [first, second].map(({ url }) => Number(new URL(url).port));
  assert.ok(one >= 1313 && two > one);
  await assert.rejects(preview(site, { port: one }), /cannot listen on 127\.0\.0\.1:\d+: the port is in use/);
});

Deno.test("each language's host has a port of its own", async () => {
  using site = new TestSite({
    "hugo.toml":
      'search = false\n[languages.en]\nbaseURL = "https://example.org/"\n[languages.de]\nbaseURL = "https://example.de/b/"',
    "content/a.md": page("title: Boat"),
    "content/a.de.md": page("title: Boot"),
  });
  await using server = await preview(site);
  const [, german] = /<a href="(http:\/\/localhost:\d+\/b\/a\/)" lang="de"/.exec(
    (await server.get("a/")).text,
  );
  assert.notEqual(new URL(german).port, new URL(server.url).port);
  assert.match((await server.get(german)).text, /<h1>Boot<\/h1>/);
});

Deno.test("the search index catches up in the background", async () => {
  using site = new TestSite({ "content/a.md": "A" });
  await using server = await preview(site);
  await server.until("pagefind/pagefind-entry.json", /"page_count":1/);
  site.write({ "content/b.md": "B" });
  await server.until("pagefind/pagefind-entry.json", /"page_count":2/);
});
