import { type Report, SourceError } from "../diagnostic.ts";
import { writeNew } from "../output/files.ts";
import { fillArchetype, findArchetype } from "../project/archetypes.ts";
import { Disk } from "../project/disk.ts";
import { loadProject } from "../project/load.ts";
import { formatOf } from "../project/sources.ts";
import { isWithin, joinPath, resolvePath } from "../text/paths.ts";
import { type Invocation, projectOptions, UsageError } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

export function run({ operand, flags }: Invocation, terminal: Terminal): number {
  // What is wrong with other pages is no reason not to start one.
  const ignore: Report = () => {},
    project = loadProject(projectOptions(flags), ignore),
    disk = new Disk(project.root, project.bounds);
  const typed = resolvePath(operand!.replaceAll("\\", "/"));
  if (!typed) throw new UsageError(`"${operand}" is no path within the site's content`);
  const named = project.contentFolders.toSorted((a, b) => b.length - a.length).find((folder) =>
    folder && isWithin(folder, typed)
  );
  const content = named ?? project.contentFolders[0] ?? "",
    path = named ? typed.slice(named.length + 1) : typed;

  const files = findArchetype(
    project,
    path,
    flags.kind,
    (file) => formatOf(file) ? disk.text(file, ignore) : disk.bytes(file),
  ).map(({ path, text }) => ({
    file: joinPath(content, path),
    text: typeof text === "string"
      ? fillArchetype(text, path, project, (diagnostic) => terminal.report([diagnostic]))
      : text,
  }));
  const taken = files.find(({ file }) => disk.kindOf(file));
  if (taken) throw new SourceError("is there already", { file: taken.file });
  for (const { file, text } of files) {
    writeNew(disk.locate(file), text);
    terminal.say(`Wrote ${file}`);
  }
  return 0;
}
