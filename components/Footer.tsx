/** @jsxImportSource npm:preact@11.3.0 */
import { type FrameProps, useGossamer, type VNode } from "./kit.ts";

/** The end of every page. */
export function Footer(_props: FrameProps): VNode | null {
  const { site, markdown } = useGossamer();
  return site.copyright ? <footer class="g-footer">{markdown(site.copyright)}</footer> : null;
}
