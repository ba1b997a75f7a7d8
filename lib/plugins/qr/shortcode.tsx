/** @jsxImportSource npm:preact@11.3.0 */
import { type ShortcodeProps, useGossamer, type VNode } from "../../../components/kit.ts";

const LEVELS = new Map([["low", "L"], ["medium", "M"], ["quartile", "Q"], ["high", "H"]] as const);

/** Hugo's QR code, as inline SVG. It is dark on light in both schemes, which scanners need. */
export function QR({ params, inner }: ShortcodeProps): VNode | undefined {
  const { qrCode, report, styled } = useGossamer();
  const { text = inner?.trim(), level = "medium", scale = "4", alt, title, id, class: own } = params;
  const correction = LEVELS.get(level as "low");
  const fail = (message: string): undefined => void report("warning", `the QR code ${message}`);
  if (!text) return fail("has no text");
  if (!correction) return fail(`has the level "${level}", which is none of ${[...LEVELS.keys()].join(", ")}`);
  if (!/^[1-9]\d?$/.test(scale)) {
    return fail(`has the scale "${scale}", which is no number of pixels below 100`);
  }
  const rows = qrCode(text, correction);
  if (!rows) return rows === null ? fail("cannot hold so long a text") : undefined;
  const size = rows.length;
  const side = size * Number(scale);
  return (
    <svg
      id={id}
      class={own}
      role="img"
      aria-label={alt ?? text}
      width={side}
      height={side}
      viewBox={`0 0 ${size} ${size}`}
      {...styled("max-width:100%;height:auto")}
    >
      {title && <title>{title}</title>}
      <rect width={size} height={size} fill="#fff" />
      <path d={rows.map(pathOf).join("")} fill="#000" shape-rendering="crispEdges" />
    </svg>
  );
}

/** A rectangle for each run of dark squares. */
function pathOf(row: readonly boolean[], y: number): string {
  const runs = [...row.map(Number).join("").matchAll(/1+/g)];
  return runs.map(({ index, 0: { length } }) => `M${index} ${y}h${length}v1h-${length}z`).join("");
}
