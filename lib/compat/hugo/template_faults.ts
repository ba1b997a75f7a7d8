import { arrange, type Diagnostic, formatPlace } from "../../diagnostic.ts";
import type { BuildRecord } from "../../render/jobs/jobs.ts";
import { countOf } from "../../text/words.ts";

/** One warning for each cause, which names the first call that met it. */
export function templateFaults(records: ReadonlyMap<string, BuildRecord>): Diagnostic[] {
  const all = [...records.values()].flatMap(({ faults }) => faults ?? []);
  return [...Map.groupBy(all, (each) => `${formatPlace(each)} ${each.name} ${each.message}`).values()].map(
    (group) => {
      const [first, ...others] = arrange(
        group.map(({ call }) => ({ ...call, severity: "warning", message: "" })),
      );
      const { file, line, name, message } = group[0];
      const also = others.length ? ` and ${countOf(others.length, "other call")}` : "";
      if (!file) {
        return { ...first, message: `the shortcode "${name}" warns${also && ` here${also}`}: ${message}` };
      }
      return {
        severity: "warning",
        file,
        line,
        message: `the shortcode "${name}" failed, at ${formatPlace(first)}${also}: ${message}`,
        hint: "the next shortcode of that name was used, or else the call's inner text",
      };
    },
  );
}
