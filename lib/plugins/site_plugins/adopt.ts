/** Checks the plugins of a site or a program, and has whatever goes wrong in one name it. */
import type { Plugin } from "../../contract/plugins.ts";
import { messageOf, SourceError } from "../../diagnostic.ts";
import { HeadingIds } from "../../markdown/heading_ids.ts";
import { mapTree } from "../../markdown/map_tree.ts";
import type { Block } from "../../markdown/tree.ts";
import { describe } from "../../pipeline/code/plain_data.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { findLostChild } from "../../render/layouts/jsx/lost_values.ts";
import { isTable } from "../../text/fields.ts";
import { didYouMean } from "../../text/suggest.ts";

const HOOKS = ["formats", "transform", "fences", "shortcodes", "files", "html", "afterBuild"] as const;
const TABLES: readonly string[] = ["formats", "fences", "shortcodes"];

/** What a plugin threw, with the stack of that, from which its line is found. */
class PluginError extends Error {
  override name = "PluginError";

  constructor(plugin: string, hook: string, cause: unknown) {
    super(`the plugin "${plugin}" failed in ${hook}: ${messageOf(cause)}`, { cause });
    if (cause instanceof Error) this.stack = `${this.name}: ${this.message}\n${cause.stack}`;
  }
}

/**
 * @param file The one that exports the list. Unset for a program's.
 * @param onUse Told whenever a hook has a say in a page.
 * @throws {SourceError} When it is no list of plugins.
 */
export function adoptPlugins(
  list: unknown,
  file?: string,
  onUse?: (isComponent: boolean) => void,
): InternalPlugin[] {
  if (!Array.isArray(list)) {
    const hint = 'as in `export default [{ name: "glossary", transform }]`';
    throw new SourceError(`the plugins must be a list, not ${describe(list)}`, { file, hint });
  }
  // A list within it is a set of plugins, and `isDraft && plugin` may leave a gap.
  return list.flat().filter((each) => each !== false && each !== null).map((plugin, index) => ({
    ...guard(checked(plugin, index + 1, file), onUse),
    file,
  }));
}

function checked(plugin: unknown, number: number, file: string | undefined): Plugin {
  const refuse = (message: string, hint?: string): never => {
    throw new SourceError(message, { file, hint });
  };
  if (typeof plugin !== "object" || plugin instanceof Promise) {
    const hint = typeof plugin === "function" ? "call the function that makes it" : undefined;
    refuse(`plugin ${number} must be an object with a name, not ${describe(plugin)}`, hint);
  }
  const { name, ...hooks } = plugin as Record<string, unknown>;
  if (typeof name !== "string" || !name) refuse(`plugin ${number} has no name`);
  for (const [hook, value] of Object.entries(hooks).filter(([, value]) => value !== undefined)) {
    if (!(HOOKS as readonly string[]).includes(hook)) {
      refuse(
        `the plugin "${name}" has the unknown hook "${hook}"`,
        didYouMean(hook, HOOKS) ?? `the hooks are ${HOOKS.join(", ")}`,
      );
    }
    if (TABLES.includes(hook) && !isTable(value)) {
      refuse(`${hook} of the plugin "${name}" must be an object of functions, not ${describe(value)}`);
    }
    const entries = TABLES.includes(hook)
      ? Object.entries(value!).map(([key, each]) => [`${hook}.${key}`, each])
      : [[hook, value]];
    for (const [path, each] of entries) {
      const subject = `${path} of the plugin "${name}"`;
      if (typeof each !== "function") refuse(`${subject} must be a function, not ${describe(each)}`);
      if (each.constructor.name === "AsyncFunction" && hook !== "files" && hook !== "afterBuild") {
        refuse(
          `${subject} cannot be asynchronous`,
          "use `await` at the top of the file, or in a data module",
        );
      }
    }
  }
  return plugin as Plugin;
}

/** Preact would render an object, such as a library's promise, as nothing. */
function shown(result: unknown): unknown {
  const lost = findLostChild(result);
  if (lost) throw new TypeError(`it must return JSX or text, not ${describe(lost)}`);
  return result;
}

/** With the keys of its tables in lower case, and what its hooks return checked. */
function guard(plugin: Plugin, onUse?: (isComponent: boolean) => void): InternalPlugin {
  const { name } = plugin;
  const blame = (hook: string, error: unknown): unknown =>
    error instanceof SourceError || error instanceof PluginError ? error : new PluginError(name, hook, error);
  const run = <T>(hook: string, step: () => T, isComponent = false): T => {
    onUse?.(isComponent);
    try {
      return step();
    } catch (error) {
      throw blame(hook, error);
    }
  };
  const each = <T>(
    table: Readonly<Record<string, T>> = {},
    wrap: (entry: T, key: string) => T,
  ): Record<string, T> =>
    Object.fromEntries(Object.entries(table).map(([key, entry]) => [key.toLowerCase(), wrap(entry, key)]));
  const component = (what: string) => <T extends object>(entry: T, key: string): T =>
    new Proxy(entry, {
      apply: (target, self, args) =>
        run(`the ${what} "${key}"`, () => shown(Reflect.apply(target as () => unknown, self, args)), true),
      construct: (target, args) =>
        run(`the ${what} "${key}"`, () => Reflect.construct(target as () => object, args), true),
    });
  return {
    name,
    fences: each(plugin.fences, component("fence")),
    shortcodes: each(plugin.shortcodes, component("shortcode")),
    formats: each(plugin.formats, (read, ending) => (text, context) =>
      run(`the format "${ending}"`, () => {
        const page = read(text, context);
        return { frontMatter: page?.frontMatter, blocks: soundTree(page?.blocks) };
      })),
    transform: plugin.transform &&
      ((blocks, context) => run("transform", () => soundTree(plugin.transform!(blocks, context)))),
    html: plugin.html && ((html, context) =>
      run("html", () => {
        const changed = plugin.html!(html, context);
        if (typeof changed !== "string") {
          throw new TypeError(`it must return the page's text, not ${describe(changed)}`);
        }
        return changed;
      })),
    files: plugin.files && (async (context) => {
      try {
        const files = await plugin.files!(context);
        if (
          typeof files !== "object" ||
          !(Symbol.iterator in Object(files) || Symbol.asyncIterator in Object(files))
        ) {
          throw new TypeError(`it must give a list of { path, content }, not ${describe(files)}`);
        }
        return await Array.fromAsync(files);
      } catch (error) {
        throw blame("files", error);
      }
    }),
    afterBuild: plugin.afterBuild && (async (result) => {
      try {
        await plugin.afterBuild!(result);
      } catch (error) {
        throw blame("afterBuild", error);
      }
    }),
  };
}

/** A checked tree in which no two headings have one id, as those from `parse()` might with the page's own. */
function soundTree(blocks: readonly Block[]): readonly Block[] {
  const ids = new HeadingIds();
  return mapTree(blocks, {
    heading(node) {
      if (![1, 2, 3, 4, 5, 6].includes(node.level)) {
        throw new TypeError(`a heading cannot have the level ${node.level}`);
      }
      const id = node.id && ids.fromAuthor(node.id);
      return id === node.id ? undefined : { ...node, id };
    },
  });
}
