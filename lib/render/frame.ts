/** Puts a page's content into its layout and its frame. */
import type { LayoutProps } from "../../components/kit.ts";
import { SourceError } from "../diagnostic.ts";
import { textOfInlines } from "../markdown/walk.ts";
import { type ComponentChildren, Fragment, type FunctionComponent, h, renderToString } from "../preact.ts";
import { raw } from "../template/html.ts";
import { componentOf, type Override } from "../template/overrides.ts";
import { renderContent } from "./content.ts";
import { BUILT_IN_LAYOUTS } from "./formats.ts";
import { framePropsOf } from "./macros.ts";
import type { Rendering, Scope } from "./rendering.ts";
import { provide, renderInlines } from "./tree.ts";

const DOCUMENT = /^\s*(<!doctype|<html[\s>])/i;

/**
 * @param isWrapped Whether a layout is known to give only the inside of a page.
 * @returns Undefined when it turns out to, so that the job is tried again with this set.
 */
export function renderFramed(rendering: Rendering, isWrapped: boolean): string | undefined {
  const { renderer: { parts, views }, page, format, components, job } = rendering, view = views.page(page);
  const { layout, base } = parts.layouts(page, format.name, job.type === "404" ? "404" : page.kind);
  const isHTML = format.name === "html", isFramed = isHTML && !base && parts.isFramed(components);
  const scope: Scope = { rendering, page, file: page.source?.file };
  const toString = (children: ComponentChildren): string =>
    renderToString(h(Fragment, null, provide(scope, undefined, children)));
  const apply = (override: Override, children: ComponentChildren): ComponentChildren =>
    h(Layout, { override, props: { page: view, site: view.site, children } });
  rendering.layout = [layout?.file, base?.file].filter(Boolean).join(" in ") ||
    (isFramed ? "the template" : "the built-in layout");
  rendering.isTemplated = isFramed && (!layout || isWrapped);

  const content = job.type === "404" ? h(components.NotFound, {}) : view.content;
  const inside = layout
    ? apply(layout, content)
    : isHTML && job.type !== "404"
    ? h(DefaultLayout, { scope })
    : content;
  if (base) return toString(apply(base, inside));
  if (!isHTML) return toString(layout ? inside : h(BUILT_IN_LAYOUTS[format.name], { scope }));
  if (layout && !isWrapped) {
    const text = toString(inside);
    return DOCUMENT.test(text) ? text : undefined;
  }
  const props = framePropsOf(rendering);
  if (isFramed) return toString([h(components.Header, props), inside, h(components.Footer, props)]);
  return toString(h(components.Base, { page: view, site: view.site, children: inside }));
}

/** Calls a layout itself, since the string that it may return is the file's text and not a text node. */
function Layout({ override, props }: { override: Override; props: LayoutProps }): ComponentChildren {
  const component: FunctionComponent<LayoutProps> = componentOf(override);
  const result: unknown = component.prototype?.render ? h(component, props) : component(props);
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new SourceError("a layout cannot be asynchronous", {
      file: override.file,
      hint: "use `await` at the top of the file instead",
    });
  }
  return typeof result === "string" ? raw(result) : result as ComponentChildren;
}

/** The theme's article within the theme. Within any other frame the bare content, or for want of any a list. */
function DefaultLayout({ scope }: { scope: Scope }): ComponentChildren {
  const { rendering, page } = scope,
    { components, assets, renderer } = rendering,
    view = renderer.views.page(page);
  if (!assets.has("theme")) {
    const needsList = page.kind !== "page" && !page.language.settings.flat && !view.blocks.length;
    return needsList ? h(components.PageList, {}) : view.content;
  }
  const [first, ...rest] = view.blocks, { title } = page.fields;
  const isTitle = first?.type === "heading" && first.level === 1 &&
    (!title || view.flag("chapter") ||
      title.toLowerCase() === textOfInlines(first.children).trim().toLowerCase());
  if (!isTitle) return h(components.Article, { title: view.title, children: view.content });
  const children = renderContent(page, rendering, () => rest);
  return h(components.Article, { title: renderInlines(first.children, scope), id: first.id, children });
}
