/** What a built-in shortcode takes, and how a call of it is read. */
import type { ShortcodeSyntax } from "../../lib/markdown/hooks.ts";
import type { FunctionComponent } from "../../lib/preact.ts";
import type { ShortcodeProps } from "../kit.ts";

/** Lists of names are words with spaces between them, in lower case. */
export interface Signature extends ShortcodeSyntax {
  /** Unset for that of a plugin which is loaded when a page first calls it. */
  readonly component?: FunctionComponent<ShortcodeProps>;
  /** The parameters that the component reads. */
  readonly params?: string;
  /** Which of those each unnamed argument is. */
  readonly positions?: string;
  /** Set when no theme has those positions, so that a theme's template of the same name means something else. */
  readonly hasOwnPositions?: boolean;
  /** Those that their bare name turns on, as in `{{< katex display >}}`. */
  readonly switches?: string;
  /** Other themes' names, each with ours. */
  readonly aliases?: Readonly<Record<string, string>>;
  readonly defaults?: Readonly<Record<string, string>>;
  /** Parameters that only tune another theme's markup, and so take no content with them. */
  readonly looks?: string;
  /** Whether the component shows the text between the tags. */
  readonly hasText?: boolean;
  /** The shortcodes within it that are its parts, and of no use with another theme's whole. */
  readonly members?: string;
  /** Set when it has no styles to offer, so that a theme's template of the same name does as well. */
  readonly isPlain?: boolean;
}

export type Call = Pick<ShortcodeProps, "args" | "params" | "inner">;

export interface Reading {
  /** By our names, with the unnamed arguments and the defaults among them. */
  readonly params: Readonly<Record<string, string>>;
  /** The names, as typed, of the parameters that are among its `looks`. */
  readonly looks: readonly string[];
  /** The same of those that it does not know. */
  readonly unknown: readonly string[];
  /** The unnamed arguments past its last position. */
  readonly surplus: readonly string[];
  readonly dropsText: boolean;
}

export function wordsOf(list: string | undefined): string[] {
  return list?.split(" ") ?? [];
}

/** An empty value is unset, as in Hugo. Our name wins over an alias, and that over a position. */
export function readCall(call: Call, signature: Signature): Reading {
  const { aliases = {} } = signature;
  const params: Record<string, string> = { ...signature.defaults };
  const looks: string[] = [];
  const unknown: string[] = [];
  const surplus: string[] = [];
  const positions = wordsOf(signature.positions);
  call.args.forEach((value, index) => {
    if (wordsOf(signature.switches).includes(value)) params[value] = "true";
    else if (value && positions[index]) params[positions[index]] = value;
    else if (value) surplus.push(value);
  });
  const own: Record<string, string> = {};
  for (const [typed, value] of Object.entries(call.params)) {
    const name = typed.toLowerCase();
    if (!value) continue;
    if (Object.hasOwn(aliases, name)) params[aliases[name]] = value;
    else if (wordsOf(signature.looks).includes(name)) looks.push(typed);
    else if (wordsOf(signature.params).includes(name)) own[name] = value;
    else unknown.push(typed);
  }
  const dropsText = !signature.hasText && Boolean(call.inner?.trim());
  return { params: { ...params, ...own }, looks, unknown, surplus, dropsText };
}
