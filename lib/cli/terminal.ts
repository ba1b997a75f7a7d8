/** All that the command line prints. Results go to standard output, and problems to standard error. */
import { type Diagnostic, formatDiagnostic } from "../diagnostic.ts";
import type { BuildReport } from "../pipeline/report.ts";
import { countOf } from "../text/words.ts";
import type { Flags } from "./arguments.ts";
import { cutShort } from "./flood.ts";

const COLOURS = { error: 31, warning: 33, note: 36 };
/** A build that is over sooner needs no progress bar. */
const PATIENCE_MS = 600;
const FRAME_MS = 80;
const BAR_WIDTH = 24;

export class Terminal {
  readonly #isTerminal = Deno.stderr.isTerminal();
  #drawnAt = 0;

  constructor(readonly flags: Flags) {}

  /** What a command was asked for. */
  print(text: string): void {
    console.log("%s", printable(text));
  }

  /** For a program to read, so nothing in it is replaced. */
  printJSON(value: unknown): void {
    console.log("%s", JSON.stringify(value, null, 2));
  }

  /** What a command did, unless it is to be quiet. */
  say(text: string): void {
    if (text && !this.flags.quiet) this.print(text);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.#erase();
    for (const diagnostic of this.flags.verbose ? diagnostics : cutShort(diagnostics)) {
      const { severity } = diagnostic;
      if (severity === "note" && this.flags.quiet) continue;
      const text = printable(formatDiagnostic(diagnostic));
      const coloured = text.replace(`${severity}:`, `\x1b[1;${COLOURS[severity]}m$&\x1b[0m`);
      console.error("%s", this.#isTerminal && !Deno.noColor ? coloured : text);
    }
  }

  progress(done: number, total: number): void {
    const now = performance.now();
    if (!this.#isTerminal || this.flags.quiet || now < Math.max(PATIENCE_MS, this.#drawnAt + FRAME_MS)) {
      return;
    }
    this.#drawnAt = now;
    const bar = "█".repeat(Math.round(BAR_WIDTH * done / total)).padEnd(BAR_WIDTH, "░");
    this.#drawLine(`${bar} ${done} of ${total}`);
  }

  /** The details that `-v` asks for. */
  detail({ layouts, held, written, removed }: BuildReport, { withFiles = true } = {}): void {
    if (!this.flags.verbose) return;
    for (const [path, layout] of [...layouts].sort()) this.say(`${path}: ${layout}`);
    for (const [file, hold] of held) this.say(`${file}: held back (${hold})`);
    if (!withFiles) return;
    for (const path of written) this.say(`wrote ${path}`);
    for (const path of removed) this.say(`removed ${path}`);
  }

  /** The last line of a build: what was done, what was held back, and how many problems there were. */
  summarize(outcome: string, report: BuildReport): void {
    this.say(`${[outcome, heldBack(report), tally(report)].filter(Boolean).join("; ")}.`);
  }

  #erase(): void {
    if (this.#drawnAt) this.#drawLine("");
    this.#drawnAt = 0;
  }

  #drawLine(text: string): void {
    Deno.stderr.writeSync(new TextEncoder().encode(`\r${text}\x1b[K`));
  }
}

/** Such as "2 errors, 1 warning"; empty when there are none. */
function tally({ diagnostics }: BuildReport): string {
  const { error, warning } = Object.groupBy(diagnostics, ({ severity }) => severity);
  return [error && countOf(error.length, "error"), warning && countOf(warning.length, "warning")]
    .filter(Boolean).join(", ");
}

/** Such as "held back: 2 drafts, 1 future"; empty when nothing is. */
function heldBack({ held }: BuildReport): string {
  const counts = [...Map.groupBy(held.values(), (hold) => hold)].sort()
    .map(([hold, { length }]) => hold === "draft" ? countOf(length, hold) : `${length} ${hold}`);
  return counts.length ? `held back: ${counts.join(", ")}` : "";
}

/** A site's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}
