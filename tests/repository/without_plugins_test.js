import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { BASE_URL, page, REPOSITORY, run, TestSite } from "../support/site.js";

Deno.test("with every plugin deleted, Gossamer builds a site and says what it could not render", async () => {
  using copy = new TestSite();
  for (const name of ["cli.ts", "mod.ts", "deno.json", "deno.lock", "components", "lib", "templates"]) {
    cpSync(join(REPOSITORY, name), copy.path(name), { recursive: true });
  }
  copy.write({ "lib/plugins": null, "lib/compat": null });
  copy.write({ "lib/plugins/list.ts": "export const ALWAYS = [], PLUGINS = [];" });
  using site = new TestSite({
    "gossamer.toml": BASE_URL,
    "content/a.md": page("title: A", "Words.\n\n```math\nx^2\n```\n\n{{< qr text=a >}}"),
  });
  const { code, said } = await run(Deno.execPath(), ["run", "-A", copy.path("cli.ts"), "build"], {
    cwd: site.root,
  });
  assert.equal(code, 0, said);
  assert.deepEqual(site.texts("a/index.html", ".g-prose > *"), ["Words.", "x^2"]);
  assert.match(said, /a\.md:6: warning: this math is shown as code[^]*unknown shortcode "qr"/);
  assert.deepEqual(site.files().filter((path) => /\.xml$|^pagefind/.test(path)), []);
});
