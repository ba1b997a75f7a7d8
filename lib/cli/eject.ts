import { SourceError } from "../diagnostic.ts";
import { writeNew } from "../output/files.ts";
import { ownURL, readOwnFile } from "../own_files.ts";
import { Disk } from "../project/disk.ts";
import { loadProject } from "../project/load.ts";
import type { TextFile } from "../project/project.ts";
import { COMPONENT_NAMES, readSections } from "../template/sections.ts";
import { sourceOfSection } from "../template/template_source.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Invocation, projectOptions, UsageError } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";

export async function run({ operand, flags }: Invocation, terminal: Terminal): Promise<number> {
  const { root, bounds, templates, layoutFolder } = loadProject(projectOptions(flags), () => {}),
    disk = new Disk(root, bounds);
  const wanted = operand!.toLowerCase(), sections = sourcesOfTemplate(templates.md);
  if (wanted === "template" && !templates.md) {
    throw new SourceError("the site has no template/template-md.txt");
  }
  // Where the template has the component, that is the one in use, and so the one to start from.
  const own = sections.filter(([name]) => wanted === "template" || name.toLowerCase() === wanted);
  const files = (own.length || wanted === "template" ? own : [await builtInSource(operand!)])
    .map(([name, text]) => ({ file: `${layoutFolder}/components/${name}.tsx`, text }));
  const taken = files.find(({ file }) => disk.kindOf(file));
  if (taken) {
    throw new SourceError("is there already", { file: taken.file, hint: "remove it to eject a fresh copy" });
  }
  for (const { file, text } of files) {
    writeNew(disk.locate(file), text);
    terminal.say(`Wrote ${file}`);
  }
  if (wanted === "template") terminal.say(`These now win over ${templates.md!.file}, which can be deleted.`);
  return 0;
}

function sourcesOfTemplate(template: TextFile | undefined): [name: string, source: string][] {
  const sections = template ? readSections(template.text, template.file).sections : [];
  return [...sections].map(([name, fragment]) => [COMPONENT_NAMES[name], sourceOfSection(name, fragment)]);
}

async function builtInSource(typed: string): Promise<[name: string, source: string]> {
  const index = ownURL("components/index.ts");
  const paths = new Map(
    [...(await readOwnFile(index)).matchAll(/from "(.+)"/g)].map((
      [, path],
    ) => [withoutExtension(nameOf(path)), path]),
  );
  const name = [...paths.keys()].find((each) => each.toLowerCase() === typed.toLowerCase());
  if (!name) {
    throw new UsageError(
      `there is no component "${typed}"`,
      didYouMean(typed, paths.keys()) ?? `there are ${[...paths.keys()].join(", ")}, and "template"`,
    );
  }
  const source = await readOwnFile(new URL(paths.get(name)!, index));
  return [
    name,
    source.replace(/^\/\*\* @jsx.*\n/, "").replace(/"\.\.?\/kit\.ts"/, '"gossamer"').replace(
      `export function ${name}(`,
      `export default function ${name}(`,
    ),
  ];
}
