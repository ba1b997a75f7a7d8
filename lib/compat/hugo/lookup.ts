/** What may answer a call, in order: the site's TSX, its Go template, a built-in shortcode, a theme's template. */
import { knowsCall } from "../../../components/shortcodes/calls.ts";
import { type Signature, wordsOf } from "../../../components/shortcodes/signature.ts";
import type { Call } from "../../markdown/shortcodes/calls.ts";
import type { ShortcodeNode } from "../../markdown/tree.ts";
import type { OnThread } from "../../render/jobs/rendering.ts";
import type { CurrentFile, ScopeOf, Tracker } from "../../render/jobs/roles.ts";
import { memoize } from "../../text/memo.ts";
import { bestFile, indexOf, type ShortcodeFile } from "./template_files.ts";

type Context = ScopeOf<Tracker & CurrentFile & OnThread>;

export interface Surroundings {
  /** The calls directly within a call. */
  callsIn(call: Call): readonly Call[];
  /** Whether it is in the inner text of a template, and whether that works together with those of its calls. */
  readonly place: "page" | "template" | "pair";
}

/** The templates to try for a call. When none is left, its component has it. */
export function templatesFor(call: Call, scope: Context, surroundings: Surroundings): ShortcodeFile[] {
  const { own, themes } = filesFor(call, scope);
  const found = own ? [own] : [];
  return themes && !prefersBuiltIn(call, scope, surroundings) ? [...found, themes] : found;
}

function filesFor(
  { name }: Call,
  { rendering, page }: Context,
): Partial<Record<"own" | "themes", ShortcodeFile>> {
  const { registry, site } = rendering.renderer;
  const key = name.toLowerCase();
  const files = indexOf(site.project).shortcodes.get(key);
  if (!files || registry.shortcodeNames.has(key)) return {};
  return {
    own: bestFile(files.filter(({ theme }) => !theme), page, rendering),
    themes: bestFile(files.filter(({ theme }) => theme), page, rendering),
  };
}

/** Half of a pair, such as `tabs` and `tab`, is of no use with the other half of another. */
function prefersBuiltIn(call: Call, scope: Context, { callsIn, place }: Surroundings): boolean {
  const { signatures } = scope.rendering.renderer.plugins;
  if (!signatures.has(call.name.toLowerCase()) || scope.page.language.settings.goLayouts) return false;
  if (place === "pair" && isMember(call, scope)) return false;
  // The template around it may read the file's text as data.
  if (place !== "page" && call.name.toLowerCase() === "include") return false;
  const nodeOf = (each: Call): ShortcodeNode => ({
    ...each,
    type: "shortcode",
    get blocks(): ShortcodeNode[] {
      return callsIn(each).filter((inner) => isMember(inner, scope)).map(nodeOf);
    },
  });
  return knowsCall(nodeOf(call), signatures) &&
    !callsIn(call).some((each) => isMember(each, scope) && filesFor(each, scope).own);
}

/** Whether it is a part of another built-in shortcode, as `tab` is of `tabs`. */
export function isMember({ name }: Call, { rendering }: Context): boolean {
  return membersOf(rendering.renderer.plugins.signatures).has(name.toLowerCase());
}

const membersOf = memoize((signatures: ReadonlyMap<string, Signature>) =>
  new Set(signatures.values().flatMap(({ members }) => wordsOf(members)))
);
