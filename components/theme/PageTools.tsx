/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** The links that edit and print a page. */
export function PageTools(): VNode | null {
  const { page, site, components: { Glyph } } = useGossamer(), pattern = page.param("editURL");
  const path = page.file?.split("/").map(encodeURIComponent).join("/");
  const edit = path && typeof pattern === "string" && /^(https?:|vscode:|\/)/i.test(pattern) &&
    (pattern.includes("${FilePath}") ? pattern.replaceAll("${FilePath}", () => path) : pattern + path);
  const print = !page.flag("disablePrintButton") &&
    page.alternatives.find(({ name }) => name === "print")?.url;
  if (!edit && !print) return null;
  return (
    <p class="g-page-tools">
      {edit && (
        <a href={edit}>
          <Glyph name="edit" />
          {site.t("Edit-this-page")}
        </a>
      )}
      {print && (
        <a href={print} rel="nofollow">
          <Glyph name="print" />
          {site.t("print")}
        </a>
      )}
    </p>
  );
}
