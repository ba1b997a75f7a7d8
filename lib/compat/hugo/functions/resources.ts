/** Hugo's `resources`, and the pipes that would compile a resource. */
import { mediaTypeOf } from "../../../text/media_types.ts";
import { outputPath, resolvePath } from "../../../text/paths.ts";
import type { GoFunction, Namespace } from "../go/template/context.ts";
import { cannotConvert, toList, toText } from "../go/template/convert.ts";
import { execute } from "../go/template/execute.ts";
import { parseTemplate } from "../go/template/parse.ts";
import type { Value } from "../go/template/values.ts";
import { assetObject, contentOf, type Resource, resourceObject, toResource } from "../objects/resource.ts";
import { goQueries } from "../queries.ts";
import { ask, remark, type Run, running } from "../run.ts";
import { lacking, offline } from "./refused.ts";

/** A stylesheet or script in the site's assets/ is compiled, minified and stamped when a page links to it. */
const unchanged: GoFunction<Run> = (first, ...rest) => resourceObject(toResource(rest.at(-1) ?? first));

export const RESOURCES: Namespace<Run> = {
  ByType: (type) =>
    ask(goQueries.assets, "**").filter(({ path }) => mediaTypeOf(path).startsWith(`${toText(type)}/`)).map(
      assetObject,
    ),
  Concat: (path, parts) => made(path, toList(parts).map((each) => contentOf(toResource(each))).join("\n")),
  Copy: (path, resource) => resourceObject({ ...toResource(resource), ...namesFor(path) }),
  ExecuteAsTemplate(path, dot, value) {
    const resource = toResource(value);
    const file = "file" in resource.source ? resource.source.file : resource.name;
    return made(path, execute(parseTemplate(contentOf(resource), { file, escapes: false }), dot, this).text);
  },
  Fingerprint: unchanged,
  FromString: (path, text) => made(path, toText(text)),
  Get(path) {
    const asset = ask(goQueries.asset, resolvePath(toText(path).normalize()) ?? "");
    return asset && assetObject(asset);
  },
  GetMatch: (pattern) => matching(pattern).at(0),
  GetRemote: offline,
  Match: matching,
  Minify(value) {
    const resource = toResource(value);
    // It keeps Hugo's address, unless it is compiled under its own.
    const isCompiled = /\.(s?css|sass|[jt]sx?|mjs)$/.test(resource.route) && isOwnAsset(resource);
    return resourceObject(
      isCompiled ? resource : { ...resource, route: resource.route.replace(/\.\w+$/, ".min$&") },
    );
  },
  PostCSS: unchanged,
  PostProcess: unchanged,
  ToCSS: compiled,
};

export const CSS: Namespace<Run> = {
  Build: unchanged,
  PostCSS: unchanged,
  Sass: compiled,
  TailwindCSS: unchanged,
};

export const JS: Namespace<Run> = { Babel: unchanged, Batch: lacking, Build: compiled };

function isOwnAsset({ source, route }: Resource): boolean {
  const asset = ask(goQueries.asset, route);
  const { themes } = running().scope.rendering.renderer.site.project;
  return "file" in source && asset?.file === source.file &&
    !themes.some(({ name, isGo }) => isGo && name === asset.theme);
}

function compiled(first: Value, ...rest: Value[]): Value {
  const resource = toResource(rest.at(-1) ?? first);
  if (!isOwnAsset(resource)) {
    remark(`${resource.name} is published as it is, since only files in the site's own assets/ are compiled`);
  }
  return resourceObject(resource);
}

function matching(pattern: Value): Value[] {
  return ask(goQueries.assets, toText(pattern).replace(/^\//, "")).map(assetObject);
}

function namesFor(path: Value): { name: string; title: string; route: string } {
  const route = outputPath(toText(path));
  if (!route) throw cannotConvert(path, "a path within the site");
  return { name: `/${route}`, title: `/${route}`, route };
}

function made(path: Value, text: string): Value {
  return resourceObject({ ...namesFor(path), params: {}, source: { text } });
}
