/** The built-in plugins in the order in which they run, and when each is loaded. The core names them nowhere else. */
import type { ListedPlugin } from "../pipeline/plugin.ts";

export const PLUGINS: readonly ListedPlugin[] = [
  // Other tools' sites.

  // Optional features.
  { name: "org", load: () => import("./org/mod.ts"), formats: { org: { hasFrontMatter: true } } },
  { name: "chess", load: () => import("./chess/mod.ts"), formats: { pgn: { hasFrontMatter: false } } },
];
