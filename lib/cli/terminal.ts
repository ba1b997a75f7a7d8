/** All that the command line prints. Results go to standard output, and problems to standard error. */
import type { BuildReport } from "../build/report.ts";
import { type Diagnostic, formatDiagnostic } from "../diagnostic.ts";
import { countOf } from "../text/words.ts";
import type { Flags } from "./arguments.ts";

const COLOURS = { error: 31, warning: 33, note: 36 };
/** A build that is over sooner needs no progress bar. */
const PATIENCE_MS = 600;

export class Terminal {
  readonly #isTerminal = Deno.stderr.isTerminal();
  #drawnAt = 0;

  constructor(readonly flags: Flags) {}

  /** What a command was asked for. */
  print(text: string): void {
    console.log("%s", printable(text));
  }

  /** What a command did, unless it is to be quiet. */
  say(text: string): void {
    if (text && !this.flags.quiet) this.print(text);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.#erase();
    for (const diagnostic of diagnostics) {
      const { severity } = diagnostic, text = printable(formatDiagnostic(diagnostic));
      if (severity === "note" && this.flags.quiet) continue;
      console.error(
        "%s",
        this.#isTerminal && !Deno.noColor
          ? text.replace(`${severity}:`, `\x1b[1;${COLOURS[severity]}m$&\x1b[0m`)
          : text,
      );
    }
  }

  progress(done: number, total: number): void {
    const now = performance.now();
    if (!this.#isTerminal || this.flags.quiet || now < Math.max(PATIENCE_MS, this.#drawnAt + 80)) return;
    this.#drawnAt = now;
    const filled = Math.round(24 * done / total);
    Deno.stderr.writeSync(
      new TextEncoder().encode(`\r${"█".repeat(filled)}${"░".repeat(24 - filled)} ${done} of ${total}\x1b[K`),
    );
  }

  /** The details that `-v` asks for. */
  detail({ layouts, held, written, removed }: BuildReport): void {
    if (!this.flags.verbose) return;
    for (const [path, layout] of [...layouts].sort()) this.say(`${path}: ${layout}`);
    for (const [file, hold] of held) this.say(`${file}: held back (${hold})`);
    if (!this.flags["dry-run"]) {
      this.say(
        [...written.map((path) => `wrote ${path}`), ...removed.map((path) => `removed ${path}`)].join("\n"),
      );
    }
  }

  #erase(): void {
    if (this.#drawnAt) Deno.stderr.writeSync(new TextEncoder().encode("\r\x1b[K"));
    this.#drawnAt = 0;
  }
}

/** Such as "2 errors, 1 warning"; empty when there are none. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  return ["error", "warning"].map((name) =>
    [diagnostics.filter(({ severity }) => severity === name).length, name] as const
  )
    .filter(([count]) => count).map(([count, name]) => countOf(count, name)).join(", ");
}

/** Such as "held back: 2 drafts, 1 future"; empty when nothing is. */
export function heldBack({ held }: BuildReport): string {
  const counts = [...Map.groupBy(held.values(), (hold) => hold)].sort()
    .map(([hold, { length }]) => hold === "draft" ? countOf(length, hold) : `${length} ${hold}`);
  return counts.length ? `held back: ${counts.join(", ")}` : "";
}

/** A site's text must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}
