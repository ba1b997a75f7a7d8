/** Reports the settings for the theme that will have no effect. None is a reason to stop a build. */
import type { Report } from "../../diagnostic.ts";
import type { Configuration } from "../../project/settings/configuration.ts";
import { faultOf, nameAt, SERVICES } from "../../project/settings/services.ts";

export function checkThemeSettings({ reader, placeOf }: Configuration, report: Report): void {
  const site = reader().quiet();
  const note = (key: string, problem: string, hint?: string): void =>
    report({ severity: "note", ...placeOf(key), message: `"${key}" ${problem}`, hint });
  for (const service of SERVICES) {
    const { key, name } = nameAt(site, service);
    const fault = name && faultOf(name);
    if (fault) note(key, `is left out, since ${fault}`);
  }
  if (site.tables("related.indices").some((index) => index.text("type") === "fragments")) {
    note("related.indices", 'has one of the type "fragments", but pages are not related by their headings');
  }
}
