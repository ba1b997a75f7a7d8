/** @jsxImportSource npm:preact@11.3.0 */
import { type ComponentChildren, useGossamer, type VNode } from "../kit.ts";

/** What Formula gets. */
export interface FormulaProps {
  /** Its source. */
  readonly tex: string;
  /** Whether it stands on a line of its own. */
  readonly display: boolean;
  /** "left", "center" or "right". */
  readonly align?: string;
  /** Its MathML. */
  readonly children?: ComponentChildren;
}

/** A formula. */
export function Formula({ display, align, children }: FormulaProps): VNode {
  useGossamer().use("content");
  return display
    ? <span class="g-math" data-align={align} dir="ltr" tabindex={0}>{children}</span>
    : <span class="g-math-inline" dir="ltr">{children}</span>;
}
