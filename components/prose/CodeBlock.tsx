/** @jsxImportSource npm:preact@11.3.0 */
import { type ComponentChildren, useGossamer, type VNode } from "../kit.ts";

/** What CodeBlock gets. */
export interface CodeBlockProps {
  /** As it was typed; empty when there is none. */
  readonly language: string;
  /** The plain text. */
  readonly code: string;
  /** From its `title` option. */
  readonly title?: string;
  /** Whether long lines wrap. */
  readonly wrap: boolean;
  /** All that followed the language. */
  readonly options: Readonly<Record<string, string>>;
  /** Whether its colours come from Gossamer's stylesheet or from attributes, or it has none. */
  readonly look: "stylesheet" | "inline" | "plain";
  /** The highlighted text. */
  readonly children?: ComponentChildren;
}

const GROUND = "background:#f6f7f9;color:#22262d;padding:.75em 1em;overflow-x:auto";

/** A block of code. */
export function CodeBlock({ language, title, wrap, look, children }: CodeBlockProps): VNode {
  const { use, site } = useGossamer();
  const code = <code class={language ? `language-${language}` : undefined}>{children}</code>;
  if (look !== "stylesheet") {
    const style = [look === "inline" && GROUND, wrap && "white-space:pre-wrap"].filter(Boolean).join(";");
    return <pre style={style || undefined}>{code}</pre>;
  }
  use("controls");
  return (
    <figure
      class="g-code"
      dir="ltr"
      data-copy={site.t("Copy-to-clipboard")}
      data-copied={site.t("Copied-to-clipboard")}
    >
      {title && <figcaption>{title}</figcaption>}
      <pre class={wrap ? "g-wrap" : undefined} tabindex={0}>{code}</pre>
    </figure>
  );
}
