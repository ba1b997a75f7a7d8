import { CLI, TestSite } from "../support/site.js";
import { tryStarters } from "../support/starters.js";

Deno.test("from a checkout", async (test) => {
  using home = new TestSite();
  await tryStarters(test, home, [Deno.execPath(), "run", "-A", CLI]);
});
