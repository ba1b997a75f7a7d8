/** @jsxImportSource npm:preact@11.3.0 */
import { type LayoutProps, useGossamer, type VNode } from "../kit.ts";

const LOGOS = ["logo.svg", "logo.png"].flatMap((name) => [`/${name}`, `/images/${name}`]);
/** The light one of two, and none that needs a stylesheet. */
const COLOR = /^(?!.*var\()(?:light-dark\(\s*)?(#?[\w-]+(?:\((?:[^()]|\([^()]*\))*\))?)/;
const WORD = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]*/gu;
/** Characters that are twice as wide as a Latin letter. */
const WIDE = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{Emoji_Presentation}]/gu;

/** The picture for a page's link previews, 1200 by 630 pixels. No stylesheet of the site reaches it. */
export function SocialCard({ page, site }: LayoutProps): VNode | null {
  const { findURL } = useGossamer();
  const { accent: stated, logo, description: about } = site.params;
  const accent = (typeof stated === "string" && COLOR.exec(stated)?.[1]) || "#3b6fd4";
  const tone = (lightness: number, chroma: number): string =>
    `oklch(from ${accent} ${lightness} ${chroma} h)`;
  const own = logo?.src ?? logo;
  const src = own && typeof own === "string" ? findURL(own) : findURL(...LOGOS);

  const isHome = page.kind === "home";
  const title = (isHome && site.title) || page.title;
  const description = page.description || (isHome && String(about ?? ""));
  const date = page.kind === "page" && page.date && site.formatDate(page.date);
  const corner = site.language.direction === "rtl" ? "0%" : "100%";
  const clamp = "text-overflow: ellipsis; overflow-wrap: anywhere; line-clamp";
  return (
    <div
      style={`display: flex; flex-direction: column; width: 100%; height: 100%; padding: 64px 80px 52px;
        box-sizing: border-box; color: #12141a; border-bottom: 16px solid ${accent};
        background: radial-gradient(circle at ${corner} 0%, ${tone(0.88, 0.06)}, #fefdfb 62%)`}
    >
      <div style="display: flex; align-items: center; gap: 20px; height: 56px">
        {src && <img src={src} alt="" style="height: 56px; max-width: 400px; object-fit: contain" />}
        {!isHome && <div style={`font-size: 34px; font-weight: 600; ${clamp}: 1`}>{site.title}</div>}
      </div>
      <div style="display: flex; flex-direction: column; justify-content: center; gap: 22px; flex: 1">
        <div
          style={`font-size: ${sizeOf(title)}px; font-weight: 750; line-height: 1.18; text-wrap: balance;
            ${clamp}: ${description ? 3 : 4}`}
        >
          {title}
        </div>
        {description && (
          <div style={`font-size: 32px; line-height: 1.4; color: #585e6b; ${clamp}: 2`}>{description}</div>
        )}
      </div>
      <div style="display: flex; justify-content: space-between; font-size: 28px; line-height: 1.2">
        <div style={`color: ${tone(0.45, 0.13)}; font-weight: 600`}>
          {URL.parse(page.permalink)?.hostname}
        </div>
        {date && <div style="color: #585e6b">{date}</div>}
      </div>
    </div>
  );
}

/** In pixels. The longer a title or its longest word, the smaller. */
function sizeOf(title: string): number {
  const { length } = title.replace(WIDE, "  ");
  const longestWord = Math.max(...title.match(WORD)!.map((word) => word.length));
  const size = length <= 20 ? 96 : length <= 42 ? 78 : length <= 80 ? 64 : 52;
  return Math.max(44, Math.min(size, Math.floor(1700 / longestWord)));
}
