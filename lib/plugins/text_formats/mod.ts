/** A page as Markdown and as JSON, and a site as llms.txt. */
import type { ComponentChildren } from "../../contract/elements.ts";
import type { PageView } from "../../contract/views.ts";
import { opensWithTitle } from "../../markdown/opening.ts";
import type { Plugin } from "../../pipeline/plugin.ts";
import type { OnThread } from "../../render/jobs/rendering.ts";
import type { ScopeOf } from "../../render/jobs/roles.ts";
import { raw } from "../../template/html.ts";

export default {
  name: "text_formats",
  outputFormats: {
    markdown: asLayout(writeMarkdown),
    json: asLayout(writeJSON),
    llms: asLayout(writeOverview),
  },
} satisfies Plugin;

function asLayout(write: (view: PageView) => string): (scope: ScopeOf<OnThread>) => ComponentChildren {
  return ({ rendering, page }) => raw(write(rendering.renderer.views.page(page)));
}

/** The page's source below its title. A list that has no text links to its pages. */
function writeMarkdown(view: PageView): string {
  const text = view.rawContent.replace(/^\n+/, "").trimEnd() || view.visibleChildren.map(linkLine).join("\n");
  return paragraphs([!opensWithTitle(view.blocks) && `# ${asMarkdown(view.title)}`, text]);
}

function writeJSON(view: PageView): string {
  const fieldsOf = ({ kind, title, description, permalink, date, lastmod }: PageView): object => ({
    kind,
    title,
    description,
    url: permalink,
    date,
    lastmod,
  });
  const terms = [...Map.groupBy(view.terms(), ({ section }) => section)]
    .map(([taxonomy, each]) => [taxonomy, each.map(({ title }) => title)]);
  const page = {
    ...fieldsOf(view),
    language: view.site.language.code,
    terms: Object.fromEntries(terms),
    content: view.html,
    pages: view.kind === "page" ? undefined : view.children.filter(({ url }) => url).map(fieldsOf),
  };
  return `${JSON.stringify(page)}\n`;
}

/** llms.txt: a title, a line about the site, and a list of links for each section. */
function writeOverview({ kind, title, description, site, visibleChildren }: PageView): string {
  const isSection = ({ kind }: PageView): boolean => kind === "section";
  const withAllBelow = (page: PageView): PageView[] =>
    isSection(page) ? [page, ...page.visibleChildren.flatMap(withAllBelow)] : [page];
  const listOf = (heading: string, pages: readonly PageView[]): string | false =>
    pages.length > 0 && `## ${asMarkdown(heading)}\n\n${pages.map(linkLine).join("\n")}`;
  const about = description || site.params.description;
  return paragraphs([
    `# ${asMarkdown(kind === "home" ? site.title : title)}`,
    about && `> ${asMarkdown(String(about))}`,
    listOf(site.t("pages"), visibleChildren.filter((page) => !isSection(page))),
    ...visibleChildren.filter(isSection).map((section) => listOf(section.title, withAllBelow(section))),
  ]);
}

/** An item of a Markdown list, which links to the page's own Markdown if it has any. */
function linkLine({ title, description, permalink, formats }: PageView): string {
  const markdown = formats.find(({ name }) => name === "markdown");
  const url = markdown ? URL.parse(markdown.url, permalink)?.href ?? markdown.url : permalink;
  const link = `[${asMarkdown(title)}](${url.replace(/[()]/g, "\\$&")})`;
  return description ? `- ${link}: ${asMarkdown(description)}` : `- ${link}`;
}

function paragraphs(texts: readonly (string | false | undefined)[]): string {
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}

function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<]/g, "\\$&").replace(/\s+/g, " ").trim();
}
