/** PostCSS and Babel. Their plugins are the site's choice, so they are run from its own node_modules. */
import { basename, dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { SourceError } from "../../../../diagnostic.ts";
import { statOf } from "../../../../project/file_system.ts";
import type { Options } from "../recipe.ts";
import { inlineImports } from "./inline_imports.ts";
import type { PipeSources } from "./pipe_sources.ts";

interface Program {
  readonly name: string;
  /** The package that has the command. */
  readonly from: string;
  readonly command: string;
  /** All that has to be installed. */
  readonly packages: string;
}

const POSTCSS = { name: "PostCSS", from: "postcss-cli", command: "postcss", packages: "postcss postcss-cli" };
const BABEL = { name: "Babel", from: "@babel/cli", command: "babel", packages: "@babel/core @babel/cli" };
const CONFIGURED = ["babel", "postcss", "tailwind"];
const ENDINGS = ["js", "mjs", "cjs"];

export async function runPostCSS(sources: PipeSources, options: Options): Promise<string> {
  const config = findConfig("postcss", options.config as string | undefined, sources);
  if (config && statOf(config)?.isFile && Deno.readTextFileSync(config).includes("hugo_stats")) {
    sources.diagnostics.push({
      severity: "warning",
      ...sources.placeOf("hugo_stats", config),
      message: "Gossamer does not write hugo_stats.json, so styles that the pages need may be purged",
      hint: "have the plugin search layouts/, content/ and themes/ instead",
    });
  }
  const args = [
    ...config ? ["--config", config] : [],
    ...options.nomap || options["no-map"] ? ["--no-map"] : [],
    ...["parser", "stringifier", "syntax"].flatMap((name) =>
      options[name] ? [`--${name}=${options[name]}`] : []
    ),
    ...String(options.use ?? "").split(/\s+/).filter(Boolean).map((plugin) => `--use=${plugin}`),
  ];
  const css = options.inlineimports
    ? inlineImports(sources, options.skipinlineimportsnotfound === true)
    : sources.text;
  return await run(POSTCSS, args, css, sources);
}

export async function runBabel(sources: PipeSources, options: Options): Promise<string> {
  const config = findConfig("babel", options.config as string | undefined, sources);
  const flags = { minified: "--minified", nocomments: "--no-comments", nobabelrc: "--no-babelrc" };
  const args = [
    `--filename=${sources.disk.nameOf(sources.entry)}`,
    ...config ? [`--config-file=${config}`] : [],
    ...Object.entries(flags).flatMap(([name, flag]) => options[name] ? flag : []),
    ...options.compact === undefined ? [] : [`--compact=${options.compact}`],
    ...options.sourcemap && options.sourcemap !== "none" ? ["--source-maps=inline"] : [],
  ];
  return await run(BABEL, args, sources.text, sources);
}

/** The system's path of the site's configuration for a tool, or else of a theme's. */
function findConfig(tool: string, typed: string | undefined, sources: PipeSources): string | undefined {
  const folders = ["", ...sources.surroundings.site.project.themes.map(({ folder }) => folder)];
  const names = typed ? [typed] : ENDINGS.map((ending) => `${tool}.config.${ending}`);
  const found = names.flatMap((name) => [name, ...folders.map((folder) => join(folder, name))])
    .map((file) => sources.locate(file)).find((file) => statOf(file));
  if (typed && !found) throw new SourceError(`the configuration "${typed}" is missing`);
  return found && sources.allowed(found);
}

async function run(
  program: Program,
  args: readonly string[],
  input: string,
  sources: PipeSources,
): Promise<string> {
  // A plugin may read any file.
  sources.isVolatile = true;
  const { site: { project: { root, output } }, language: { settings } } = sources.surroundings;
  const { modules, script } = installed(program, root);
  const configs = CONFIGURED.flatMap((tool) => findConfig(tool, undefined, sources) ?? [])
    .map((file) => [`HUGO_FILE_${basename(file).toUpperCase().replaceAll(".", "_")}`, file]);
  const child = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "--quiet",
      "--no-config",
      "--no-lock",
      "--node-modules-dir=manual",
      "--unstable-detect-cjs",
      script,
      ...args,
    ],
    cwd: root,
    env: {
      ...Object.fromEntries(configs),
      PWD: root,
      NODE_PATH: modules,
      HUGO_ENVIRONMENT: settings.environment,
      HUGO_ENV: settings.environment,
      HUGO_PUBLISHDIR: output,
      NO_COLOR: "1",
    },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    signal: AbortSignal.timeout(settings.timeout * 1000),
  }).spawn();
  // A program that fails at its start reads nothing, and its own message says why.
  const [{ success, signal, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([input]).stream().pipeTo(child.stdin).catch(() => {}),
  ]);
  if (success) return new TextDecoder().decode(stdout);
  if (signal) {
    throw new SourceError(`${program.name} took over ${settings.timeout} seconds`, {
      hint: "raise the setting timeout",
    });
  }
  throw failureOf(program, stripVTControlCharacters(new TextDecoder().decode(stderr)), input, sources);
}

/** As Node does, it looks in the site's folder and in those above. */
function installed(
  { name, from, command, packages }: Program,
  folder: string,
): { modules: string; script: string } {
  const modules = join(folder, "node_modules"), manifest = join(modules, from, "package.json");
  if (statOf(manifest)) {
    const { bin } = JSON.parse(Deno.readTextFileSync(manifest));
    return { modules, script: join(modules, from, typeof bin === "string" ? bin : bin[command]) };
  }
  if (dirname(folder) !== folder) return installed({ name, from, command, packages }, dirname(folder));
  throw new SourceError(`${name} is not installed in the site`, {
    hint: `run npm install --save-dev ${packages}`,
  });
}

function failureOf({ name }: Program, said: string, input: string, sources: PipeSources): SourceError {
  const lines = said.replaceAll(sources.disk.root + "/", "").split("\n").filter((line) => line.trim());
  const message = (lines.find((line) => /error/i.test(line)) ?? lines[0] ?? "it gave no reason").trim();
  const [, inCSS, inScript] = /stdin:(\d+):\d+|\((\d+):\d+\)/.exec(message) ?? [];
  const line = Number(inCSS ?? inScript) || undefined;
  // The input's lines are not those of the source once imports are put in.
  const place = line && input !== sources.text
    ? sources.placeOf(input.split("\n")[line - 1].trim(), sources.entry)
    : { line };
  return new SourceError(`${name} failed: ${message.replace(/\S*stdin:\d+:\d+: /, "")}`, place);
}
