/** @jsxImportSource npm:preact@11.3.0 */
import { type PanelProps, useGossamer, type VNode } from "./kit.ts";

/** A heading and text, set off from the rest of the page. */
export function Panel({ heading, level, id, children }: PanelProps): VNode {
  const { use, components: { Heading } } = useGossamer();
  use("content");
  return (
    <section class="g-panel">
      {(id || heading) && <Heading level={level} id={id}>{heading}</Heading>}
      {children}
    </section>
  );
}
