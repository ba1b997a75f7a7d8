import { SourceError } from "../diagnostic.ts";
import { usualPlugins } from "../pipeline/plugin_loader.ts";
import { readProject } from "../pipeline/read_project.ts";
import { Disk } from "../project/disk.ts";
import type { Project } from "../project/project.ts";
import { isWithin, joinPath, resolvePath } from "../text/paths.ts";
import { type Invocation, projectOptions, UsageError } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";
import { writeAllNew } from "./write_new.ts";

export async function run({ operand, flags }: Invocation, terminal: Terminal): Promise<number> {
  // What is wrong with other pages is no reason not to start one.
  const project = await readProject(projectOptions(flags), () => {});
  const disk = new Disk(project.root, project.bounds);
  const { folder, path } = placeOf(operand!, project);
  const newPage = await usualPlugins().load("services", "newPage");
  if (!newPage) throw new SourceError("no plugin fills in archetypes");
  const files = newPage(path, flags.kind, project, disk, (diagnostic) => terminal.report([diagnostic]));
  writeAllNew(files.map(({ path, content }) => ({ file: joinPath(folder, path), content })), disk, terminal);
  return 0;
}

/** The path may start with a content folder's name. Without one it is in the default language's. */
function placeOf(typed: string, { contentFolders }: Project): { folder: string; path: string } {
  const whole = resolvePath(typed.replaceAll("\\", "/")) ?? "";
  const named = contentFolders.toSorted((a, b) => b.length - a.length)
    .find((folder) => folder && isWithin(folder, whole));
  const path = named ? whole.slice(named.length + 1) : whole;
  if (!path) {
    throw new UsageError(`"${typed}" is no path within the site's content`, "as in guide/first-steps");
  }
  return { folder: named ?? contentFolders[0] ?? "", path };
}
