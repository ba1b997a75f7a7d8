/** Mounts that leave out more than was meant. */
import type { Report } from "../../diagnostic.ts";
import type { Conventions } from "../../project/conventions.ts";
import type { Disk } from "../../project/disk.ts";
import { listTree, type Mount } from "../../project/mounts.ts";
import type { Configuration } from "../../project/settings/configuration.ts";
import { isWithin } from "../../text/paths.ts";

export function checkMounts(
  mounts: readonly Mount[],
  { content }: Conventions,
  { placeOf, reader }: Configuration,
  disk: Disk,
  report: Report,
): void {
  for (const mount of mounts.filter(({ tree }) => tree === "content")) {
    const { source, language, files } = mount;
    const place = () => [placeOf("contentDir", language), placeOf("module.mounts")].find(({ file }) => file);
    if (source !== content && !disk.kindOf(source)) {
      report({ severity: "warning", ...place(), message: `there is no content at ${source}` });
    } else if (files?.length && !listTree("content", [mount], disk, () => false, () => {}).length) {
      const message = `the globs of this mount leave no file of ${source}`;
      report({ severity: "warning", ...placeOf("module.mounts", undefined, source), message });
    }
  }
  if (!reader().quiet().value("module.mounts")) return;
  for (const folder of ["content", "static", "assets", "data", "i18n", "layouts"]) {
    const isUsed = mounts.some(({ source }) => isWithin(folder, source) || isWithin(source, folder));
    if (isUsed || !disk.list(folder).some((name) => !name.startsWith("."))) continue;
    report({
      severity: "note",
      ...placeOf("module.mounts"),
      message: `${folder}/ is not read, since a mount takes its place`,
      hint: `to keep it, add a mount with source = "${folder}" and target = "${folder}"`,
    });
  }
}
