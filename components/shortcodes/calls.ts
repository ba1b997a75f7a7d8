import type { ComponentChildren } from "../../lib/contract/elements.ts";
import type { ShortcodeNode } from "../../lib/markdown/tree.ts";
import { type FunctionComponent, h } from "../../lib/preact.ts";
import { didYouMean } from "../../lib/text/suggest.ts";
import { type Gossamer, type ShortcodeProps, useGossamer } from "../kit.ts";
import { readCall, type Reading, type Signature, wordsOf } from "./signature.ts";

interface CallProps {
  /** In lower case. */
  readonly name: string;
  readonly signature: Signature;
  readonly component: FunctionComponent<ShortcodeProps>;
  readonly call: ShortcodeProps;
}

/** Gives a built-in shortcode's component its parameters by our names, and reports those that it has no use for. */
export function BuiltInCall({ name, signature, component, call }: CallProps): ComponentChildren {
  const reading = readCall(call, signature);
  reportLosses(name, reading, signature, useGossamer().report);
  const element = h(component, { ...call, params: reading.params });
  return reading.dropsText ? [element, call.children] : element;
}

/** Whether a built-in shortcode loses nothing of a call, and so is to be preferred to a theme's template. */
export function knowsCall(call: ShortcodeNode, signatures: ReadonlyMap<string, Signature>): boolean {
  const signature = signatures.get(call.name.toLowerCase());
  if (!signature || signature.isPlain || (signature.hasOwnPositions && call.args.length)) return false;
  // With nothing given to show, a theme's `hero` or `gallery` takes its content from somewhere else.
  const isBare = call.inner === undefined && !call.args.length && !Object.keys(call.params).length;
  if (isBare && signature.hasText) return false;
  const { unknown, surplus, dropsText } = readCall(call, signature);
  const members = wordsOf(signature.members);
  return !unknown.length && !surplus.length && !dropsText &&
    call.blocks.every((block) =>
      block.type !== "shortcode" || !members.includes(block.name.toLowerCase()) ||
      knowsCall(block, signatures)
    );
}

function reportLosses(
  name: string,
  reading: Reading,
  signature: Signature,
  report: Gossamer["report"],
): void {
  const { unknown, surplus, dropsText, looks } = reading;
  const subject = `the shortcode "${name}"`;
  for (const typed of unknown) {
    const known = wordsOf(signature.params);
    const hint = didYouMean(typed, [...known, ...Object.keys(signature.aliases ?? {})]) ??
      `it takes ${known.join(", ") || "none"}`;
    report("warning", `${subject} has no parameter "${typed}"`, hint);
  }
  if (surplus.length) {
    const hint = signature.positions && "put quotes around a value that has spaces";
    report("warning", `${subject} has no use for the argument "${surplus[0]}"`, hint);
  }
  if (dropsText) report("warning", `${subject} takes no text, so that between its tags follows it`);
  if (looks.length) report("note", `${subject} has Gossamer's look, and leaves out ${looks.join(", ")}`);
}
