/** `transform.ToMath` where Go layouts are run. Their stylesheets and scripts expect KaTeX's markup. */
import type Katex from "npm:katex@0.17.0";
import { messageOf } from "../../../diagnostic.ts";
import { cannotConvert, toBool, toDict, toFloat, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { keysOf, safeHTML, type Value } from "../go/template/values.ts";
import { awaited } from "../pipes/products.ts";
import { remark, running } from "../run.ts";

// Not a literal in `import()`, so that Deno fetches it only for a site that asks. Later versions have other
// class names than the stylesheets that themes load.
const KATEX = "npm:katex@0.17.0";

const OPTIONS: Readonly<Record<string, (value: Value) => unknown>> = {
  displayMode: toBool,
  errorColor: toText,
  fleqn: toBool,
  leqno: toBool,
  // KaTeX adds a formula's own definitions to the map, so it gets a copy.
  macros: (map) => Object.fromEntries(Object.entries(toDict(map)).map(([name, tex]) => [name, toText(tex)])),
  minRuleThickness: toFloat,
  output: oneOf("mathml", "html", "htmlAndMathml"),
  strict: oneOf("error", "ignore", "warn"),
  throwOnError: toBool,
};

export function toKaTeX(tex: Value, given: Value): Value {
  const typed = toDict(given);
  const options = Object.fromEntries(
    keysOf(typed).flatMap((key) => {
      const name = Object.keys(OPTIONS).find((each) => each.toLowerCase() === key.toLowerCase());
      if (!name) remark(`there is no option "${key}", so it is ignored`);
      return name ? [[name, OPTIONS[name](typed[key])]] : [];
    }),
  );
  const katex = awaited("katex", loadKaTeX, running().scope.rendering);
  const warn = (_: string, message: string): "ignore" => (remark(message), "ignore");
  const strict = options.strict === "warn" ? warn : options.strict as "ignore" ?? "error";
  try {
    return safeHTML(katex.renderToString(toText(tex), { output: "mathml", ...options, strict }));
  } catch (error) {
    throw error instanceof katex.ParseError ? new CallError(messageOf(error)) : error;
  }
}

async function loadKaTeX(): Promise<typeof Katex> {
  const { default: katex } = await import(KATEX);
  // It adds \ce and \pu.
  await import(`${KATEX}/contrib/mhchem`);
  return katex;
}

function oneOf(...words: string[]): (value: Value) => string {
  return (value) => {
    if (words.includes(toText(value))) return toText(value);
    throw cannotConvert(value, `one of ${words.join(", ")}`);
  };
}
