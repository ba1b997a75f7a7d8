import type { Loader, ScopeOf } from "../jobs/roles.ts";

const GEMOJI = "npm:gemoji@8.1.0";

/** An unknown name stays as it was typed. */
export function renderEmoji(name: string, { rendering }: ScopeOf<Loader>): string {
  const table = rendering.need(
    "emoji",
    async (): Promise<Record<string, string>> => (await import(GEMOJI)).nameToEmoji,
  );
  return table && Object.hasOwn(table, name) ? table[name] : `:${name}:`;
}
