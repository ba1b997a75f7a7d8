/** Finds and runs the render hook for a node. */
import type { Project } from "../../../project/project.ts";
import type { Scope } from "../../../render/jobs/rendering.ts";
import type { Attributes } from "../../../markdown/tree.ts";
import { memoize, remember } from "../../../text/memo.ts";
import { type Dict, GoObject, type GoType, type Value } from "../go/template/values.ts";
import { layoutFilesOf } from "../layouts/layout_files.ts";
import { findHook, wantedBy } from "../layouts/lookup.ts";
import { loadLayout, runLayout } from "../layouts/run_layout.ts";
import { struct } from "../objects/structs.ts";
import { pageObject } from "../objects/wrappers.ts";
import type { Runtime } from "../run.ts";

export type HookName = "link" | "image" | "heading" | "blockquote" | "codeblock" | "table" | "passthrough";

/** Runs it with these fields besides those that all hooks have. */
export type Hook = (fields: Dict, line: number, runtime: Runtime) => string;

const namesIn = memoize((project: Project) =>
  new Set(layoutFilesOf(project).flatMap(({ role, name }) => role === "hook" ? name?.split("-")[0] : []))
);
const countsOf = memoize((_: object) => new Map<string, number>());
const types = new Map<HookName, GoType<Dict>>();

export function hasHook(name: HookName, { rendering }: Scope): boolean {
  return namesIn(rendering.renderer.site.project).has(name);
}

export function hookFor(name: HookName, variant: string, scope: Scope): Hook | undefined {
  if (!hasHook(name, scope)) return undefined;
  const { rendering, page, file } = scope;
  const found = findHook(name, variant, wantedBy(page, rendering.format), rendering.renderer.site.project);
  return found && ((fields, line, runtime) => {
    const Ordinal = nextOrdinal(name, scope);
    const dotOf = (): Value => {
      const all = {
        ...fields,
        Ordinal,
        Page: pageObject(page),
        PageInner: pageObject(page),
        Position: [file, line],
      };
      return GoObject.of(remember(types, name, () => typeOf(name, all)), all);
    };
    return runLayout(loadLayout(found.file, scope), dotOf, { runtime, scope, line });
  });
}

/** How many nodes of one kind have come before in the page. */
export function nextOrdinal(kind: string, { rendering, page }: Scope): number {
  const counts = countsOf(rendering), key = `${kind} ${page.id}`;
  return counts.set(key, (counts.get(key) ?? -1) + 1).get(key)!;
}

function typeOf(name: HookName, fields: Dict): GoType<Dict> {
  const methods = Object.fromEntries(Object.keys(fields).map((key) => [key, (self: Dict) => self[key]]));
  const Position = (self: Dict): Value => {
    const [file = "", line] = self.Position as [string, number];
    return struct("text.Position", {
      Filename: file,
      LineNumber: line,
      ColumnNumber: 1,
      String: `"${file}:${line}:1"`,
    });
  };
  return { name: `hooks.${name}Context`, methods: { ...methods, Position } };
}

/** In Hugo a value in braces may be a switch or a number. */
export function typedValues(attributes: Attributes = {}): Dict {
  const typed = (text: string): Value =>
    text === "true" || text === "false"
      ? text === "true"
      : /^(0|[1-9]\d{0,8})$/.test(text)
      ? Number(text)
      : text;
  return Object.fromEntries(
    Object.entries(attributes).map(([key, text]) => [key, key === "id" ? text : typed(text)]),
  );
}
