/** @jsxImportSource npm:preact@11.3.0 */
import type { VNode } from "../kit.ts";

/** Empty. Replace it to add to `<head>`, as for analytics. */
export function Head(): VNode | null {
  return null;
}
