/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** The search button and its dialog. The index is loaded when it first opens. */
export function Search(): VNode | null {
  const { site, sharedURL, components: { Glyph } } = useGossamer();
  const url = sharedURL("search");
  if (!url) return null;
  const label = site.t("Search");
  return (
    <>
      <button type="button" class="g-open-search g-scripted" aria-label={label} aria-keyshortcuts="/">
        <Glyph name="search" />
        <span>{label}</span>
        <kbd aria-hidden="true">/</kbd>
      </button>
      <dialog
        class="g-search"
        aria-label={label}
        data-url={url}
        data-found={site.t("results")}
        data-none={site.t("noResults")}
        data-failed={site.t("searchFailed")}
      >
        <form method="dialog">
          <Glyph name="search" />
          <input type="search" aria-label={label} placeholder={label} autocomplete="off" />
          <button type="submit" class="g-tool" aria-label={site.t("close")}>
            <Glyph name="close" />
          </button>
        </form>
        <p role="status"></p>
        <ol></ol>
        <button type="button" class="g-button" hidden>{site.t("Expand-title")}</button>
      </dialog>
    </>
  );
}
