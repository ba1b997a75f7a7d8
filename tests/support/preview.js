import assert from "node:assert/strict";
import { serve } from "../../mod.ts";

/** A running preview of a TestSite, on a port that the system chooses. */
export async function preview(site, options = {}) {
  const { url, close } = await serve({ source: site.root, port: 0, ...options });
  const get = async (path, init) => {
    const response = await fetch(new URL(path, url), { redirect: "manual", ...init });
    return { status: response.status, headers: response.headers, text: await response.text() };
  };
  /** Asks again until the answer matches, and fails with the last one if it never does. */
  const until = async (path, pattern) => {
    for (let tries = 0; tries < 1000 && !pattern.test((await get(path)).text); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    assert.match((await get(path)).text, pattern);
  };
  return { url, get, until, [Symbol.asyncDispose]: close };
}
