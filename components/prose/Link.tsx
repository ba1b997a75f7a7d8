/** @jsxImportSource npm:preact@11.3.0 */
import type { ComponentChildren, VNode } from "../kit.ts";

/** What Link gets. */
export interface LinkProps {
  /** The resolved address. */
  readonly href: string;
  /** The tooltip. */
  readonly title?: string;
  /** From `externalLinkTarget` or `?target=`. */
  readonly target?: string;
  /** Set with an external link's `target`. */
  readonly rel?: string;
  /** From `?download`: a file's name, or empty. */
  readonly download?: string;
  /** Its text. */
  readonly children?: ComponentChildren;
}

/** A link in a page's text. */
export function Link({ href, title, target, rel, download, children }: LinkProps): VNode {
  return <a href={href} title={title} target={target} rel={rel} download={download}>{children}</a>;
}
