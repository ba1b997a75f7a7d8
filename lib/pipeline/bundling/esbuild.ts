/** esbuild, which is fetched and started only for a site that has something to compile. */
import type * as Esbuild from "npm:esbuild@0.28.2";
import { type Diagnostic, messageOf, SourceError } from "../../diagnostic.ts";

export type { Esbuild };
export type Result = Esbuild.BuildResult<{ write: false; metafile: true }>;

// Not a literal in `import()`, which Deno would fetch ahead.
const ESBUILD = "npm:esbuild@0.28.2";

/** For a plugin's `pluginData`: tells all plugins that esbuild itself is to resolve a path. */
export const NATIVELY = "natively";

let users = 0;
let started: typeof Esbuild | undefined;

/** Keeps esbuild's process, if anything starts it, until the last that holds it lets go. */
export function holdEsbuild(): AsyncDisposable {
  users++;
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      if (--users === 0) await started?.stop();
    },
  };
}

export async function withEsbuild<T>(use: (esbuild: typeof Esbuild) => Promise<T>): Promise<T> {
  await using _hold = holdEsbuild();
  const esbuild = started ??= await import(ESBUILD) as typeof Esbuild;
  try {
    return await use(esbuild);
  } catch (error) {
    // A process that has died is replaced only after this.
    if (/^The service (was stopped|is no longer running)/.test(messageOf(error))) await esbuild.stop();
    throw error;
  }
}

/** The files that went into a build, with their imports. esbuild lists those of types alone too, as external. */
export function graphOf({ inputs, outputs }: Esbuild.Metafile): Esbuild.Metafile["inputs"] {
  const left = new Set(Object.values(outputs).flatMap(({ imports }) => imports.map(({ path }) => path)));
  return Object.fromEntries(
    Object.entries(inputs).map(([file, input]) => [
      file,
      { ...input, imports: input.imports.filter(({ path, external }) => !external || left.has(path)) },
    ]),
  );
}

/** What stands in a message's line before its place. esbuild counts bytes. */
export function textBefore({ lineText, column }: Pick<Esbuild.Location, "lineText" | "column">): string {
  return new TextDecoder().decode(new TextEncoder().encode(lineText).subarray(0, column));
}

export function diagnosticOf({ text, location, notes, pluginName, detail }: Esbuild.Message): Diagnostic {
  if (detail instanceof SourceError) return detail.diagnostic;
  return {
    severity: "error",
    file: location?.file,
    line: location?.line,
    column: location ? textBefore(location).length + 1 : undefined,
    message: text,
    // esbuild's own notes speak of options that a site cannot set.
    hint: pluginName && !notes[0]?.location ? notes[0]?.text : undefined,
  };
}
