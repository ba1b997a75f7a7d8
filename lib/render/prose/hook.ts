/** What `useGossamer()` gives a component. */
import type { Gossamer } from "../../contract/hook.ts";
import type { FrameProps } from "../../contract/page_props.ts";
import { parsePassage } from "../../markdown/parse.ts";
import type { Block } from "../../markdown/tree.ts";
import type { ComponentChildren } from "../../preact.ts";
import { fileOf, urlOf } from "../../site/addresses/urls.ts";
import { homeOf } from "../../site/lookup.ts";
import { onlyHarmless } from "../../site/markup.ts";
import { raw } from "../../template/html.ts";
import { publishText, styleAttribute } from "../assets/generated.ts";
import { pagerRoute } from "../jobs/jobs.ts";
import { queries } from "../jobs/queries.ts";
import type { Rendering, Scope } from "../jobs/rendering.ts";
import { warn } from "../jobs/roles.ts";
import { readingOf } from "./documents.ts";
import { framePropsOf } from "./frame_props.ts";
import { withIcons } from "./icons.ts";
import { imageProps } from "./images/image_props.ts";
import { socialImagesOf } from "./images/social_images.ts";
import { linkProps, locate, refer } from "./links.ts";
import { readBytes, readText } from "./site_reads.ts";

type Render<Result> = (blocks: readonly Block[], scope: Scope) => Result;

/**
 * What is worked out when it is read. These are a class's getters because V8 puts those of an object literal
 * in its old generation, where they would keep every page's tree from dying young.
 */
class HookGetters {
  readonly #rendering: Rendering;

  constructor(rendering: Rendering) {
    this.#rendering = rendering;
  }

  get themed(): boolean {
    return this.#rendering.assets.has("theme");
  }

  get permalink(): string {
    const { job, page: { language, route, url } } = this.#rendering;
    const pager = job.type === "page" && job.pager;
    return language.origin + (pager ? urlOf(language, pagerRoute(route, pager, language.settings)) : url);
  }

  get frame(): FrameProps {
    return framePropsOf(this.#rendering);
  }
}

export function createHookValue(
  scope: Scope,
  line: number | undefined,
  tree: { renderBlocks: Render<ComponentChildren[]>; renderTight: Render<ComponentChildren> },
): Gossamer {
  const { rendering, page, file } = scope;
  const { renderer, assets } = rendering;
  const { language } = rendering.page;
  const view = renderer.views.page(page);
  return Object.assign(
    new HookGetters(rendering),
    {
      page: view,
      site: view.site,
      components: rendering.components,
      format: rendering.job.type === "404" ? "404" : rendering.format.name,
      allowsHTML: page.language.settings.dialect.rawHTML,
      use(asset) {
        assets.add(asset);
      },
      link: (href) => linkProps(href, line, scope),
      ref: (path, options = {}) => refer(path, options, line, scope),
      image: (src, alt = "", size) => imageProps(src, alt, line, scope, size),
      socialImages: () => socialImagesOf(scope),
      findURL(...paths) {
        // Paths from the top mean the same in every page, so all pages share the one query.
        const from = paths.every((each) => each.startsWith("/"))
          ? homeOf(renderer.site, page.language.code)
          : page;
        const path = rendering.ask(queries.firstLink, from.id, ...paths);
        return path && locate(path, { kind: "link", syntax: "markdown", isOptional: true }, scope).url;
      },
      sharedURL(name) {
        if (!renderer.disk) return undefined;
        if (name === "search") return renderer.search && urlOf(language, renderer.search.folder);
        const route = `gossamer/menu-${language.code}.json`;
        rendering.want({ path: fileOf(language, route), type: "branches", language: language.code });
        return urlOf(language, route);
      },
      publishText: (name, text) => publishText(name, text, rendering),
      styled: (css) => styleAttribute(css, rendering),
      icon(name) {
        const svg = renderer.plugins.has("services", "icon")
          ? rendering.provided("services", "icon")?.(name, scope)
          : null;
        // Relearn has the name "empty" for no icon.
        if (svg === null && name !== "empty") {
          warn(scope, line, `Font Awesome Free has no icon "${name.trim()}"`);
        }
        return svg ? raw(svg) : undefined;
      },
      qrCode: (text, level) => rendering.provided("services", "qrCode")?.(text, level, scope),
      markup: (html, trusted) => html && raw(withIcons(trusted ? html : onlyHarmless(html), scope)),
      markdown(text) {
        const { blocks, diagnostics } = parsePassage({ text, line: line ?? 1 }, readingOf(page, rendering));
        for (const diagnostic of diagnostics) rendering.diagnostics.push({ ...diagnostic, file });
        return tree.renderTight(blocks, { ...scope, isExcerpt: true });
      },
      blocks: (blocks) => tree.renderBlocks(blocks, scope).slice(0, -1),
      partial(name, context = view) {
        const { layouts } = renderer.plugins;
        if (!layouts) throw new Error(`the partial "${name}" needs goLayouts = true`);
        return layouts.partial(name, context, scope);
      },
      readText: (name) => readText(name, scope),
      readBytes: (name) => readBytes(name, scope),
      report(severity, message, hint) {
        rendering.diagnostics.push({ severity, file, line, message, hint });
      },
    } satisfies Omit<Gossamer, keyof HookGetters>,
  );
}
