/** A site in a temporary folder, which a test spells out inline, builds and looks at. */
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatDiagnostic } from "../../lib/diagnostic.ts";
import { buildOnce } from "../../lib/pipeline/library/build.ts";
import { select } from "./html.js";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(REPOSITORY, "cli.ts");
export const BASE_URL = 'baseURL = "https://example.org/"\ntitle = "Site"\n';

/** A page with YAML front matter. */
export const page = (frontMatter, body = "Text.") => `---\n${frontMatter}\n---\n${body}\n`;

/** Runs a program to its end. `said` is standard error and standard output together. */
export async function run(command, args, { cwd, env } = {}) {
  const output = await new Deno.Command(command, { args, cwd, env: { NO_COLOR: "1", ...env }, stdin: "null" })
    .output();
  const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code: output.code, stdout, stderr, said: stderr + stdout };
}

/** The sorted paths of the files below a folder; none when it is not there. */
export function filesBelow(root, folder = "") {
  let entries;
  try {
    entries = [...Deno.readDirSync(join(root, folder))];
  } catch {
    return [];
  }
  return entries.flatMap(({ name, isDirectory }) => {
    const path = folder ? `${folder}/${name}` : name;
    return isDirectory ? filesBelow(root, path) : path;
  }).sort();
}

export class TestSite {
  /** Its last name is fixed, since a site without a title is called after its folder. */
  root = join(Deno.realPathSync(Deno.makeTempDirSync()), "site");

  /** @param files Text or bytes by path. */
  constructor(files = {}) {
    Deno.mkdirSync(this.root);
    this.output = Object.keys(files).some((path) => path.startsWith("input/")) ? "output" : "public";
    this.write(files);
  }

  path(path) {
    return join(this.root, path);
  }

  /** `null` removes a file or a folder. */
  write(files) {
    for (const [path, content] of Object.entries(files)) {
      if (content === null) Deno.removeSync(this.path(path), { recursive: true });
      else {
        Deno.mkdirSync(dirname(this.path(path)), { recursive: true });
        Deno.writeFileSync(
          this.path(path),
          typeof content === "string" ? new TextEncoder().encode(content) : content,
        );
      }
    }
  }

  /**
   * Builds in this process, whatever comes of it. `problems` has the errors and warnings as they are printed.
   * The search index takes most of a small build's time, so it is made only with `search: true`.
   */
  async attempt({ search = false, threads, ...options } = {}) {
    const withoutSearch = (language) => ({ ...language, settings: { ...language.settings, search: false } });
    const adjust = search ? undefined : (languages) => languages.map(withoutSearch);
    const report = await buildOnce({ source: this.root, ...options }, { adjust, threads });
    const problems = report.diagnostics.filter(({ severity }) => severity !== "note").map(formatDiagnostic);
    return { ...report, problems };
  }

  /** Builds, and expects neither errors nor warnings. */
  async build(options) {
    const report = await this.attempt(options);
    assert.deepEqual(report.problems, []);
    return report;
  }

  /** Runs the command line in the site's folder. */
  run(args, env) {
    return run(Deno.execPath(), ["run", "-A", CLI, ...args], { cwd: this.root, env });
  }

  /** The paths in the output. */
  files() {
    return filesBelow(this.path(this.output));
  }

  has(path) {
    return this.files().includes(path);
  }

  read(path) {
    return Deno.readTextFileSync(this.path(`${this.output}/${path}`));
  }

  /** The elements of a built page that match a CSS selector. */
  select(path, selector) {
    return select(this.read(path), selector);
  }

  /** What those elements say. */
  texts(path, selector) {
    return this.select(path, selector).map(({ text }) => text);
  }

  /** Every file of the output with its bytes, for comparing two builds. */
  snapshot() {
    return Object.fromEntries(
      this.files().map((path) => [path, Deno.readFileSync(this.path(`${this.output}/${path}`)).toBase64()]),
    );
  }

  [Symbol.dispose]() {
    Deno.removeSync(dirname(this.root), { recursive: true });
  }
}
