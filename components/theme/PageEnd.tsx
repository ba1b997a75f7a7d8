/** @jsxImportSource npm:preact@11.3.0 */
import type { VNode } from "../kit.ts";

/** Empty. Replace it to add below every page's text, as for comments. */
export function PageEnd(): VNode | null {
  return null;
}
