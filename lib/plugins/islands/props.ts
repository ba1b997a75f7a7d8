/** What an island can be given: directives, which say when it starts, and props, which travel as JSON. */
import { type Place, SourceError } from "../../diagnostic.ts";
import { isValidElement } from "../../preact.ts";
import { isDirective } from "../../render/layouts/jsx/directives.ts";
import type { Props } from "../../render/layouts/jsx/typed_element.ts";
import { didYouMean } from "../../text/suggest.ts";

/** `client:load` names the default. */
const DIRECTIVES = ["client:load", "client:idle", "client:visible", "client:only"];

/** @throws {SourceError} When a directive is unknown. */
export function splitDirectives(all: Props, place: Place): { directives: string[]; props: Props } {
  const typed = Object.keys(all).filter(isDirective);
  const unknown = typed.find((name) => !DIRECTIVES.includes(name));
  if (unknown) {
    const hint = didYouMean(unknown, DIRECTIVES) ?? `use one of ${DIRECTIVES.join(", ")}`;
    throw new SourceError(`${unknown} is not a directive`, { ...place, hint });
  }
  return {
    directives: typed.filter((name) => all[name]),
    props: Object.fromEntries(Object.entries(all).filter(([name]) => !isDirective(name))),
  };
}

/** The first thing in a value that JSON would lose or change, as in "items[0].date is a Date". */
export function obstacleIn(value: unknown, path = "", holders: readonly unknown[] = []): string | undefined {
  const is = (what: string): string => `${path} is ${what}`;
  if (typeof value === "number") return Number.isFinite(value) ? undefined : is(String(value));
  if (["function", "symbol", "bigint"].includes(typeof value)) return is(`a ${typeof value}`);
  if (typeof value !== "object" || value === null) return undefined;
  if (isValidElement(value)) return is("an element");
  if (holders.includes(value)) return is("an object that holds itself");
  const isList = Array.isArray(value);
  const prototype = Object.getPrototypeOf(value);
  if (!isList && prototype && prototype !== Object.prototype) {
    return is(
      value instanceof Date
        ? "a Date"
        : "permalink" in value
        ? "a page"
        : `of the class ${value.constructor.name}`,
    );
  }
  for (const [key, each] of Object.entries(value)) {
    const inner = isList ? `${path}[${key}]` : path ? `${path}.${key}` : key;
    if (isList && each === undefined) return `${inner} is undefined`;
    const obstacle = obstacleIn(each, inner, [...holders, value]);
    if (obstacle) return obstacle;
  }
}
