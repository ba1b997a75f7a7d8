/** The models from which `new` starts a page. */
import { type Report, SourceError } from "../../diagnostic.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import type { Disk } from "../../project/disk.ts";
import type { Project } from "../../project/project.ts";
import { isSourceName } from "../../project/sources.ts";
import type { NewFile } from "../../render/jobs/hooks.ts";
import { topFolderOf, withoutExtension } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import { fillArchetype } from "./archetype_template.ts";

export default { name: "go-archetypes", services: { newPage: filesOfNewPage } } satisfies InternalPlugin;

const TITLE = 'title: "{{ replace .Name "-" " " | title }}"';
const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ["default", `---\n${TITLE}\ndate: {{ .Date }}\n---\n\n`],
  ["home", `---\n${TITLE}\ntype: home\n---\n\n`],
  ["chapter", `---\n${TITLE}\ntype: chapter\nweight: 1\n---\n\n`],
]);

/**
 * The files of a new page: one, or a bundle's. The archetype is `kind`, else the section's, else "default".
 *
 * @throws {SourceError} When there is none of that kind.
 */
function filesOfNewPage(
  path: string,
  kind: string | undefined,
  project: Project,
  disk: Disk,
  report: Report,
): NewFile[] {
  const { archetypes, languages: [{ settings }] } = project;
  const isPage = (name: string): boolean => isSourceName(name, settings);
  const copy = (file: string, path: string): NewFile => ({
    path,
    content: isPage(file)
      ? fillArchetype(disk.text(file, report), path, project, (each) => report({ ...each, file }))
      : disk.bytes(file),
  });
  const pagePath = isPage(path) ? path : `${path}.md`;
  for (const name of kind ? [kind] : [topFolderOf(path), "default"]) {
    const bundle = isPage(path) ? [] : archetypes.filter((each) => each.path.startsWith(`${name}/`));
    if (bundle.length) return bundle.map((each) => copy(each.file, path + each.path.slice(name.length)));
    const own = archetypes.find((each) => withoutExtension(each.path) === name);
    if (own) return [copy(own.file, pagePath)];
    // A section that happens to be called "home" does not ask for the home page's design.
    const builtIn = name === (kind ?? "default") ? BUILT_IN.get(name) : undefined;
    if (builtIn) return [{ path: pagePath, content: fillArchetype(builtIn, pagePath, project, report) }];
  }
  const names = new Set([
    ...archetypes.map(({ path }) => withoutExtension(path.split("/")[0])),
    ...BUILT_IN.keys(),
  ]);
  if (names.has(kind!)) {
    throw new SourceError(`the archetype "${kind}" is a folder`, {
      hint: "give a path without an extension",
    });
  }
  throw new SourceError(`there is no archetype "${kind}"`, {
    hint: didYouMean(kind!, names) ?? `there are ${[...names].join(", ")}`,
  });
}
