/** @jsxImportSource npm:preact@11.3.0 */
import { type CalloutProps, useGossamer, type VNode } from "../kit.ts";

const SEVERITIES = ["note", "info", "tip", "important", "warning", "caution"] as const;
/** Obsidian's kinds, by the one of ours that they look like. */
const LIKE = {
  note: /^(abstract|summary|tldr|todo|example|quote|cite)$/,
  tip: /^(hint|success|check|done)$/,
  warning: /^(query|help|faq|attention)$/,
  caution: /^(failure|fail|missing|danger|error|bug)$/,
};

/** A box: an alert, a callout, a notice or an expander. */
export function Callout({ kind, title, icon, color, open, group, children }: CalloutProps): VNode {
  const { site, use, styled, icon: draw, components: { Glyph } } = useGossamer();
  use("content");
  const own = [site.params.boxStyle ?? []].flat().find((style) => style.identifier === kind);
  const severity = SEVERITIES.find((name) => name === kind);
  const like = severity ?? Object.entries(LIKE).find(([, kinds]) => kinds.test(kind))?.[0] as typeof severity;
  const name = title ?? (own?.title || kindName());
  function kindName(): string | undefined {
    if (own?.i18n || severity) return site.t(own?.i18n ?? severity);
    return like && kind[0].toUpperCase() + kind.slice(1);
  }
  const symbol = icon ?? own?.icon;
  const label = (name || symbol?.trim() || open !== undefined) && (
    <>
      {symbol === undefined ? like && <Glyph name={like} /> : symbol.trim() && draw(symbol)}
      <span>{name || (open !== undefined && site.t("Expand-title"))}</span>
    </>
  );
  const tone = color ?? own?.color;
  const look = {
    class: "g-box",
    "data-tone": like ?? kind,
    ...styled(tone && `--tone:${String(tone).replace(/[;{}]/g, "")}`),
  };
  const body = children && <div class="g-box-body">{children}</div>;
  if (open === undefined) {
    return <div {...look} role="note">{label && <p class="g-box-title">{label}</p>}{body}</div>;
  }
  return (
    <details {...look} open={open} name={group}>
      <summary class="g-box-title">{label}</summary>
      {body}
    </details>
  );
}
