/** The Markdown dialect that a site's `markup.*` keys select. */
import {
  type Dialect,
  MARKS,
  type MathDelimiters,
  TYPOGRAPHY,
  type Typography,
} from "../../markdown/dialect.ts";
import { type FieldReader, isTable, toList } from "../../text/fields.ts";
import { decodeReferences } from "../../text/html.ts";
import { setting } from "./keys.ts";
import { SETTINGS } from "./table.ts";

export function readDialect(site: FieldReader, base: Dialect): Dialect {
  const goldmark = site.table("markup").table("goldmark");
  const extensions = goldmark.table("extensions");
  const parser = goldmark.table("parser");
  const isOn = (key: string, otherwise: boolean): boolean => isEnabled(extensions, key) ?? otherwise;
  const [idTypes] = SETTINGS["markup.goldmark.parser.{autoHeadingIDType,autoIDType}"];
  const [protocols] = SETTINGS["markup.goldmark.extensions.linkifyProtocol"];
  const idType = parser.choice("autoIDType", idTypes) ?? parser.choice("autoHeadingIDType", idTypes);
  return {
    ...base,
    tables: isOn("table", true),
    taskLists: isOn("taskList", true),
    strikethrough: isOn("strikethrough", true) || isOn("extras.delete", false),
    linkify: isOn("linkify", base.linkify),
    linkifyProtocol: extensions.choice("linkifyProtocol", protocols) ?? base.linkifyProtocol,
    definitionLists: isOn("definitionList", true),
    footnotes: isOn("footnote", true),
    cjkLineBreaks: isOn("cjk", false) && extensions.flag("cjk.eastAsianLineBreaks"),
    escapedSpace: isOn("cjk", false) && extensions.flag("cjk.escapedSpace"),
    emoji: setting(site, "enableEmoji"),
    hardWraps: goldmark.flag("renderer.hardWraps") ?? base.hardWraps,
    rawHTML: goldmark.flag("renderer.unsafe") ?? base.rawHTML,
    marks: MARKS.filter((mark) => isOn(`extras.${mark}`, base.marks.includes(mark))),
    typography: isOn("typographer", Boolean(base.typography)) ? readTypography(extensions) : undefined,
    termIds: parser.flag("autoDefinitionTermID"),
    headingIds: parser.flag("autoHeadingID") === false ? undefined : idType ?? "github",
    headingAttributes:
      isEnabled(parser, isTable(parser.value("attribute")) ? "attribute.title" : "attribute") ?? true,
    blockAttributes: parser.quiet().flag("attribute.block") ?? base.blockAttributes,
    bareImages: parser.flag("wrapStandAloneImageWithinParagraph") === false,
    math: isOn("passthrough", false)
      ? readDelimiters(extensions.table("passthrough").table("delimiters"))
      : base.math,
  };
}

/** An extension is switched by a flag, or by `enable` or `disable` in its table. */
function isEnabled(extensions: FieldReader, key: string): boolean | undefined {
  if (!isTable(extensions.value(key))) return extensions.flag(key);
  const table = extensions.table(key);
  const disabled = table.flag("disable");
  return table.flag("enable") ?? (disabled === undefined ? undefined : !disabled);
}

function readTypography(extensions: FieldReader): Typography {
  const signs = Object.entries(TYPOGRAPHY)
    .map(([name, sign]) => [name, decodeReferences(extensions.text(`typographer.${name}`) ?? sign)]);
  return Object.fromEntries(signs);
}

function readDelimiters(delimiters: FieldReader): MathDelimiters[] {
  const pairs = ["block", "inline"].flatMap((key) =>
    toList(delimiters.value(key)).flatMap((pair) => {
      const [open, close] = toList(pair);
      if (open && close) return { open: String(open), close: String(close), display: key === "block" };
      delimiters.complain(key, "must be a list of pairs", `as in [["$$", "$$"]]`);
      return [];
    })
  );
  return pairs.sort((a, b) => b.open.length - a.open.length);
}
