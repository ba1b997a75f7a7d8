/** Puts a page's content into its layout and its frame. */
import type { LayoutProps } from "../contract/page_props.ts";
import { type ComponentChildren, h } from "../preact.ts";
import { toHTML } from "../template/html.ts";
import { isDocument } from "../text/html.ts";
import type { Rendering, Scope } from "./jobs/rendering.ts";
import { scopeOf } from "./jobs/roles.ts";
import { contentOf } from "./layouts/layout_result.ts";
import { componentOf, type Override } from "./layouts/overrides.ts";
import { renderContent, titleHeadingOf } from "./prose/content.ts";
import { documentOf } from "./prose/documents.ts";
import { framePropsOf } from "./prose/frame_props.ts";
import { provide, renderInlines } from "./prose/tree.ts";
import { WithoutTitle } from "./prose/tsx_content.ts";
import { isInTSX } from "./prose/tsx_document.ts";

const ROOT_TAG = /<html[\s>]/gi;

/**
 * A layout that gives a whole document gets no frame, and only rendering it shows whether it does. The first
 * try assumes so, unless the site has a base layout.
 *
 * @returns Undefined when that was wrong, so that the job is tried again with `isRetry` set.
 */
export function renderFramed(rendering: Rendering, isRetry: boolean): string | undefined {
  const { renderer: { registry, views }, page, format, components, job } = rendering;
  const { layout, base } = registry.layouts(page, format.name, job.type === "404" ? "404" : page.kind);
  const isHTML = format.name === "html";
  const isTemplated = isHTML && !base && registry.isFramed(components);
  const files = [layout, base].flatMap((override) => override?.file ?? []);
  rendering.layout = files.join(" in ") || (isTemplated ? "the template" : "the built-in layout");
  rendering.isTemplated = isTemplated && (!layout || isRetry);

  const view = views.page(page);
  const scope = scopeOf(page, rendering);
  const write = (children: ComponentChildren): string => toHTML(provide(scope, undefined, children));
  const propsOf = (children: ComponentChildren): LayoutProps => ({ page: view, site: view.site, children });
  const content = job.type === "404" ? h(components.NotFound, {}) : view.content;
  if (isHTML && job.type === "page" && isInTSX(page) && documentOf(page, rendering).isWhole) {
    rendering.layout = page.source!.file;
    rendering.isTemplated = false;
    return write(content);
  }
  const standard = isHTML && job.type !== "404" ? h(DefaultLayout, { scope }) : content;
  const inside = layout ? h(Layout, { override: layout, props: propsOf(content), rendering }) : standard;

  if (layout && isHTML && (base ? isRetry : !isRetry)) {
    const alone = write(inside);
    if (isDocument(alone)) {
      rendering.layout = layout.file;
      return alone;
    }
    if (!isRetry) return undefined;
  }
  if (base) {
    const text = write(h(Layout, { override: base, props: propsOf(inside), rendering }));
    const mayBeNested = layout && isHTML && !isRetry && (text.match(ROOT_TAG)?.length ?? 0) > 1;
    return mayBeNested ? undefined : text;
  }
  if (!isHTML) return write(layout ? inside : h(FormatLayout, { scope }));
  if (!isTemplated) return write(h(components.Base, propsOf(inside)));
  const frame = framePropsOf(rendering);
  return write([h(components.Header, frame), inside, h(components.Footer, frame)]);
}

/** What one TSX layout writes around its children. */
export function renderLayout(override: Override, children: ComponentChildren, scope: Scope): string {
  const page = scope.rendering.renderer.views.page(scope.page);
  return toHTML(
    provide(
      scope,
      undefined,
      h(Layout, { override, props: { page, site: page.site, children }, rendering: scope.rendering }),
    ),
  );
}

function FormatLayout({ scope }: { scope: Scope }): ComponentChildren {
  return scope.rendering.provided("outputFormats", scope.rendering.format.name)?.(scope);
}

/** Calls a layout itself, since what it returns may be the file's content and no element. */
function Layout(
  this: unknown,
  { override, props, rendering }: { override: Override; props: LayoutProps; rendering: Rendering },
): ComponentChildren {
  const component = componentOf<LayoutProps>(override);
  const isClass = component.prototype?.render;
  return contentOf(isClass ? h(component, props) : component.call(this, props), override.file, rendering);
}

/** The theme's article within the theme. Within any other frame the bare content, or for want of any a list. */
function DefaultLayout({ scope }: { scope: Scope }): ComponentChildren {
  const { rendering, page } = scope;
  const { components, assets, renderer } = rendering;
  const view = renderer.views.page(page);
  if (!assets.has("theme")) {
    const needsList = page.kind !== "page" && !page.entries && !isInTSX(page) &&
      !view.blocks.length;
    return needsList ? h(components.PageList, {}) : view.content;
  }
  const isLanding = view.design === "landing";
  if (isLanding) assets.add("landing");
  // The theme gives a landing page no title, so its own heading stays where it is.
  const opening = isLanding ? undefined : titleHeadingOf(page, view.blocks);
  if (!opening) return h(components.Article, { title: view.title, children: view.content });
  const { heading, rest } = opening;
  const children = isInTSX(page)
    ? h(WithoutTitle, { children: view.content })
    : renderContent(page, rendering, () => rest);
  return h(components.Article, { title: renderInlines(heading.children, scope), id: heading.id, children });
}
