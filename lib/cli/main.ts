import { SourceError } from "../diagnostic.ts";
import { VERSION } from "../own_files.ts";
import { type CommandName, type Invocation, readArguments, UsageError } from "./arguments.ts";
import * as build from "./build.ts";
import { helpText } from "./help.ts";
import { Terminal } from "./terminal.ts";

interface Command {
  /** Gives the exit code. */
  run(invocation: Invocation, terminal: Terminal): number | Promise<number>;
}

/** `build` is imported statically, and with it Preact, which Deno cannot resolve later without a lockfile. */
const COMMANDS: Readonly<Record<CommandName, () => Command | Promise<Command>>> = {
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
    const invocation = readArguments(args), { command, flags } = invocation, terminal = new Terminal(flags);
    if (flags.version || flags.help || !args.length) {
      terminal.print(flags.version ? `gossamer ${VERSION}` : helpText(command));
      return args.length ? 0 : 2;
    }
    return await (await COMMANDS[command ?? "build"]()).run(invocation, terminal);
  } catch (error) {
    const terminal = new Terminal({});
    if (error instanceof SourceError) terminal.report([error.diagnostic]);
    else if (error instanceof UsageError) {
      terminal.report([{
        severity: "error",
        message: error.message,
        hint: error.hint ?? "--help lists the commands and flags",
      }]);
    } else if (error instanceof Deno.errors.NotCapable) {
      terminal.report([{ severity: "error", message: error.message }]);
    } else throw error;
    return error instanceof UsageError ? 2 : 1;
  }
}
