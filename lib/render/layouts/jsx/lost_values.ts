/** What Preact would render as nothing, without a word. */
import { type Place, SourceError } from "../../../diagnostic.ts";
import { h, isValidElement } from "../../../preact.ts";
import type { MarkupContext } from "../../../template/host.ts";

const REMEDIES: Readonly<Record<string, string>> = {
  Date: "write site.formatDate(date)",
  Promise: "use `await` at the top of the file",
  Object: "give one of its keys",
};

/** @throws {SourceError} Unless an element can be of this type. */
export function checkComponent(type: unknown, place: Place): void {
  if (typeof type !== "function") {
    const hint = "see that it is exported under that name";
    throw new SourceError(`this component is ${type ? "no function" : type}`, { ...place, hint });
  }
  if (type.constructor.name === "AsyncFunction") {
    const hint = "use `await` at the top of the file instead";
    throw new SourceError("a component cannot be asynchronous", { ...place, hint });
  }
}

/** The first of an element's children that is an object, and no element. */
export function findLostChild(children: unknown): object | undefined {
  if (typeof children !== "object" || children === null || isValidElement(children)) return undefined;
  if (!Array.isArray(children)) return children;
  for (const child of children) {
    const lost = findLostChild(child);
    if (lost) return lost;
  }
}

/** An element that shows nothing, and warns of that child. */
export function warningOf(lost: object, place: Place): unknown {
  const kind = Object.prototype.toString.call(lost).slice("[object ".length, -1);
  const message = `${kind === "Object" ? "an object" : `a ${kind}`} within this element is not shown`;
  const hint = REMEDIES[kind] ??
    (Symbol.iterator in lost ? "[...items] makes a list of it" : "make text of it");
  return h((_: object, { host }: MarkupContext) => {
    host?.report({ severity: "warning", ...place, message, hint });
    return null;
  }, {});
}
