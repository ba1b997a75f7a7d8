/** The commands and their flags. Help and the manual's table are made from, or held against, these. */
import { parseArgs } from "node:util";
import type { ProjectOptions } from "../project/options.ts";
import { parseDate } from "../text/dates.ts";
import { didYouMean } from "../text/suggest.ts";

export class UsageError extends Error {
  constructor(message: string, readonly hint = "--help lists the commands and flags") {
    super(message);
  }
}

export interface Command {
  readonly about: string;
  /** The name of its one argument, in brackets if that may be left out. */
  readonly operand?: string;
  /** Those that it has beyond the common ones. */
  readonly flags: readonly FlagName[];
}

export interface Flag {
  readonly about: string;
  readonly short?: string;
  /** The name of its value; unset for a switch. */
  readonly value?: string;
  /** Hugo's spellings. */
  readonly also?: readonly string[];
}

export const FLAGS = {
  source: { short: "s", value: "DIR", about: "The site's folder" },
  destination: { short: "d", value: "DIR", about: "The output folder, from the site's" },
  "base-url": {
    short: "b",
    value: "URL",
    also: ["baseURL"],
    about: "The address at which the site will be published",
  },
  environment: { short: "e", value: "NAME", about: "Which folder of config/ applies" },
  drafts: { short: "D", also: ["buildDrafts"], about: "Include drafts" },
  future: { short: "F", also: ["buildFuture"], about: "Include pages dated in the future" },
  expired: { short: "E", also: ["buildExpired"], about: "Include expired pages" },
  clock: { value: "TIME", about: "The moment to take for now" },
  "go-layouts": { about: "Run the Go layouts of the site and its theme" },
  strict: { also: ["panicOnWarning"], about: "Fail on warnings too" },
  printI18nWarnings: { about: "Warn of strings that a language lacks" },
  quiet: { short: "q", about: "Print only errors and warnings" },
  verbose: { short: "v", about: "Print every warning, each page's layout and each changed file" },
  help: { short: "h", about: "Print the commands and flags" },
  version: { about: "Print the version" },
  force: { short: "f", about: "Render every page, whatever the cache says" },
  "dry-run": { about: "Say what would change, and write nothing" },
  offline: { about: "Write relative links that open from disk" },
  minify: { about: "Minify the pages" },
  gc: { about: "Remove unused pictures and dead previews from .gossamer/" },
  port: { short: "p", value: "N", about: "The port; without it, 1313 or the next free one" },
  host: { value: "ADDRESS", also: ["bind"], about: "The address to listen on, instead of loopback" },
  open: { also: ["openBrowser"], about: "Open the site in a browser" },
  json: { about: "Print JSON" },
  untranslated: { about: "List the pages and strings that each language lacks" },
  starter: { value: "NAME", about: "docs, blog, classic or product" },
  kind: { short: "k", value: "NAME", about: "The archetype to use" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;
export type Flags = {
  readonly [Name in FlagName]?: typeof FLAGS[Name] extends { value: string } ? string : true;
};

export const COMMANDS = {
  build: { about: "Build what has changed", flags: ["force", "dry-run", "offline", "minify", "gc"] },
  serve: { about: "Preview the site, reloading on every change", flags: ["port", "host", "open", "minify"] },
  check: { about: "Report all that a strict build would, and write nothing", flags: [] },
  list: { about: "List pages and menus", flags: ["json", "untranslated"] },
  init: { about: "Start a site", operand: "[DIR]", flags: ["starter"] },
  new: { about: "Start a page", operand: "PATH", flags: ["kind"] },
  eject: {
    about: "Copy a built-in component, or the template, into layouts/ as TSX",
    operand: "[NAME]",
    flags: [],
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export interface Invocation {
  /** Unset when none was named. */
  readonly command?: CommandName;
  readonly operand?: string;
  readonly flags: Flags;
}

/** A flag as it was typed. */
interface Option {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

/** Those that a host's build command is likely to have. */
const HUGO_ONLY_FLAGS = ["cleanDestinationDir", "disableFastRender", "noHTTPCache", "theme"];
const ALL = Object.entries(FLAGS) as [FlagName, Flag][];
const SPELLINGS: ReadonlyMap<string, FlagName> = new Map(
  ALL.flatMap(([name, { also = [] }]) => [name, ...also].map((spelling) => [spelling, name])),
);

/** The flags that no command has to itself. */
export function commonFlags(): FlagName[] {
  const own = Object.values<Command>(COMMANDS).flatMap(({ flags }) => flags);
  return ALL.map(([name]) => name).filter((name) => !own.includes(name));
}

/** @throws {UsageError} */
export function readArguments(args: readonly string[]): Invocation {
  const { options, words } = split(args);
  if (words[0] === "help" || words[0] === "version") {
    return { command: readCommand(words[1]), flags: { [words[0]]: true } };
  }
  const command = readCommand(words[0]);
  const flags = readFlags(options, command ?? "build");
  return {
    command,
    flags,
    operand: flags.help ? undefined : readOperand(words.slice(1), command ?? "build"),
  };
}

function split(args: readonly string[]): { options: Option[]; words: string[] } {
  const known = [...SPELLINGS].map(([spelling, name]) => {
    const { value, short }: Flag = FLAGS[name];
    return [spelling, { type: value ? "string" : "boolean", ...short && spelling === name && { short } }];
  });
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(known),
    strict: false,
    tokens: true,
  });
  return { options: tokens.filter((token) => token.kind === "option"), words: positionals };
}

function readCommand(typed: string | undefined): CommandName | undefined {
  if (typed === "server") return "serve";
  if (typed === undefined || Object.hasOwn(COMMANDS, typed)) return typed as CommandName | undefined;
  throw new UsageError(`unknown command "${typed}"`, didYouMean(typed, Object.keys(COMMANDS)));
}

function readFlags(options: readonly Option[], command: CommandName): Flags {
  const allowed = [...commonFlags(), ...COMMANDS[command].flags];
  const flags: Record<string, string | true> = {};
  for (const option of options) {
    const name = SPELLINGS.get(option.name);
    if (!name) {
      const hint = HUGO_ONLY_FLAGS.includes(option.name)
        ? "only Hugo has it, so leave it out"
        : didYouMean(option.name, SPELLINGS.keys(), "--");
      throw new UsageError(`unknown flag ${option.rawName}`, hint);
    }
    if (!allowed.includes(name)) throw new UsageError(`${command} has no flag ${option.rawName}`);
    const value = readValue(option, FLAGS[name]);
    if (value === false) delete flags[name];
    else flags[name] = value;
  }
  return flags;
}

/** A switch may be given `=true` or `=false`, as in Hugo. */
function readValue({ rawName, value, inlineValue }: Option, flag: Flag): string | boolean {
  if (flag.value) {
    const isNextFlag = !inlineValue && value?.startsWith("-");
    if (value === undefined || isNextFlag) throw new UsageError(`${rawName} needs a value: ${flag.value}`);
    return value;
  }
  if (value !== undefined && value !== "true" && value !== "false") {
    throw new UsageError(`${rawName} takes no value`);
  }
  return value !== "false";
}

function readOperand(words: readonly string[], command: CommandName): string | undefined {
  const { operand }: Command = COMMANDS[command];
  // Hugo has `new content PATH` and `new site DIR`.
  const noun = command === "new" && words.length > 1 ? words[0] : undefined;
  if (noun === "site") throw new UsageError("new starts a page", `"init ${words[1]}" starts a site`);
  const [first, second] = noun === "content" ? words.slice(1) : words;
  if (!operand && first !== undefined) {
    throw new UsageError(`unexpected argument "${first}"`, "name the site's folder with --source");
  }
  if (second !== undefined) throw new UsageError(`unexpected argument "${second}"`);
  const isRequired = operand && !operand.startsWith("[");
  if (isRequired && first === undefined) throw new UsageError(`${command} needs a ${operand}`);
  return first;
}

export function projectOptions(flags: Flags): ProjectOptions {
  const { source, destination, environment, drafts, future, expired, offline, printI18nWarnings } = flags;
  const clock = flags.clock === undefined ? undefined : parseDate(flags.clock, "UTC");
  if (clock && "problem" in clock) {
    throw new UsageError(`--clock ${clock.problem}: ${flags.clock}`, "as in 2025-06-09T20:00:00Z");
  }
  return {
    source,
    destination,
    baseURL: flags["base-url"],
    environment,
    drafts,
    future,
    expired,
    clock,
    offline,
    minify: flags.minify,
    goLayouts: flags["go-layouts"],
    printI18nWarnings,
  };
}
