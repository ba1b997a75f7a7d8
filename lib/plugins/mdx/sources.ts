/** Makes the MDX pages a part of the site's code. */
import { type Report, SourceError } from "../../diagnostic.ts";
import { Disk } from "../../project/disk.ts";
import type { Outline, Project, Source } from "../../project/project.ts";
import { hash } from "../../text/hash.ts";
import { compile, type Compiled } from "./compile.ts";
import type { Node } from "./passages.ts";

/** Undefined when the file has errors. */
export function compiledOf({ outline }: Source): Compiled | undefined {
  return outline.compiled as Compiled | undefined;
}

/** Compiles the pages that have changed since the cache saw them. */
export async function withMDXPages(project: Project, report: Report): Promise<Project> {
  const disk = new Disk(project.root, project.bounds);
  const sources: Source[] = [];
  for (const source of project.sources) {
    const isDue = source.format?.isCode && !compiledOf(source);
    sources.push(isDue ? { ...source, outline: await outlineOf(source, disk, report) } : source);
  }
  const pages = sources.filter(compiledOf).map(({ path, file }) => ({ path, file }));
  return { ...project, sources, modules: { ...project.modules, pages: project.modules.pages.concat(pages) } };
}

async function outlineOf({ file, text, outline }: Source, disk: Disk, report: Report): Promise<Outline> {
  try {
    const compiled = await compile(text ?? disk.decode(file).text, file);
    const heading = outline.frontMatter.title ? undefined : titleIn(compiled.passages[0]);
    return { ...outline, compiled, heading, head: hash(`${outline.head}\n${heading}`) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    report({ ...error.diagnostic, file });
    return outline;
  }
}

/** The heading that a text opens with, unless only running it tells what that says. */
function titleIn([first]: readonly Node[]): string | undefined {
  const leavesOf = (node: Node): Node[] => "children" in node ? node.children.flatMap(leavesOf) : [node];
  if (first?.type !== "heading") return undefined;
  const leaves = leavesOf(first).slice(0, first.id ? -1 : undefined);
  if (leaves.some(({ type }) => type === "gap")) return undefined;
  return leaves.map((leaf) => "value" in leaf ? leaf.value : "").join("").replace(/\s+/g, " ").trim();
}
