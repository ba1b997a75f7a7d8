import type { Context } from "./context.ts";
import { LimitError, TemplateError } from "./errors.ts";
import { GoObject, type GoType, type Value } from "./values.ts";

const ERROR: GoType<TemplateError> = {
  name: "*template.TryError",
  methods: {
    String: ({ message }) => message,
    Error: ({ message }) => message,
    Err: ({ message }) => message,
    Cause: ({ cause, message }) => cause?.message ?? message,
  },
};

const OUTCOME: GoType<{ value?: Value; error?: TemplateError }> = {
  name: "template.TryValue",
  methods: { Value: ({ value }) => value, Err: ({ error }) => error && GoObject.of(ERROR, error) },
};

/** Hugo's `try`. */
export function attempt(evaluate: () => Value, context: Context): Value {
  try {
    return GoObject.of(OUTCOME, { value: evaluate() });
  } catch (error) {
    if (!(error instanceof TemplateError) || error.cause instanceof LimitError) throw error;
    context.onCaught?.();
    return GoObject.of(OUTCOME, { error });
  }
}
