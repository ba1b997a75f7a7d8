/** Which keys under `markup` have an effect. */
import { TYPOGRAPHY } from "../../markdown/dialect.ts";
import { type Fields, isTable, toText, valueAt } from "../../text/fields.ts";

const within = (table: string, keys: string): string[] => keys.split(" ").map((key) => `${table}.${key}`);
const switches = (table: string, keys: string): string[] =>
  within(table, keys).flatMap((key) => [key, `${key}.enable`, `${key}.disable`]);

/** Links are always resolved, and how code is laid out in HTML shows to no reader, so those keys count too. */
const HONOURED: readonly string[] = [
  ...switches(
    "goldmark.extensions",
    "table taskList strikethrough linkify definitionList footnote typographer",
  ),
  ...switches("goldmark.extensions", "passthrough cjk"),
  ...switches("goldmark.extensions.extras", "delete insert mark subscript superscript"),
  ...within("goldmark.extensions", "linkifyProtocol cjk.eastAsianLineBreaks cjk.escapedSpace"),
  ...within("goldmark.extensions.typographer", Object.keys(TYPOGRAPHY).join(" ")),
  ...within("goldmark.extensions.passthrough.delimiters", "block inline"),
  ...within("goldmark.parser", "attribute attribute.title attribute.block autoHeadingID autoHeadingIDType"),
  ...within("goldmark.parser", "autoIDType autoDefinitionTermID wrapStandAloneImageWithinParagraph"),
  ...within("goldmark.renderer", "hardWraps unsafe"),
  ...within(
    "goldmark.renderHooks",
    "image.useEmbedded image.enableDefault link.useEmbedded link.enableDefault",
  ),
  ...within("highlight", "codeFences lineNos lineNoStart hl_lines lineNumbersInTable noClasses"),
  ...within("tableOfContents", "startLevel endLevel"),
];
/** Hugo's other keys, each with the value at which it asks for nothing more than Gossamer does. */
const PASSED_OVER: Readonly<Record<string, string>> = {
  defaultMarkdownHandler: "goldmark",
  "goldmark.duplicateResourceFiles": "false",
  "goldmark.extensions.cjk.eastAsianLineBreaksStyle": "simple",
  "goldmark.extensions.footnote.backlinkHTML": "&#x21a9;&#xfe0e;",
  "goldmark.extensions.footnote.enableAutoIDPrefix": "false",
  "goldmark.renderer.xhtml": "false",
  "highlight.anchorLineNos": "false",
  "highlight.guessSyntax": "false",
  "highlight.hl_inline": "false",
  "highlight.lineAnchors": "",
  "highlight.noHl": "false",
  "highlight.style": "",
  "highlight.tabWidth": "4",
  "highlight.wrapperClass": "highlight",
  "tableOfContents.ordered": "false",
};

export const MARKUP_KEYS: readonly string[] = [...HONOURED, ...Object.keys(PASSED_OVER)];

/** The dotted keys below `markup` that will have no effect: Hugo's as it spells them, and those that nobody knows. */
export function unreadMarkupKeys(fields: Fields): { ignored: string[]; unknown: string[] } {
  const stated = leavesOf(fields.markup, "");
  const ignored = Object.keys(PASSED_OVER).filter((key) => {
    const value = toText(valueAt(fields.markup, key));
    return value !== undefined && value.toLowerCase() !== PASSED_OVER[key];
  });
  const known = new Set(MARKUP_KEYS.map((key) => key.toLowerCase()));
  const others = ["asciidocExt", "rst", "blackfriday"].filter((key) => valueAt(fields.markup, key));
  return {
    ignored: [...ignored, ...others],
    unknown: stated.filter((key) =>
      !known.has(key) && !/^(asciidocext|rst|blackfriday)\.|\b_merge$/.test(key)
    ),
  };
}

function leavesOf(table: unknown, prefix: string): string[] {
  return Object.entries(isTable(table) ? table : {})
    .flatMap(([key, value]) => isTable(value) ? leavesOf(value, `${prefix}${key}.`) : prefix + key);
}
