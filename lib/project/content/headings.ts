/** What a page that states no title is called by its text. */
import { attempt } from "../../diagnostic.ts";
import { openingOf } from "../../markdown/opening.ts";
import { parsePassage } from "../../markdown/parse.ts";
import type { Notation } from "../../markdown/reading.ts";
import type { Block } from "../../markdown/tree.ts";
import { headingsOf, textOfInlines } from "../../markdown/walk.ts";
import { textOfHTML } from "../../text/html.ts";
import { closedElementsIn, innerOf } from "../../text/html_elements.ts";
import { remember } from "../../text/memo.ts";
import type { Outline } from "../project.ts";

type Headings = Pick<Outline, "heading" | "firstHeading">;

/** In characters of HTML. */
const LONGEST_HEADING = 500;

export function headingsOfHTML(html: string, isWhole?: boolean): Headings {
  const first = closedElementsIn(html, /^(title|h[1-6])$/).find((element) => {
    const { length } = innerOf(html, element);
    return length > 0 && length <= LONGEST_HEADING;
  });
  const firstHeading = first && textOfHTML(innerOf(html, first)).trim();
  const isTitle = isWhole || first?.open.name === "title";
  return {
    firstHeading,
    heading: isTitle ? firstHeading : openingOf([{ type: "html", line: 1, html }])?.title,
  };
}

export function headingsOfMarkdown(body: string, notation: Notation): Headings {
  const parsed = new Map<string, readonly Block[]>();
  // A fault in the Markdown is reported when the page is rendered.
  const blocksOf = (text: string): readonly Block[] =>
    remember(
      parsed,
      text,
      () => attempt(undefined, () => {}, () => parsePassage({ text, line: 1 }, notation))?.blocks ?? [],
    );
  const line = /^ {0,3}(#|[=-]+[ \t]*$).*/gm;
  if (!line.test(body)) return /<h[1-6]/i.test(body) ? { heading: openingOf(blocksOf(body))?.title } : {};

  // Most pages start with their heading, so the rest is parsed only if the first likely line was none.
  const start = body.slice(0, line.lastIndex);
  const [early] = headingsOf(blocksOf(start));
  const first = early ?? headingsOf(blocksOf(body)).at(0);
  // A logo or a badge may be defined at the end.
  const needsRest = !early || /\](?!\()/.test(start);
  const opening = openingOf(blocksOf(needsRest ? body : start));

  const isPart = notation.dialect.topHeadingTitles && opening?.heading.level !== 1;
  return {
    heading: isPart ? undefined : opening?.title,
    firstHeading: first && textOfInlines(first.children).trim() || undefined,
  };
}
