/** `NAME.page.mdx`: Markdown with imports, components and expressions. */
import type { ShortcodeProps } from "../../contract/page_props.ts";
import type { Block } from "../../markdown/tree.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import type { FunctionComponent } from "../../preact.ts";
import type { Parser } from "../../render/jobs/hooks.ts";
import { mdxLoader } from "./loader.ts";
import { ELEMENTS, Elements, passageOf } from "./run.ts";
import { withMDXPages } from "./sources.ts";

/** The ways in which a page's own code can learn what the page says. */
const ASKS = /\bprops\b|\buse[A-Z]/;

const parser: Parser = {
  blocks({ text, line }, read, scope) {
    const run = (): readonly Block[] => read(passageOf(scope, line));
    if (!ASKS.test(text)) return run();
    // The first run finds the headings and the words, for a page that lists or counts its own.
    scope.rendering.ownDocuments.set(scope.page, { blocks: run(), body: text, macros: {}, diagnostics: [] });
    return run();
  },
};

const plugin: InternalPlugin = {
  name: "mdx",
  beforeCode: withMDXPages,
  loader: mdxLoader,
  parsers: { mdx: parser },
  signatures: {
    [ELEMENTS]: {
      component: Elements as FunctionComponent<ShortcodeProps>,
      positions: "page index",
      hasText: true,
    },
  },
};

export default plugin;
