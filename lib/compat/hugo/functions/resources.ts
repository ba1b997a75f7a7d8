/** Hugo's `resources`, `css` and `js`. */
import { extensionOf, nameOf, outputPath, resolvePath, withoutExtension } from "../../../text/paths.ts";
import { bytesOf } from "../go/functions/encoding.ts";
import type { GoFunction, Namespace } from "../go/template/context.ts";
import { cannotConvert, toDict, toList, toText } from "../go/template/convert.ts";
import { CallError } from "../go/template/errors.ts";
import { execute } from "../go/template/execute.ts";
import { GoObject, type Value } from "../go/template/values.ts";
import { mediaTypeFor } from "../objects/media_types.ts";
import { settled } from "../objects/picture.ts";
import {
  assetObject,
  contentOf,
  fingerprintOf,
  inputOf,
  type Resource,
  resourceObject,
  toResource,
} from "../objects/resource.ts";
import { dataOfResponse, fetchRemote } from "../pipes/get_remote.ts";
import { QUOTED, readOptions, UNQUOTED } from "../pipes/options.ts";
import { fileOfBytes } from "../pipes/pictures/drawn_files.ts";
import { soundProduct } from "../pipes/products.ts";
import type { Options, StepName } from "../pipes/recipe.ts";
import { parsed, sharedOptions } from "../pipes/templates.ts";
import { goQueries } from "../queries.ts";
import { ask, remark, type Run, running } from "../run.ts";
import { lacking } from "./refused.ts";

/** The options that change what a stylesheet or script does, or where it is, and not only how it is written. */
const TELLING = [
  "targetpath",
  "vars",
  "includepaths",
  "params",
  "defines",
  "shims",
  "inject",
  "externals",
  "loaders",
  "drop",
  "jsxfactory",
];

export const RESOURCES: Namespace<Run> = {
  Babel: pipe("babel"),
  ByType: (type) =>
    ask(goQueries.assets, "**").filter(({ path }) => mediaTypeFor(path).startsWith(`${toText(type)}/`)).map(
      assetObject,
    ),
  Concat(path, parts) {
    const inputs = toList(parts).map((each) => inputOf(toResource(each)));
    if (!inputs.length) throw new CallError("there is no resource to join");
    const [type, other] = new Set(inputs.map(({ route }) => mediaTypeFor(route)));
    if (other) throw new CallError(`the resources must be of one type, and are ${type} and ${other}`);
    return made(path, { step: "concat", route: toRoute(path), options: {}, inputs });
  },
  Copy: (path, resource) => resourceObject(moved(settled(toResource(resource)), toRoute(path))),
  ExecuteAsTemplate(path, dot, value) {
    const resource = toResource(value), { source, name } = resource, { rendering } = this.scope;
    const template = parsed(contentOf(resource), "file" in source ? source.file : name, rendering);
    const options = "file" in source && sharedOptions(template, dot);
    return resourceObject({
      ...moved(resource, toRoute(path)),
      source: options
        ? { step: "template", route: toRoute(path), options, inputs: [inputOf(resource)] }
        : { text: execute(template, dot, this).text },
    });
  },
  Fingerprint(first, ...rest) {
    const resource = toResource(rest.length ? rest[0] : first);
    if (!runsLayouts()) return resourceObject(resource);
    const algorithm = (rest.length && toText(first)) || "sha256";
    // The address of a processed picture has a digest already.
    const route = resource.variant
      ? resource.route
      : marked(resource.route, fingerprintOf(resource, algorithm));
    return resourceObject({ ...moved(resource, route), algorithm });
  },
  FromString(path, given) {
    const text = toText(given), { rendering } = this.scope;
    return made(
      path,
      text.isWellFormed() ? { text } : { file: fileOfBytes(bytesOf(text), nameOf(toRoute(path)), rendering) },
    );
  },
  Get(path) {
    const asset = ask(goQueries.asset, resolvePath(toText(path).normalize()) ?? "");
    return asset && assetObject(asset);
  },
  GetMatch: (pattern) => matching(pattern).at(0),
  GetRemote(url, options = {}) {
    const response = fetchRemote(toText(url), toDict(options));
    if (!response) return undefined;
    const { name: route, file } = response, data = dataOfResponse(response, toDict(options));
    return resourceObject({
      name: `/${route}`,
      title: `/${route}`,
      route,
      params: {},
      source: { file },
      data,
    });
  },
  Match: matching,
  Minify(value) {
    const resource = toResource(value);
    return resourceObject(piped(resource, "minify", {}, marked(resource.route, "min")));
  },
  PostCSS: pipe("postCSS"),
  // No pipe here reads the finished pages, so none has to wait for them.
  PostProcess: (value) => resourceObject(toResource(value)),
  ToCSS: pipe("sass", "css"),
};

