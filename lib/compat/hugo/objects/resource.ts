/** Hugo's `Resource`: a file of a bundle or of assets/, or a text that a template has made. */
import type { Language } from "../../../project/languages.ts";
import type { SiteFile } from "../../../project/project.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Size, Variant } from "../../../render/pictures/variants.ts";
import { fileOf, urlOf } from "../../../site/addresses/urls.ts";
import type { Page, Resource as BundledFile } from "../../../site/site.ts";
import { mediaTypeOf } from "../../../text/media_types.ts";
import { remember } from "../../../text/memo.ts";
import { extensionOf } from "../../../text/paths.ts";
import { readText } from "../functions/files.ts";
import { cannotConvert } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { GoObject, type GoType, type List, type Value } from "../go/template/values.ts";
import { ask, remark, running, standIn } from "../run.ts";
import { BUNDLED_PAGE } from "./bundled_page.ts";
import { paramsOf } from "./params.ts";
import { filtered, isAnimated, processed, sizeOf, variantURL } from "./picture.ts";
import { mediaTypeObject } from "./structs.ts";

export interface Resource extends Pick<BundledFile, "name" | "title" | "params"> {
  /** Where it is published, once a template asks for its address. */
  readonly route: string;
  /** That of its page. An asset has none. */
  readonly language?: Language;
  readonly source: { readonly file: string } | { readonly text: string };
  /** Set for a picture that has been scaled or cut. */
  readonly variant?: Variant;
  /** Of a picture that has no file to measure. */
  readonly size?: Size;
}

const RESOURCE: GoType<Resource> = {
  name: "*resources.resourceAdapter",
  methods: {
    Colors: () => unread("Colors", []),
    Content: contentOf,
    Crop: (self, options) => resourceObject(processed(self, options, "crop")),
    // What is published may be minified, so a digest would make browsers refuse it.
    Data: () => ({ Integrity: "" }),
    Err: () => undefined,
    Exif: () => unread("Exif", undefined),
    Fill: (self, options) => resourceObject(processed(self, options, "fill")),
    Filter: (self, ...filters) => resourceObject(filtered(self, filters)),
    Fit: (self, options) => resourceObject(processed(self, options, "fit")),
    Height: (self) => sizeOf(self).height,
    Key: ({ route }) => `/${route}`,
    MediaType: (self) => mediaTypeObject(typeOf(self), self.variant?.format ?? extensionOf(self.route)),
    Meta: () => unread("Meta", undefined),
    Name: ({ name }) => name,
    Params: ({ params }) => paramsOf(params),
    Permalink: (self) => languageOf(self).origin + publish(self),
    Process: (self, options) => resourceObject(processed(self, options)),
    Publish: (self) => publish(self) && "",
    RelPermalink: publish,
    Resize: (self, options) => resourceObject(processed(self, options, "resize")),
    ResourceType: (self) => typeOf(self).split("/")[0],
    String: ({ name }) => name,
    Title: ({ title }) => title,
    Width: (self) => sizeOf(self).width,
  },
};

/** One for each file, so that two are equal. */
const objects = new WeakMap<BundledFile | SiteFile, GoObject>();

export function resourceObject(resource: Resource): GoObject {
  return GoObject.of(RESOURCE, resource);
}

export function toResource(value: Value): Resource {
  const resource = GoObject.unwrap(RESOURCE, value);
  if (!resource) throw cannotConvert(value, "a resource");
  return resource;
}

/** Undefined for what is no resource. */
export function mediaTypeOfResource(value: Value): string | undefined {
  const resource = GoObject.unwrap(RESOURCE, value), page = GoObject.unwrap(BUNDLED_PAGE, value);
  return resource ? typeOf(resource) : page && mediaTypeOf(page.resource.file);
}

/** As in Hugo, the pages among them come last. */
export function resourcesOf(owner: Page): List {
  const isPage = ({ route }: BundledFile): number => Number(route === undefined);
  return ask(queries.resources, owner.id).toSorted((a, b) => isPage(a) - isPage(b)).map((resource) =>
    remember(objects, resource, () => {
      const { route, file } = resource;
      return route === undefined
        ? GoObject.of(BUNDLED_PAGE, { owner, resource })
        : resourceObject({ ...resource, route, language: owner.language, source: { file } });
    })
  );
}

export function assetObject(asset: SiteFile): GoObject {
  const { path: route, file } = asset;
  const name = `/${route}`;
  return remember(
    objects,
    asset,
    () => resourceObject({ name, title: name, params: {}, route, source: { file } }),
  );
}

export function contentOf({ source, variant }: Resource): string {
  if ("text" in source) return source.text;
  const text = readText(source.file);
  if (text === undefined) throw new CallError(`${source.file} cannot be read`);
  return variant ? standIn(text) : text;
}

function unread(method: string, empty: Value): Value {
  remark(`a picture's .${method} is not read, and so is empty`);
  return standIn(empty);
}

function typeOf({ route, variant }: Resource): string {
  return variant ? `image/${variant.format}` : mediaTypeOf(route);
}

function languageOf({ language }: Resource): Language {
  return language ?? running().scope.page.language;
}

function publish(resource: Resource): string {
  const { route, source, variant } = resource;
  if (variant && !isAnimated(resource)) return variantURL(resource, variant);
  const language = languageOf(resource);
  const path = fileOf(language, route);
  running().scope.rendering.want(
    "file" in source ? { path, type: "copy", ...source } : { path, type: "text", ...source },
  );
  return urlOf(language, route);
}
