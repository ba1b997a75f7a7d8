/** Partials, and what a template has to say to its site's owner. */
import { remember } from "../../../text/memo.ts";
import { identityOf } from "../go/functions/compare.ts";
import type { Namespace } from "../go/template/context.ts";
import { toDict, toText } from "../go/template/convert.ts";
import { CallError, LimitError } from "../go/template/errors.ts";
import { callFunction, execute } from "../go/template/execute.ts";
import type { Template } from "../go/template/syntax.ts";
import { entry, GoObject, type GoType, safeHTML, toParams, type Value } from "../go/template/values.ts";
import { refuse, remark, type Run, running, standIn } from "../run.ts";
import { indexOf } from "../template_files.ts";

export const PARTIALS: Namespace<Run> = {
  Include: (name, dot = undefined) => include(name, dot),
  IncludeCached(name, dot, ...variants) {
    return remember(this.session.partials, String(identityOf([name, ...variants])), () => include(name, dot));
  },
};

/** The partials that a run is within, the innermost first. */
const within = new WeakMap<Run, readonly Template[]>();

/** A template, followed by those that have called it. */
const CURRENT: GoType<readonly Template[]> = {
  name: "*tpl.CurrentTemplateInfo",
  methods: {
    Ancestors: (chain) => chain.slice(1).map((_, index) => GoObject.of(CURRENT, chain.slice(index + 1))),
    Base: () => undefined,
    Filename: ([{ file }]) => file,
    Name: ([{ file }]) => file.replace(/^.*?\/_?(?=(partials|shortcodes)\/)/, "_"),
    Parent: (chain) => chain.length > 1 ? GoObject.of(CURRENT, chain.slice(1)) : undefined,
  },
};

export const TEMPLATES: Namespace<Run> = {
  Current() {
    const [shortcode] = this.entered;
    return GoObject.of(CURRENT, [...within.get(this) ?? [], shortcode]);
  },
  // No page can wait for all the others, so its block runs at once.
  Defer: (options) => standIn(entry(toParams(toDict(options)), "data") ?? true),
  Exists(name) {
    const { partials, all } = indexOf(this.scope.rendering.renderer.site.project);
    const path = toText(name).toLowerCase().replace(/^_/, "");
    return path.startsWith("partials/")
      ? partials.has(path.slice("partials/".length))
      : all.some((each) => `${each.kind}s/${each.name}` === path);
  },
};

export const FMT: Namespace<Run> = {
  Errorf: (format, ...values) => fail(sprintf(format, values)),
  Erroridf: (id, format, ...values) => isIgnored(id) ? "" : fail(sprintf(format, values)),
  Warnf: (format, ...values) => remark(sprintf(format, values)) ?? "",
  Warnidf: (id, format, ...values) => isIgnored(id) ? "" : remark(sprintf(format, values)) ?? "",
};

export function include(name: Value, dot: Value): Value {
  const run = running();
  const path = toText(name).replace(/^\.?\//, "").replace(/^_?partials\//, "");
  const template = run.findTemplate!(`partials/${path}`) ?? refuse(`there is no partial "${path}"`);
  const outer = within.get(run) ?? [];
  within.set(run, [template, ...outer]);
  try {
    const { text, returned } = execute(template, dot, run);
    if (returned) return returned.value;
    return template.escapes ? safeHTML(text) : text;
  } finally {
    within.set(run, outer);
  }
}

function sprintf(format: Value, values: readonly Value[]): string {
  return toText(callFunction("printf", [format, ...values], running())).trim();
}

function isIgnored(id: Value): boolean {
  return running().scope.page.language.settings.go.ignoredLogs.includes(toText(id).toLowerCase());
}

/** It stops the build only where it would stop Hugo's. Otherwise it is a failure like any other. */
function fail(message: string): string {
  const { isFaithful, scope: { rendering, file }, call: { name, line }, place } = running();
  if (place) throw new LimitError(message);
  if (!isFaithful) throw new CallError(message);
  rendering.diagnostics.push({
    severity: "error",
    file,
    line,
    message: `the shortcode "${name}" says: ${message}`,
  });
  return "";
}
