/** What a plugin can add to the compiling of a site's code. */
import type { Diagnostic } from "../../diagnostic.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project } from "../../project/project.ts";
import type { StyleHooks } from "../assets/hooks.ts";
import type { Esbuild } from "./esbuild.ts";

export interface BundleHooks extends StyleHooks {
  /** @param digests By file, for the plugin to change where more than its bytes go into a module. */
  bundlePart?(
    project: Project,
    disk: Disk,
    digests: Map<string, string>,
    all: readonly StyleHooks[],
  ): BundlePart;
}

/** A plugin's part in one bundle. */
export interface BundlePart {
  /** Asked before an import is taken for a file's text or address. */
  readonly first?: Esbuild.Plugin;
  /** Asked after that. */
  readonly later?: readonly Esbuild.Plugin[];
  /** Changes the text of a module from the web. */
  reviseRemote?(text: string, url: string): string;
  /** The further files that it has read. */
  readonly inputs?: readonly string[];
  check?(code: string, sourceMap: string): Promise<Diagnostic[]>;
}
