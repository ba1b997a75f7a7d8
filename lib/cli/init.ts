import { join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { STARTERS } from "../../templates/starters.ts";
import { ownURL, readOwnFile } from "../own_files.ts";
import { writeNew } from "../pipeline/output/files.ts";
import { updateSchema } from "../pipeline/output/state.ts";
import { schemaOfSettings } from "../pipeline/plugin_loader.ts";
import { PREACT, RENDER_TO_STRING } from "../preact.ts";
import { Disk } from "../project/disk.ts";
import { contains, realPathOf, statOf } from "../project/file_system.ts";
import { DEFAULT_FOLDER, SIGNS_OF_SETTINGS } from "../project/settings/file_names.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Invocation, UsageError } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

/** A folder of pages, or a page. */
const PART_OF_SITE = /^(content|input|docs|[^.].*\.(md|markdown))$/i;
/** A new repository may have these before it has a site. */
const ABOUT_REPOSITORY = /^(README|LICEN[CS]E|CHANGELOG|CONTRIBUTING|CODE.OF.CONDUCT|SECURITY)\./i;

export async function run({ operand = ".", flags }: Invocation, terminal: Terminal): Promise<number> {
  const root = resolve(flags.source ?? ".", operand);
  const has = (name: string): boolean => statOf(join(root, name)) !== undefined;
  const keep = (file: string): void =>
    terminal.report([{ severity: "note", file, message: "is there already, and was kept" }]);
  // A starter's pages and settings would mix with those of a site that is there, or hide them.
  const starter = flags.starter ?? (hasPartOfSite(root) ? undefined : "docs");
  for (const [file, text] of starter === undefined ? [] : await filesOfStarter(starter)) {
    if (!writeNew(join(root, file), text)) keep(file);
  }
  const ownConfiguration = ["deno.json", "deno.jsonc"].find(has);
  if (ownConfiguration) keep(ownConfiguration);
  else writeNew(join(root, "deno.json"), denoConfiguration(root));
  await updateSchema(root, schemaOfSettings);

  const way = relative(".", root);
  const done = starter
    ? `Started a ${starter} site in ${way || "this folder"}`
    : `${way || "This folder"} has a site already, so no pages were added (--starter adds them)`;
  const enter = way && `cd ${/^[\w./\\-]+$/.test(way) ? way : `"${way}"`} && `;
  terminal.say(`${done}. To preview it:\n\n  ${enter}${previewCommand(root, !ownConfiguration)}`);
  return 0;
}

function hasPartOfSite(root: string): boolean {
  const disk = new Disk(root, [root]);
  const isPart = (name: string): boolean =>
    SIGNS_OF_SETTINGS.includes(name.toLowerCase()) ||
    (PART_OF_SITE.test(name) && !ABOUT_REPOSITORY.test(name));
  return disk.kindOf(DEFAULT_FOLDER) === "folder" || disk.list("").some(isPart);
}

/** Someone who came by way of npm or npx may have no `deno` to type. */
function previewCommand(root: string, hasTasks: boolean): string {
  const project = npmProject();
  const isGlobal = project && !statOf(join(project, "package.json"));
  if (isGlobal) return "gossamer serve";
  // Anywhere else npx would look for the name on the registry.
  if (project && contains(project, realPathOf(root) ?? root)) return "npx gossamer serve";
  const npx = Deno.execPath().split(sep).includes("_npx") ? "npx -y " : "";
  return npx + (hasTasks ? "deno task serve" : commandOf("serve", root));
}

async function filesOfStarter(starter: string): Promise<Map<string, string>> {
  const names = Object.keys(STARTERS);
  if (!names.includes(starter)) {
    const hint = didYouMean(starter, names) ?? `the starters are ${names.join(", ")}`;
    throw new UsageError(`unknown starter "${starter}"`, hint);
  }
  // A classic site's output holds files that are kept by hand, so it belongs in version control.
  const files = new Map([[".gitignore", `${starter === "classic" ? "" : "/public/\n"}/node_modules/\n`]]);
  for (const path of STARTERS[starter]) {
    files.set(path, await readOwnFile(ownURL(`templates/starters/${starter}/${path}`)));
  }
  return files;
}

/** Tasks, and the mappings from which editors and `deno check` get the types. */
function denoConfiguration(root: string): string {
  const configuration = {
    tasks: { build: commandOf("build", root), serve: commandOf("serve", root) },
    // The two packages are each other's peers, and Deno loses track of the first if it meets the second later.
    imports: {
      gossamer: addressOf("mod.ts", root),
      preact: PREACT,
      "preact-render-to-string": RENDER_TO_STRING,
    },
    // Deno checks Gossamer's own TSX under this too, and fails unless it is spelt as in those files.
    compilerOptions: { jsx: "react-jsx", jsxImportSource: PREACT },
    nodeModulesDir: "none",
    // The formatter would join the lines of a solo, a panel or a grid. The starters are written to this width.
    fmt: { lineWidth: 110, exclude: ["**/*.md", "**/*.svg"] },
    exclude: ["public", "output", ".gossamer", "node_modules"],
  };
  return `${JSON.stringify(configuration, null, 2)}\n`;
}

function commandOf(name: string, root: string): string {
  // As in launcher.cjs: below node_modules, Deno runs TypeScript only under the package's own configuration.
  const configuration = addressOf("deno.json", root);
  const options = npmProject() ? `-A --no-lock --config "${asPath(configuration)}"` : "-A";
  return `deno run ${options} "${addressOf("cli.ts", root)}" ${name}`;
}

/** One of Gossamer's files. The address is relative where the two will be moved or cloned together. */
function addressOf(path: string, root: string): string {
  const url = ownURL(path);
  if (url.protocol !== "file:") return url.href;
  const file = fileURLToPath(url);
  const site = realPathOf(root) ?? root;
  const project = npmProject();
  if (!contains(site, file) && !(project && contains(project, site))) return url.href;
  return relative(site, file).replaceAll(sep, "/").replace(/^(?!\.\.\/)/, "./");
}

function asPath(address: string): string {
  return address.startsWith("file:") ? fileURLToPath(address).replaceAll(sep, "/") : address;
}

/** The folder whose node_modules holds Gossamer, if npm has installed it. */
function npmProject(): string | undefined {
  const project = /^(file:.*?\/)node_modules\//.exec(ownURL("").href)?.[1];
  return project && resolve(fileURLToPath(project));
}
