/** Words in angle brackets that are valid HTML, but are meant to be read: `List<String>`, `<your name>`. */
import { once } from "../../text/memo.ts";

/** A tag in which no attribute has a value. */
const BARE_TAG = /^ {0,3}<([a-z][\w-]{0,60})(?: +[\w.:-]{1,60}){0,10} *>/i;
const END_TAG = /<\/([a-z][\w-]*)/gi;
/**
 * The elements that may be left open. Those such as `script`, `textarea` and `title` are not among them, since
 * they would take the rest of the page.
 */
export const ELEMENTS = new Set(
  `a abbr acronym address area article aside b base bdi bdo big blockquote body br button caption center cite code col
  colgroup dd del details dfn div dl dt em embed fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 head
  header hgroup hr html i img input ins kbd label legend li link main mark marquee menu meta nav nobr ol optgroup
  option p param picture pre q rb rp rt ruby s samp section small source span strike strong sub summary sup table
  tbody td tfoot th thead tr track tt u ul var wbr`.split(/\s+/),
);

/** A test for whether a part of `text` starts with a tag that would only make words vanish. */
export function strayTagTest(text: string): (src: string) => boolean {
  const closed = once(() => new Set(text.matchAll(END_TAG).map(([, name]) => name.toLowerCase())));
  return (src) => {
    const name = BARE_TAG.exec(src)?.[1].toLowerCase();
    return name !== undefined && !ELEMENTS.has(name) && !closed().has(name);
  };
}
