import { formatPlan, PLAN } from "../../compat/winged_spider/plan.ts";
import type { Project } from "../../project/project.ts";
import { readIfThere, writeNew, writeWhole } from "./files.ts";

/** Writes the plan in force to generated-plan.txt, and to plan.txt only when there is none. */
export function writePlans({ root, plan }: Project): void {
  if (!plan) return;
  const text = formatPlan(plan);
  const generated = `${root}/generated-plan.txt`;
  if (new TextDecoder().decode(readIfThere(generated)).replaceAll("\r", "") !== text) {
    writeWhole(generated, text);
  }
  writeNew(`${root}/${PLAN}`, text);
}
