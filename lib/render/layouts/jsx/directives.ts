/** A directive, such as `client:idle`, says when an island starts. */
import { type Place, SourceError } from "../../../diagnostic.ts";
import type { VNode } from "../../../preact.ts";

/** The components that take directives. */
export const ISLANDS: WeakSet<object> = new WeakSet();

export function isDirective(name: string): boolean {
  return name.startsWith("client:");
}

/** @throws {SourceError} When what is no island has a directive, and so would never run. */
export function checkDirectives(type: VNode["type"], props: object, place: Place): void {
  const directive = Object.keys(props).find(isDirective);
  if (!directive || (typeof type === "function" && ISLANDS.has(type))) return;
  const hint = "export the component from a file NAME.island.tsx, and import it from there";
  throw new SourceError(`${directive} works only on an island`, { ...place, hint });
}
