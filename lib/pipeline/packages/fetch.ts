/** A site's packages from npm, which another Deno resolves under the site's own lockfile and puts in its cache. */
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { PREACT, RENDER_TO_STRING } from "../../preact.ts";
import { statOf } from "../../project/file_system.ts";
import { remember } from "../../text/memo.ts";

export interface Package {
  /** Its name and version, and those of its peers. */
  readonly id: string;
  readonly name: string;
  readonly version: string;
  /** The ids of other packages. */
  readonly dependencies: readonly string[];
  readonly localPath: string;
}

interface Fetched {
  readonly id: string;
  /** That one, and all others that Deno has named with it. */
  readonly packages: readonly Package[];
}

/** What `deno info --json` prints. */
interface Information {
  readonly modules: readonly { readonly npmPackage?: string; readonly error?: string }[];
  readonly npmPackages: Readonly<Record<string, Omit<Package, "id">>>;
}

// Not a literal in `import()`, so that Deno fetches it only for a site that uses Tailwind.
export const TAILWIND = "npm:tailwindcss@4.3.5";
/** Gossamer chooses these, so they do not belong in a site's lockfile. */
const OWN = [PREACT, RENDER_TO_STRING, TAILWIND];
/** The files that say what a package's name means. */
export const MANIFESTS = ["deno.json", "deno.jsonc", "deno.lock", "package.json"];
const UNLOCKED = ["--no-config", "--no-lock"];

const fetched = new Map<string, Promise<Fetched>>();
/** Each run of Deno writes the whole lockfile, so they take turns. */
let turn: Promise<unknown> = Promise.resolve();

/**
 * Fetches a package and its dependencies, without running any. A failure is tried again next time.
 *
 * @param specifier Without a path within the package.
 * @param root The site's folder.
 */
export function fetchPackage(specifier: string, root: string): Promise<Fetched> {
  const isOwn = OWN.includes(specifier);
  const states = isOwn ? [] : MANIFESTS.map((name) => statOf(join(root, name)))
    .map((info) => info && [info.size, info.mtime]);
  const key = JSON.stringify([specifier, isOwn || root, states]);
  return remember(fetched, key, () => {
    const asked = turn.then(() => askDeno(specifier, isOwn ? UNLOCKED : lockOptions(root), root));
    turn = asked.catch(() => fetched.delete(key));
    return asked;
  });
}

/** Left to itself Deno would look in the folders above, and might find Gossamer's clone. */
function lockOptions(root: string): string[] {
  const has = (name: string): boolean => statOf(join(root, name)) !== undefined;
  if (has("deno.json") || has("deno.jsonc")) return [];
  return has("deno.lock") ? ["--no-config", "--lock=deno.lock"] : UNLOCKED;
}

async function askDeno(specifier: string, options: readonly string[], cwd: string): Promise<Fetched> {
  const args = ["info", "--json", "--quiet", "--node-modules-dir=none", ...options, specifier];
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd, stdin: "null" })
    .output();
  const [printed, complaint] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  const information: Information | undefined = success ? JSON.parse(printed) : undefined;
  const { npmPackage, error = complaint } = information?.modules[0] ?? {};
  if (!npmPackage) {
    const reason = stripVTControlCharacters(error).split("\n")[0].replace(/^error: /, "");
    throw new Error(`${specifier} cannot be fetched: ${reason}`);
  }
  const all = Object.entries(information!.npmPackages).map(([id, each]) => ({ ...each, id }));
  // One for another system has no path.
  return { id: npmPackage, packages: all.filter(({ localPath }) => localPath) };
}
