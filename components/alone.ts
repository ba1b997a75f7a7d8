import * as components from "./index.ts";
import type { Gossamer } from "./kit.ts";

/** Enough for a program to render a solo, a panel or a grid with Preact alone. What needs a site throws. */
export function withoutSite(): Gossamer {
  const known: Partial<Gossamer> = { components, format: "html", themed: false, use() {} };
  return new Proxy(known as Gossamer, {
    get(target, name: keyof Gossamer) {
      if (name in target) return target[name];
      throw new Error(`this component needs "${name}", which only a page that Gossamer renders has`);
    },
  });
}
