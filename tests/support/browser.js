/** A real Chromium, and a server on loopback for it to read a built site from. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { lookup } from "npm:mrmime@2.0.1";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];
const MISSING = "no Chromium was found; install it, or name it in GOSSAMER_CHROMIUM";
const PATIENCE = 20_000;

export const PHONE = { viewport: { width: 360, height: 740 } };
export const DESKTOP = { viewport: { width: 1400, height: 900 } };

function findChromium() {
  const stated = Deno.env.get("GOSSAMER_CHROMIUM");
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  return (stated ? [stated] : NAMES)
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * A test that gets `{ open, step }`, with one browser for all its steps. Without a Chromium it is skipped,
 * but in CI it fails.
 *
 * `await using tab = await open(url, options)` gives a Playwright page with storage of its own; the options
 * are those of a Playwright context. Closing it fails if the page logged an error or asked another host.
 */
export function browserTest(name, body) {
  const executablePath = findChromium();
  const ignore = !executablePath && !Deno.env.get("CI");
  Deno.test({
    name: ignore ? `${name} (skipped: ${MISSING})` : name,
    ignore,
    // Playwright keeps timers and pipes for a moment after the browser has closed.
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(test) {
      assert.ok(executablePath, MISSING);
      const { chromium } = await import("npm:playwright-core@1.66.1");
      const browser = await chromium.launch({ executablePath, args: QUIET });
      try {
        await body({
          open: (url, options) => openTab(browser, url, options),
          step: (title, run) => test.step(title, run),
        });
      } finally {
        await browser.close();
      }
    },
  });
}

/** `tab.faults` holds what has gone wrong so far. A test that expects some takes them out. */
async function openTab(browser, url, options) {
  const context = await browser.newContext({ ...DESKTOP, ...options });
  context.setDefaultTimeout(PATIENCE);
  const tab = await context.newPage();
  const faults = [];
  tab.on("pageerror", (error) => faults.push(error.message));
  tab.on("console", (message) => {
    const text = `${message.text()} ${message.location().url}`;
    // A browser asks for the icon last of all, when a step may have closed its server.
    if (message.type() === "error" && !/ERR_CONNECTION_\w+ .*\.ico$/.test(text)) faults.push(text);
  });
  const isElsewhere = ({ protocol, hostname }) =>
    protocol.startsWith("http") && hostname !== "127.0.0.1" && hostname !== "localhost";
  await context.route(isElsewhere, (route) => {
    faults.push(`a request to another host: ${route.request().url()}`);
    return route.abort();
  });
  await tab.goto(url);
  return Object.assign(tab, {
    faults,
    async [Symbol.asyncDispose]() {
      const seen = [...faults];
      await context.close();
      assert.deepEqual(seen, []);
    },
  });
}

/**
 * Serves a folder as a plain static host would, for `await using`. `url` ends with `base`, and `requests`
 * lists the paths that were asked for. Each file is sent with `headers`.
 */
export function serveFolder(folder, base = "/", headers = {}) {
  const requests = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const path = decodeURIComponent(new URL(request.url).pathname);
    requests.push(path);
    const file = join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
    if (!path.startsWith(base) || !existsSync(file)) return new Response("", { status: 404 });
    const type = lookup(file) ?? "application/octet-stream";
    return new Response(Deno.readFileSync(file), { headers: { "content-type": type, ...headers } });
  });
  return {
    url: `http://127.0.0.1:${server.addr.port}${base}`,
    requests,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}
