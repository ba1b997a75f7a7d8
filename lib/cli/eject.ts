import { SourceError } from "../diagnostic.ts";
import { ownURL, readOwnFile } from "../own_files.ts";
import { readProject } from "../pipeline/read_project.ts";
import { Disk } from "../project/disk.ts";
import type { TextFile } from "../project/project.ts";
import { COMPONENT_NAMES, readSections } from "../template/sections.ts";
import { sourceOfSection } from "../template/template_source.ts";
import { nameOf, withoutExtension } from "../text/paths.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Invocation, projectOptions, UsageError } from "./arguments.ts";
import type { Terminal } from "./terminal.ts";
import { writeAllNew } from "./write_new.ts";

interface Component {
  readonly name: string;
  readonly source: string;
}

export async function run({ operand, flags }: Invocation, terminal: Terminal): Promise<number> {
  if (operand === undefined) {
    terminal.print([...(await builtInFiles()).keys()].sort().join("\n"));
    return 0;
  }
  const { root, bounds, templates, layoutFolder } = await readProject(projectOptions(flags), () => {});
  const write = (components: readonly Component[]): void => {
    const files = components
      .map(({ name, source }) => ({ file: `${layoutFolder}/components/${name}.tsx`, content: source }));
    writeAllNew(files, new Disk(root, bounds), terminal);
  };
  const wanted = operand.toLowerCase();
  const sections = templates.md ? componentsOf(templates.md) : [];
  if (wanted === "template") {
    if (!templates.md) throw new SourceError("the site has no template/template-md.txt");
    write(sections);
    terminal.say(`These now win over ${templates.md.file}, which can be deleted.`);
  } else {
    // Where the template has the component, that is the one in use, and so the one to start from.
    write([sections.find(({ name }) => name.toLowerCase() === wanted) ?? await builtIn(operand)]);
  }
  return 0;
}

function componentsOf({ text, file }: TextFile): Component[] {
  return [...readSections(text, file).sections]
    .map(([name, fragment]) => ({ name: COMPONENT_NAMES[name], source: sourceOfSection(name, fragment) }));
}

/** By the component's name. */
async function builtInFiles(): Promise<Map<string, URL>> {
  const index = ownURL("components/index.ts");
  const paths = [...(await readOwnFile(index)).matchAll(/from "(.+)"/g)].map(([, path]) => path);
  return new Map(paths.map((path) => [withoutExtension(nameOf(path)), new URL(path, index)]));
}

/** The component's own file, changed to import from "gossamer" and to export it by default. */
async function builtIn(typed: string): Promise<Component> {
  const files = await builtInFiles();
  const names = [...files.keys()];
  const name = names.find((each) => each.toLowerCase() === typed.toLowerCase());
  if (!name) {
    const hint = didYouMean(typed, [...names, "template"]) ?? `there are ${names.join(", ")}, and "template"`;
    throw new UsageError(`there is no component "${typed}"`, hint);
  }
  const source = (await readOwnFile(files.get(name)!))
    .replace(/^\/\*\* @jsx.*\r?\n/, "")
    .replace(/"\.\.?\/kit\.ts"/, '"gossamer"')
    .replace(`export function ${name}(`, `export default function ${name}(`);
  return { name, source };
}
