/** The content of a page in TSX. */
import type { LayoutProps } from "../../contract/page_props.ts";
import { type ComponentChildren, h } from "../../preact.ts";
import type { Page } from "../../site/site.ts";
import { raw, toHTML } from "../../template/html.ts";
import { closedElementsIn, withEdits } from "../../text/html_elements.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering } from "../jobs/rendering.ts";
import { componentOf } from "../layouts/overrides.ts";
import { provide } from "./tree.ts";

export function renderTSXContent(page: Page, rendering: Rendering): ComponentChildren {
  const { registry, views } = rendering.renderer;
  const { file } = page.source!;
  rendering.ask(queries.source, page.id);
  const view = views.page(page);
  const component = componentOf<LayoutProps>(registry.overrides.pages.get(file)!);
  return provide({ rendering, page, file }, undefined, h(component, { page: view, site: view.site }));
}

/** Leaves out the opening heading, which the theme shows as the page's title. */
export function WithoutTitle(
  { children }: { children?: ComponentChildren },
  context: unknown,
): ComponentChildren {
  const html = toHTML(children, context);
  return raw(withEdits(html, closedElementsIn(html, /^h1$/).slice(0, 1)));
}
