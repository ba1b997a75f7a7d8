/** The commands and their flags. Help and the manual's table are made from, or held against, these. */
import { parseArgs } from "node:util";
import type { ProjectOptions } from "../project/project.ts";
import { parseDate } from "../text/dates.ts";
import { didYouMean } from "../text/suggest.ts";

export class UsageError extends Error {
  constructor(message: string, readonly hint?: string) {
    super(message);
  }
}

interface Flag {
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
  strict: { also: ["panicOnWarning"], about: "Fail on warnings too" },
  printI18nWarnings: { about: "Warn of strings that a language lacks" },
  quiet: { short: "q", about: "Print only errors and warnings" },
  verbose: { short: "v", about: "Print each page's layout and each changed file" },
  help: { short: "h", about: "Print this" },
  version: { about: "Print the version" },
  force: { short: "f", about: "Render every page, whatever the cache says" },
  "dry-run": { about: "Say what would change, and write nothing" },
  offline: { about: "Write relative links that open from disk" },
  port: { short: "p", value: "N", about: "The port; without it, 1313 or the next free one" },
  host: { value: "ADDRESS", also: ["bind"], about: "The address to listen on, instead of loopback" },
  open: { also: ["openBrowser"], about: "Open the site in a browser" },
  json: { about: "Print JSON" },
  untranslated: { about: "List the pages and strings that each language lacks" },
  starter: { value: "NAME", about: "docs, blog or classic" },
  kind: { short: "k", value: "NAME", about: "The archetype to use" },
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;
export type Flags = {
  readonly [Name in FlagName]?: typeof FLAGS[Name] extends { value: string } ? string : true;
};

export const COMMANDS = {
  build: { about: "Build what has changed", flags: ["force", "dry-run", "offline"] },
  serve: { about: "Preview the site, reloading on every change", flags: ["port", "host", "open"] },
  check: { about: "Report all that a strict build would, and write nothing", flags: [] },
  list: { about: "List pages and menus", flags: ["json", "untranslated"] },
  init: { about: "Start a site", operand: "[DIR]", flags: ["starter"] },
  new: { about: "Start a page", operand: "PATH", flags: ["kind"] },
  eject: {
    about: "Copy a built-in component, or the template, into layouts/ as TSX",
    operand: "NAME",
    flags: [],
  },
} as const satisfies Record<string, { about: string; operand?: string; flags: readonly FlagName[] }>;

export type CommandName = keyof typeof COMMANDS;

export interface Invocation {
  /** Unset when none was named. */
  readonly command?: CommandName;
  readonly operand?: string;
  readonly flags: Flags;
}

const ALL = Object.entries(FLAGS) as [FlagName, Flag][];

/** The flags that no command has to itself. */
export function commonFlags(): FlagName[] {
  return ALL.map(([name]) => name).filter((name) =>
    !Object.values(COMMANDS).some(({ flags }) => (flags as readonly string[]).includes(name))
  );
}

/** @throws {UsageError} */
export function readArguments(args: readonly string[]): Invocation {
  const spellings = new Map(
    ALL.flatMap(([name, { also = [] }]) => [name, ...also].map((spelling) => [spelling, name])),
  );
  const options = Object.fromEntries([...spellings].map(([spelling, name]) => {
    const { value, short }: Flag = FLAGS[name];
    return [
      spelling,
      { type: value ? "string" : "boolean", ...short && spelling === name && { short } } as const,
    ];
  }));
  const { tokens, positionals: [typed, ...operands] } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const command = (typed === "server" ? "serve" : typed) as CommandName | undefined;
  if (command !== undefined && !Object.hasOwn(COMMANDS, command)) {
    throw new UsageError(`unknown command "${command}"`, didYouMean(command, Object.keys(COMMANDS)));
  }

  const about = COMMANDS[command ?? "build"],
    allowed = [...commonFlags(), ...about.flags],
    flags: Record<string, string | true> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const name = spellings.get(token.name), { rawName, value } = token;
    if (!name) {
      throw new UsageError(`unknown flag ${rawName}`, didYouMean(token.name, spellings.keys(), "--"));
    }
    if (!allowed.includes(name)) throw new UsageError(`${command ?? "build"} has no flag ${rawName}`);
    const wanted = (FLAGS[name] as Flag).value;
    if (wanted && (value === undefined || (!token.inlineValue && value.startsWith("-")))) {
      throw new UsageError(`${rawName} needs a value: ${wanted}`);
    }
    if (!wanted && value !== undefined && !/^(true|false)$/.test(value)) {
      throw new UsageError(`${rawName} takes no value`);
    }
    if (wanted || value !== "false") flags[name] = wanted ? value! : true;
  }
  if (command === "new" && operands[0] === "content" && operands.length > 1) operands.shift();
  const operand = "operand" in about ? about.operand : undefined, extra = operands[operand ? 1 : 0];
  if (extra !== undefined) {
    throw new UsageError(
      `unexpected argument "${extra}"`,
      operand ? undefined : "name the site's folder with --source",
    );
  }
  if (operand && operand[0] !== "[" && !operands.length && !flags.help) {
    throw new UsageError(`${command} needs a ${operand}`);
  }
  return { command, operand: operands[0], flags };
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
    printI18nWarnings,
  };
}
