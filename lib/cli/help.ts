import { VERSION } from "../own_files.ts";
import { type CommandName, COMMANDS, commonFlags, type FlagName, FLAGS } from "./arguments.ts";

/** For one command, or for all. */
export function helpText(command?: CommandName): string {
  const row = (left: string, right: string): string => `  ${left.padEnd(26)}${right}`;
  const usageOf = (name: CommandName): string =>
    [name, (COMMANDS[name] as { operand?: string }).operand].filter(Boolean).join(" ");
  const flagRow = (name: FlagName, indent = ""): string => {
    const { short, value, about } = FLAGS[name] as { short?: string; value?: string; about: string };
    return row(`${indent}${short ? `-${short}, ` : "    "}--${name}${value ? ` ${value}` : ""}`, about);
  };
  const names = command ? [command] : Object.keys(COMMANDS) as CommandName[];
  return [
    `Gossamer ${VERSION}: a folder of Markdown in, a website out.\n`,
    `Usage: gossamer ${command ? usageOf(command) : "COMMAND"} [FLAGS]\n`,
    ...names.flatMap((
      name,
    ) => [
      row(usageOf(name), COMMANDS[name].about),
      ...COMMANDS[name].flags.map((flag) => flagRow(flag, "  ")),
    ]),
    "\nFlags of every command:",
    ...commonFlags().map((name) => flagRow(name)),
  ].join("\n");
}
