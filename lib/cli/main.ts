import { type Diagnostic, SourceError } from "../diagnostic.ts";
import { VERSION } from "../own_files.ts";
import { type CommandName, type Invocation, readArguments, UsageError } from "./arguments.ts";
import * as build from "./build.ts";
import { helpText } from "./help.ts";
import { Terminal } from "./terminal.ts";

interface Runner {
  /** Gives the exit code. */
  run(invocation: Invocation, terminal: Terminal): number | Promise<number>;
}

/** `build` is imported statically, and with it Preact, which Deno cannot resolve later without a lockfile. */
const RUNNERS: Readonly<Record<CommandName, () => Runner | Promise<Runner>>> = {
  build: () => build,
  check: () => build,
  serve: () => import("./serve.ts"),
  list: () => import("./list.ts"),
  init: () => import("./init.ts"),
  new: () => import("./new.ts"),
  eject: () => import("./eject.ts"),
};

/** Gives the exit code: 0 for success, 1 for a problem with the site, and 2 for wrong usage. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const invocation = readArguments(args);
    const { command, flags } = invocation;
    const terminal = new Terminal(flags);
    if (flags.version || flags.help || !args.length) {
      terminal.print(flags.version ? `gossamer ${VERSION}` : helpText(command));
      return args.length ? 0 : 2;
    }
    const runner = await RUNNERS[command ?? "build"]();
    return await runner.run(invocation, terminal);
  } catch (error) {
    new Terminal({}).report([diagnosticOf(error)]);
    return error instanceof UsageError ? 2 : 1;
  }
}

/** Throws again what is no fault of the user's, since its stack trace belongs in a bug report. */
function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof SourceError) return error.diagnostic;
  if (error instanceof UsageError) return { severity: "error", message: error.message, hint: error.hint };
  if (error instanceof Deno.errors.NotCapable) return { severity: "error", message: error.message };
  throw error;
}
