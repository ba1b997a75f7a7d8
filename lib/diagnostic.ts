/** A place in a user's files. */
export interface Place {
  /** The path from the site's root. */
  readonly file?: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
}

/** Something to tell the user about their files. */
export interface Diagnostic extends Place {
  /** An error stops the build, a warning stops a strict one, and a note stops nothing. */
  readonly severity: "error" | "warning" | "note";
  /** What is wrong. */
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
}

/** Takes the diagnostics of a stage, which goes on so that one run reports them all. */
export type Report = (diagnostic: Diagnostic) => void;

/** Thrown for a problem in a user's file that leaves nothing to go on with. */
export class SourceError extends Error {
  /** The problem, with its place. */
  readonly diagnostic: Diagnostic;

  /** Describes a problem at a place. */
  constructor(message: string, details: Place & { readonly hint?: string } = {}) {
    const { file, line, column, hint } = details;
    const diagnostic: Diagnostic = { severity: "error", message, file, line, column, hint };
    super(formatDiagnostic(diagnostic));
    this.name = "SourceError";
    this.diagnostic = diagnostic;
  }
}

/** Thrown for a layout that fails at a known place. The message will name the pages that it fails for. */
export class LayoutError extends Error {
  constructor(message: string, readonly place: Place) {
    super(message);
  }
}

/** Runs one step on a file. A `SourceError` is reported, in that file unless it names another. */
export function attempt<T>(file: string | undefined, report: Report, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    report({ ...error.diagnostic, file: error.diagnostic.file ?? file });
  }
}

/** Gives a `SourceError` the file and line that it lacks. */
export function placed(error: unknown, file: string | undefined, line?: number): unknown {
  if (!(error instanceof SourceError)) return error;
  const { diagnostic } = error;
  return new SourceError(diagnostic.message, {
    ...diagnostic,
    file: diagnostic.file ?? file,
    line: diagnostic.line ?? line,
  });
}

export function formatPlace({ file, line, column }: Place): string {
  const parts = file ? [file, line, line && column] : [line && `line ${line}`];
  return parts.filter(Boolean).join(":");
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, hint } = diagnostic;
  const text = [formatPlace(diagnostic), severity, message].filter(Boolean).join(": ");
  return hint ? `${text}\n  hint: ${hint}` : text;
}

/** Each diagnostic once, by file and line, so that the order of the work never shows. */
export function arrange(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic]));
  const compare = (a = "", b = ""): number => a < b ? -1 : Number(a > b);
  return [...distinct.values()].sort((a, b) =>
    compare(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || compare(a.message, b.message)
  );
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
