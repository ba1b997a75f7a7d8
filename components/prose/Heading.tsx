/** @jsxImportSource npm:preact@11.3.0 */
import { type ComponentChildren, useGossamer, type VNode } from "../kit.ts";

/** What Heading gets. */
export interface HeadingProps {
  /** From 1 to 6. */
  readonly level: number;
  /** Its anchor. */
  readonly id?: string;
  /** From `{.name}` after its text. */
  readonly class?: string;
  /** Its text. */
  readonly children?: ComponentChildren;
}

/** A heading in a page's text. In the theme it has a link to itself, which a pointer reveals. */
export function Heading({ level, id, class: name, children }: HeadingProps): VNode {
  const Tag = `h${level}` as "h2";
  const { themed } = useGossamer();
  return (
    <Tag id={id} class={name}>
      {children}
      {themed && id && (
        <a class="g-anchor" href={`#${encodeURIComponent(id)}`} aria-hidden="true" tabindex={-1}></a>
      )}
    </Tag>
  );
}
