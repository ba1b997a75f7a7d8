/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** The text of the 404 page. */
export function NotFound(): VNode {
  const { site } = useGossamer();
  return (
    <div class="g-not-found">
      <p class="g-kicker">404</p>
      <h1>{site.t("title-404")}</h1>
      <p>{site.t("message-404")}</p>
      <p>
        <a class="g-button" data-tone="primary" href={site.home.url}>{site.t("home")}</a>
      </p>
    </div>
  );
}