export const CSS: Namespace<Run> = {
  Build: pipe("cssBuild", "css"),
  PostCSS: RESOURCES.PostCSS,
  Quoted: (text) => GoObject.of(QUOTED, toText(text)),
  Sass: RESOURCES.ToCSS,
  TailwindCSS: pipe("tailwind"),
  Unquoted: (text) => GoObject.of(UNQUOTED, toText(text)),
};

export const JS: Namespace<Run> = { Babel: RESOURCES.Babel, Batch: lacking, Build: pipe("jsBuild", "js") };

/** @param ending That of the result, if it is not that of the source. */
function pipe(step: StepName, ending?: string): GoFunction<Run> {
  return (first, ...rest) => {
    const resource = toResource(rest.length ? rest.at(-1) : first), { route } = resource;
    const options = readOptions(step, rest.length ? first : {}, remark);
    const own = ending ? `${withoutExtension(route)}.${ending}` : route;
    return resourceObject(piped(resource, step, options, toRoute(options.targetpath ?? own)));
  };
}

function piped(resource: Resource, step: StepName, options: Options, route: string): Resource {
  const result = { ...moved(resource, route), source: { step, route, options, inputs: [inputOf(resource)] } };
  if (runsLayouts()) return result;
  const linked = resource.linked ?? (isOwnSource(resource) ? resource : undefined);
  if (linked && !TELLING.some((name) => name in options)) return { ...result, linked };
  // A shortcode is no reason to stop a build whose pages Gossamer frames itself.
  try {
    soundProduct(result.source, running().scope.rendering);
    return result;
  } catch (error) {
    if (!(error instanceof CallError)) throw error;
    remark(`${resource.name} is published as it is: ${error.message}`);
    return step === "minify" ? moved(resource, route) : resource;
  }
}

/** Whether it is a stylesheet or a script that Gossamer compiles when a page links to it. */
function isOwnSource({ source, route }: Resource): boolean {
  const asset = ask(goQueries.asset, route);
  const { themes } = running().scope.rendering.renderer.site.project;
  return /\.(s?css|sass|[jt]sx?|mjs)$/.test(route) && "file" in source && asset?.file === source.file &&
    !themes.some(({ name, isGo }) => isGo && name === asset.theme);
}

function runsLayouts(): boolean {
  return running().scope.page.language.settings.goLayouts === true;
}

function moved(resource: Resource, route: string): Resource {
  return { ...resource, route, origin: resource.origin ?? resource.route, linked: undefined };
}

/** `a.css` as `a.min.css`. */
function marked(route: string, mark: string): string {
  const stem = extensionOf(route) ? withoutExtension(route) : route;
  return `${stem}.${mark}${route.slice(stem.length)}`;
}

function matching(pattern: Value): Value[] {
  return ask(goQueries.assets, toText(pattern).replace(/^\//, "")).map(assetObject);
}

function toRoute(path: Value): string {
  const route = outputPath(toText(path));
  if (!route) throw cannotConvert(path, "a path within the site");
  return route;
}

function made(path: Value, source: Resource["source"]): Value {
  const route = toRoute(path);
  return resourceObject({ name: `/${route}`, title: `/${route}`, route, params: {}, source });
}
