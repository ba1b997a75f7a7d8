/** What a function or method throws when it cannot do what it was asked. The evaluator adds the place. */
export class CallError extends Error {}

/** A call error that `try` does not catch. */
export class LimitError extends CallError {}

/** The one limit that takes a while to reach. */
export class BudgetError extends LimitError {}

/** A template that cannot be parsed or run. Errors of other classes pass through the evaluator untouched. */
export class TemplateError extends Error {
  /** @param cause What a function threw, if one did. */
  constructor(
    message: string,
    readonly file: string,
    readonly line: number,
    override readonly cause?: CallError,
  ) {
    super(message);
  }
}
