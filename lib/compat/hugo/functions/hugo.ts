/** What a template may learn about the program that runs it. */
import type { Namespace } from "../go/template/context.ts";
import { asText } from "../go/template/convert.ts";
import { GoObject, type GoType, safeHTML } from "../go/template/values.ts";
import { siteData } from "../objects/data.ts";
import { allSites, languages } from "../objects/site.ts";
import { type Run, running } from "../run.ts";

/** The version of Hugo whose functions these are. */
const VERSION = "0.162.0";

const VERSION_TYPE: GoType<string> = {
  name: "version.VersionString",
  underlying: (version) => version,
  methods: { String: (version) => version },
  compare: (version, other) => rankOf(version) - rankOf(asText(other) ?? ""),
};

export const HUGO: Namespace<Run> = {
  BuildDate: () => "",
  CommitHash: () => "",
  Data: () => siteData(),
  Deps: () => [],
  Environment: environment,
  Generator: () => safeHTML('<meta name="generator" content="Gossamer">'),
  GoVersion: () => "",
  IsDevelopment: () => environment() === "development",
  IsExtended: () => true,
  IsMultihost: () => languages().some(({ folder }) => folder),
  IsMultilingual: () => languages().length > 1,
  IsProduction: () => environment() === "production",
  IsServer: () => environment() === "development",
  Sites: () => allSites(),
  Store: () => running().session.storeOf(HUGO),
  Version: () => GoObject.of(VERSION_TYPE, VERSION),
  WorkingDir: () => running().scope.rendering.renderer.site.project.root,
};

function environment(): string {
  return running().scope.page.language.settings.environment;
}

function rankOf(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return (major * 1000 + minor) * 1000 + patch;
}
