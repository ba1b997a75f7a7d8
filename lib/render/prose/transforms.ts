/** Runs the hooks of plugins that change a page: its tree, and its finished HTML. */
import { expect } from "../../arguments.ts";
import type { PageContext, PluginReport } from "../../contract/plugins.ts";
import type { Report } from "../../diagnostic.ts";
import type { Block } from "../../markdown/tree.ts";
import type { Page } from "../../site/site.ts";
import { jobOfPage } from "../jobs/jobs.ts";
import { queries } from "../jobs/queries.ts";
import type { PageDocument, Rendering } from "../jobs/rendering.ts";
import { scopeOf } from "../jobs/roles.ts";
import { readText } from "./site_reads.ts";

const SEVERITIES = ["error", "warning", "note"];

/**
 * Many jobs share a page's tree, so the hooks run as if for the page's own file, and what they read and want goes
 * with the document.
 *
 * @param read Gives the tree of a page in a plugin's format.
 */
export function transformed(
  document: PageDocument,
  page: Page,
  rendering: Rendering,
  read?: () => readonly Block[],
): PageDocument {
  const { plugins, views } = rendering.renderer;
  const changing = rendering.isTransforming ? [] : plugins.active.filter(({ transform }) => transform);
  if (!changing.length && !read) return document;
  const own = rendering.renderer.begin(jobOfPage(page));
  own.isTransforming = true;
  try {
    own.ask(queries.page, page.id);
    let blocks = read?.() ?? document.blocks;
    own.ownDocuments.set(page, { ...document, blocks });
    const context = contextOf(own);
    for (const plugin of changing) blocks = plugin.transform!(blocks, context);
    return {
      ...document,
      blocks,
      isTransformed: true,
      reads: new Map([...document.reads ?? [], ...own.reads]),
      diagnostics: [...new Set([...document.diagnostics, ...own.diagnostics])],
      wants: [...own.wants.values()],
      assets: [...own.assets],
    };
  } finally {
    views.current = rendering;
    rendering.pending.push(...own.pending);
  }
}

export function withHTMLHooks(html: string, rendering: Rendering): string {
  return rendering.renderer.plugins.active.reduce(
    (text, plugin) => plugin.html?.(text, contextOf(rendering)) ?? text,
    html,
  );
}

export function pluginReport(file: string | undefined, report: Report): PluginReport {
  return (severity, message, hint, line) => {
    expect(
      SEVERITIES.includes(severity),
      "report()",
      '"error", "warning" or "note", and then a message',
      severity,
    );
    report({ severity, file, line, message: String(message), hint });
  };
}

function contextOf(rendering: Rendering): PageContext {
  const scope = scopeOf(rendering.page, rendering);
  const page = rendering.renderer.views.page(rendering.page);
  return {
    page,
    site: page.site,
    readText: (path) => readText(path, scope),
    report: pluginReport(scope.file, (diagnostic) => rendering.diagnostics.push(diagnostic)),
  };
}
