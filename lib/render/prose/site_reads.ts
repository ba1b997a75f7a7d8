/** The site's files, as a component or a plugin reads them. */
import { queries } from "../jobs/queries.ts";
import type { Scope } from "../jobs/rendering.ts";

export function readText(name: string, scope: Scope): string | undefined {
  const found = candidates(name, scope).find((each) => isReadable(each, scope));
  return found && scope.rendering.ask(queries.text, found)?.text;
}

export function readBytes(name: string, scope: Scope): Uint8Array | undefined {
  const found = withOwnPath(name, candidates(name, scope)).find((each) => isReadable(each, scope));
  return found ? scope.rendering.renderer.disk!.bytes(found) : undefined;
}

/** The files that `include` would try. */
function candidates(name: string, { rendering, page }: Scope): readonly string[] {
  return rendering.ask(queries.files, page.id, name, "");
}

/**
 * An image's `file` is a path from the site's root, which may lead to a mount and which no namesake may
 * hide.
 */
function withOwnPath(name: string, files: readonly string[]): readonly string[] {
  if (name.startsWith("../")) return [...files, name];
  return name.includes("/") && files.includes(name) ? [name] : files;
}

/**
 * Asks for the file's signature even when it is missing, so that the page is rendered again when it
 * appears.
 */
function isReadable(file: string, { rendering }: Scope): boolean {
  const { disk } = rendering.renderer;
  return Boolean(rendering.ask(queries.file, file)) && disk!.kindOf(file) === "file" && disk!.allows(file);
}
