/** The models from which `new` starts a page. */
import { type Report, SourceError } from "../../diagnostic.ts";
import { topFolderOf, withoutExtension } from "../../text/paths.ts";
import { didYouMean } from "../../text/suggest.ts";
import type { Disk } from "../disk.ts";
import type { Project } from "../project.ts";
import { isSourceName } from "../sources.ts";

interface NewFile {
  /** Within the content folder. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** Runs an archetype, which is a template, for the page at `path`. */
type Fill = (text: string, path: string, project: Project, report: Report) => string;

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
export function filesOfNewPage(
  path: string,
  kind: string | undefined,
  project: Project,
  disk: Disk,
  fill: Fill,
  report: Report,
): NewFile[] {
  const { archetypes, languages: [{ settings }] } = project;
  const isPage = (name: string): boolean => isSourceName(name, settings);
  const copy = (file: string, path: string): NewFile => ({
    path,
    content: isPage(file)
      ? fill(disk.text(file, report), path, project, (each) => report({ ...each, file }))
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
    if (builtIn) return [{ path: pagePath, content: fill(builtIn, pagePath, project, report) }];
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
