/** What Pandoc writes for a Word file, and the callouts that it shares with MkDocs and Docusaurus. */
import type { Rule } from "../../markdown/lexer/tokens.ts";
import { toHTML } from "../../markdown/verbatim.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { admonition, START_OF_ADMONITION } from "./admonitions.ts";
import { mayHavePandocTable, pandocTable } from "./tables.ts";

export default {
  name: "pandoc",
  syntax: {
    blockRules(text, { borrowedSyntax, tables }) {
      const rules: Rule[] = [];
      if (!borrowedSyntax) return rules;
      if ([":::", "!!! ", "???"].some((sign) => text.includes(sign))) {
        rules.push({ extension: admonition, start: START_OF_ADMONITION });
      }
      if (tables && mayHavePandocTable(text)) rules.push({ extension: pandocTable });
      return rules;
    },
    fence: ({ info, body, line }, context) =>
      context.dialect.borrowedSyntax && info === "{=html}" ? toHTML(body, line, context) ?? null : undefined,
  },
} satisfies InternalPlugin;
