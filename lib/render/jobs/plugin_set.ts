import { BUILT_INS } from "../../../components/shortcodes/built_ins.ts";
import type { Signature } from "../../../components/shortcodes/signature.ts";
import type { Grammar } from "../../markdown/hooks.ts";
import type { RenderHooks, Tables } from "./hooks.ts";

/** A plugin that is not loaded yet, with the keys that its tables have. */
export interface LazyPlugin {
  readonly name: string;
  load(): Promise<{ default: RenderHooks }>;
  /** Its `parsers`. */
  readonly formats?: Readonly<Record<string, unknown>>;
  /** Its `shortcodes`, which the parser must know beforehand. */
  readonly signatures?: Readonly<Record<string, Signature>>;
  readonly provides?: { readonly [Table in keyof Tables]?: readonly (keyof Tables[Table])[] };
}

export type Key<Table extends keyof Tables> = keyof Tables[Table] & string;

/** The plugins of one site: those that it is known to need, and those that a page may turn out to. */
export class PluginSet<Hooks extends RenderHooks = RenderHooks> {
  /** Every built-in shortcode, by its name in lower case. */
  readonly signatures: ReadonlyMap<string, Signature>;
  readonly grammar: Grammar;
  readonly layouts: RenderHooks["layouts"];
  /** Those of the active plugins, which count as the site's own. */
  readonly shortcodes: ReadonlyMap<string, Tables["shortcodes"][string]>;

  constructor(readonly active: readonly Hooks[], readonly lazy: readonly LazyPlugin[]) {
    const tables = [BUILT_INS, ...[...lazy, ...active].map(({ signatures }) => signatures ?? {})];
    this.signatures = new Map(tables.flatMap((table) => Object.entries(table)));
    this.layouts = active.find(({ layouts }) => layouts)?.layouts;
    this.shortcodes = new Map(active.flatMap(({ shortcodes = {} }) => Object.entries(shortcodes)));
    this.grammar = {
      fences: new Set(active.flatMap(({ fences = {} }) => Object.keys(fences))),
      extensions: active.flatMap(({ syntax }) => syntax ?? []),
      shortcodes: this.signatures,
    };
  }

  with(further: readonly Hooks[]): PluginSet<Hooks> {
    return further.length ? new PluginSet([...this.active, ...further], this.lazy) : this;
  }

  has<Table extends keyof Tables>(table: Table, key: Key<Table>): boolean {
    return Boolean(this.entry(table, key) ?? this.providerOf(table, key));
  }

  /** That of an active plugin. The last one wins. */
  entry<Table extends keyof Tables, Name extends Key<Table>>(
    table: Table,
    key: Name,
  ): Tables[Table][Name] | undefined {
    return entryIn(this.active.findLast((plugin) => entryIn(plugin, table, key)), table, key);
  }

  providerOf<Table extends keyof Tables>(table: Table, key: Key<Table>): LazyPlugin | undefined {
    return this.lazy.find(({ formats = {}, signatures = {}, provides }) => {
      if (table === "parsers") return Object.hasOwn(formats, key);
      return table === "shortcodes" ? Object.hasOwn(signatures, key) : provides?.[table]?.includes(key);
    });
  }

  /** That of any plugin, which is loaded if need be. A job that renders uses `Rendering.provided`. */
  async load<Table extends keyof Tables, Name extends Key<Table>>(
    table: Table,
    key: Name,
  ): Promise<Tables[Table][Name] | undefined> {
    return this.entry(table, key) ??
      entryIn((await this.providerOf(table, key)?.load())?.default, table, key);
  }
}

function entryIn<Table extends keyof Tables, Name extends Key<Table>>(
  plugin: Partial<Tables> | undefined,
  table: Table,
  key: Name,
): Tables[Table][Name] | undefined {
  const entries: Tables[Table] | undefined = plugin?.[table];
  return entries && Object.hasOwn(entries, key) ? entries[key] : undefined;
}
