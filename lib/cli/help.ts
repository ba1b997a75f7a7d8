import { VERSION } from "../own_files.ts";
import {
  type Command,
  type CommandName,
  COMMANDS,
  commonFlags,
  type Flag,
  type FlagName,
  FLAGS,
} from "./arguments.ts";

/** For one command, or for all. */
export function helpText(command?: CommandName): string {
  const names = command ? [command] : Object.keys(COMMANDS) as CommandName[];
  return [
    `Gossamer ${VERSION}: a folder of Markdown in, a website out.\n`,
    `Usage: gossamer ${command ? usageOf(command) : "COMMAND"} [FLAGS]\n`,
    ...names.flatMap(commandRows),
    "\nFlags of every command:",
    ...commonFlags().map((name) => flagRow(name)),
  ].join("\n");
}

function usageOf(name: CommandName): string {
  const { operand }: Command = COMMANDS[name];
  return operand ? `${name} ${operand}` : name;
}

function commandRows(name: CommandName): string[] {
  const { about, flags }: Command = COMMANDS[name];
  return [row(usageOf(name), about), ...flags.map((flag) => flagRow(flag, "  "))];
}

function flagRow(name: FlagName, indent = ""): string {
  const { short, value = "", about }: Flag = FLAGS[name];
  return row(`${indent}${short ? `-${short}, ` : "    "}--${name} ${value}`, about);
}

function row(left: string, right: string): string {
  return `  ${left.padEnd(26)}${right}`;
}
