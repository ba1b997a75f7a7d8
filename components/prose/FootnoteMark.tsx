/** @jsxImportSource npm:preact@11.3.0 */
import type { VNode } from "../kit.ts";

/** The `occurrence`th reference to a footnote. The ids are Hugo's. */
export function FootnoteMark(
  { number, occurrence }: { readonly number: number; readonly occurrence: number },
): VNode {
  return (
    <sup id={`fnref${occurrence > 1 ? occurrence - 1 : ""}:${number}`}>
      <a href={`#fn:${number}`} class="footnote-ref" role="doc-noteref">{number}</a>
    </sup>
  );
}
