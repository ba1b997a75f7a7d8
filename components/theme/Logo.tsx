/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

const FILES = ["logo.svg", "logo.png"].flatMap((name) => [`/${name}`, `/images/${name}`]);

/** The site's logo and title, which link to its home page. */
export function Logo(): VNode {
  const { site, findURL, link } = useGossamer();
  const typed = site.params.logo?.src ?? site.params.logo;
  const src = typeof typed === "string" ? link(typed).href : findURL(...FILES);
  return (
    <a class="g-logo" href={site.home.url || undefined}>
      {src && <img src={src} alt="" height={28} />}
      <span>{site.params.linkTitle || site.title || site.t("home")}</span>
    </a>
  );
}
