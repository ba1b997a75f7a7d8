/** Hugo's `Resource`: a file of a bundle or of assets/, or a text that a template has made. */
import type { Language } from "../../../project/languages.ts";
import type { SiteFile } from "../../../project/project.ts";
import { STATE } from "../../../project/load.ts";
import { queries } from "../../../render/jobs/queries.ts";
import type { Size, Variant } from "../../../render/pictures/variants.ts";
import { urlOf } from "../../../site/addresses/urls.ts";
import type { Page, Resource as BundledFile } from "../../../site/site.ts";
import { remember } from "../../../text/memo.ts";
import { extensionOf, isWithin } from "../../../text/paths.ts";
import { readBytes, readText } from "../functions/files.ts";
import { cannotConvert } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { type Dict, GoObject, type GoType, type List, type Value } from "../go/template/values.ts";
import { digestOf, integrityOf } from "../pipes/fingerprint.ts";
import { publishRecipe, soundProduct, useProduct } from "../pipes/products.ts";
import type { Input } from "../pipes/recipe.ts";
import { ask, running } from "../run.ts";
import { BUNDLED_PAGE } from "./bundled_page.ts";
import { mediaTypeFor } from "./media_types.ts";
import { paramsOf } from "./params.ts";
import { filtered, isAnimated, processed, settled, sizeOf, variantURL } from "./picture.ts";
import { colorsOf, exifOf, metaOf } from "./picture_facts.ts";
import { mediaTypeObject } from "./structs.ts";

/** It is published at its route once a template asks for its address. */
export interface Resource extends Input, Pick<BundledFile, "name" | "title" | "params"> {
  /** That of its page. An asset has none. */
  readonly language?: Language;
  /** The hash function of its fingerprint. */
  readonly algorithm?: string;
  /** What a server has said of it. */
  readonly data?: Dict;
  /** The site's own asset that a page links to in its place, and that Gossamer then compiles in its own way. */
  readonly linked?: Resource;
  /** Set for a picture that has been scaled or cut. */
  readonly variant?: Variant;
  /** Of a picture that has no file to measure. */
  readonly size?: Size;
}

const RESOURCE: GoType<Resource> = {
  name: "*resources.resourceAdapter",
  methods: {
    Colors: colorsOf,
    Content: contentOf,
    Crop: (self, options) => resourceObject(processed(self, options, "crop")),
    Data: dataOf,
    Err: () => undefined,
    Exif: exifOf,
    Fill: (self, options) => resourceObject(processed(self, options, "fill")),
    Filter: (self, ...filters) => resourceObject(filtered(self, filters)),
    Fit: (self, options) => resourceObject(processed(self, options, "fit")),
    Height: (self) => sizeOf(self).height,
    Key: ({ route }) => `/${route}`,
    MediaType: (self) => mediaTypeObject(typeOf(self), self.variant?.format ?? extensionOf(self.route)),
    Meta: metaOf,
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
  return resource ? typeOf(resource) : page && mediaTypeFor(page.resource.file);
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

export function contentOf(resource: Resource): string {
  const { source } = settled(resource), { rendering } = running().scope;
  if ("text" in source) return source.text;
  if ("step" in source) return useProduct(soundProduct(source, rendering), rendering);
  const text = isWithin(STATE, source.file) ? readBytes(source.file) : readText(source.file);
  if (text === undefined) throw new CallError(`${source.file} cannot be read`);
  return text;
}

export function inputOf({ route, origin, source }: Resource): Input {
  return { route, origin, source };
}

/** The digest of the very bytes that are published. */
export function fingerprintOf(resource: Resource, algorithm: string): string {
  return digestOf(settled(resource).source, algorithm, running().scope.rendering);
}

function dataOf(resource: Resource): Value {
  const { algorithm, data } = resource;
  if (algorithm) return { ...data, Integrity: integrityOf(fingerprintOf(resource, algorithm), algorithm) };
  return running().scope.page.language.settings.goLayouts ? data ?? {} : { ...data, Integrity: "" };
}

function typeOf({ route, variant }: Resource): string {
  return variant ? `image/${variant.format}` : mediaTypeFor(route);
}

function languageOf({ language }: Resource): Language {
  return language ?? running().scope.page.language;
}

function publish(resource: Resource): string {
  const { route, variant, linked } = resource;
  if (linked) return publish(linked);
  if (variant && !isAnimated(resource)) return variantURL(resource, variant);
  const language = languageOf(resource);
  publishRecipe(resource, language, running().scope.rendering);
  return urlOf(language, route);
}
