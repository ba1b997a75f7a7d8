/** The functions that write text as the site does: its translations, Markdown, code and formulas. */
import type { Language } from "../../../project/languages.ts";
import { queries } from "../../../render/jobs/queries.ts";
import { isPlain, loadHighlighter } from "../../../render/prose/code/highlight.ts";
import { renderEmoji } from "../../../render/prose/emoji.ts";
import { renderPluginNode } from "../../../render/prose/plugin_nodes.ts";
import { provide } from "../../../render/prose/tree.ts";
import { translate } from "../../../render/views/translate.ts";
import { comparePages } from "../../../site/order.ts";
import type { Page } from "../../../site/site.ts";
import { findForm } from "../../../site/strings.ts";
import { toHTML } from "../../../template/html.ts";
import { toNumber } from "../../../text/fields.ts";
import type { Namespace } from "../go/template/context.ts";
import { asText, cannotConvert, toDict, toList, toText } from "../go/template/convert.ts";
import { execute } from "../go/template/execute.ts";
import { parseTemplate } from "../go/template/parse.ts";
import { entry, isDict, safeHTML, toParams, type Value } from "../go/template/values.ts";
import { htmlOf } from "../markup.ts";
import { renderString } from "../objects/page_content.ts";
import { pageList, pageOf } from "../objects/wrappers.ts";
import { goQueries } from "../queries.ts";
import { ask, remark, type Run } from "../run.ts";
import { toKaTeX } from "./math.ts";

export const LANG: Namespace<Run> = {
  /** The pages of `own`, and those of `others` that are no translation of one, in the usual order. */
  Merge(others, own) {
    const [added, kept] = [others, own].map((list) => toList(list).map(toPage));
    const translated = new Set(kept.flatMap((page) => [page, ...ask(queries.translations, page.id)]));
    return pageList([...kept, ...added.filter((page) => !translated.has(page))].sort(comparePages));
  },
  Translate(id, values = undefined) {
    const { rendering, page: { language } } = this.scope;
    const key = toText(id);
    const count = toNumber(
      asText(isDict(values) ? entry(values, "Count") ?? entry(values, "count") : values),
    );
    const findIn = ({ code, locale }: Language): string | undefined =>
      [code, locale.toLowerCase(), locale.split("-")[0]].values()
        .map((name) => findForm(ask(goQueries.themedStrings, name), key, locale, count)).find(Boolean);
    const text = findIn(language) ?? findIn(rendering.renderer.site.main.language);
    const { goLayouts, stringPlaceholders, stringWarnings } = language.settings;
    // A layout has a default of its own for a string that is missing, where ours would be in another wording.
    if (text === undefined && goLayouts) {
      if (stringWarnings) remark(`no translation of "${key}"`);
      return stringPlaceholders ? `[i18n] ${key}` : "";
    }
    if (text === undefined) return translate(key, values, language, rendering);
    if (!text.includes("{{")) return text;
    const template = parseTemplate(text, { file: `i18n/${language.code}`, escapes: false });
    const dot = count !== undefined && /\.Count\b/.test(text) && !isDict(values) ? { Count: values } : values;
    return execute(template, dot, this).text;
  },
};

export const TRANSFORM: Namespace<Run> = {
  CanHighlight(language) {
    const name = toText(language).toLowerCase();
    return name !== "" &&
      (isPlain(name) || Boolean(this.scope.rendering.need(`language ${name}`, () => loadHighlighter(name))));
  },
  Emojify(text) {
    return safeHTML(toText(text).replace(/:([\w+-]+):/g, (_, name) => renderEmoji(name, this.scope)));
  },
  Highlight(code, language = "", options = "") {
    const { call, scope } = this;
    const text = toText(code).replace(/\n?$/, "\n");
    const block = { line: call.line, language: toText(language), text, options: readOptions(options) };
    return safeHTML(htmlOf([{ type: "code", ...block }], call, scope).trimEnd());
  },
  Markdownify: (text) => renderString(text),
  ToMath(tex, options = {}) {
    const { call: { line }, scope } = this;
    if (scope.page.language.settings.goLayouts) return toKaTeX(tex, options);
    const display = entry(toParams(toDict(options)), "displayMode") === true;
    return safeHTML(
      toHTML(
        provide(scope, line, renderPluginNode({ type: "math", line, tex: toText(tex), display }, scope)),
      ),
    );
  },
};

function toPage(value: Value): Page {
  const page = pageOf(value);
  if (!page) throw cannotConvert(value, "a page");
  return page;
}

/** A map, or text such as "linenos=table,hl_lines=2 4". */
function readOptions(options: Value): Record<string, string> {
  const pairs = isDict(options)
    ? Object.entries(options).map(([key, value]) => [key, [value].flat().map(toText).join(" ")])
    : toText(options).split(",").map((pair) => pair.split("="));
  return Object.fromEntries(
    pairs.filter(([, value]) => value).map(([key, value]) => [key.trim().toLowerCase(), value.trim()]),
  );
}
