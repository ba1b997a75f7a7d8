/** Follows HTML as a browser would, far enough to know what kind of place each gap in it is. */
import { escapeHTML } from "../text/html.ts";

export type Escape = (text: string) => string;

/** Where a value stands. In running text it may be markup; anywhere else it is text, escaped thus. */
export type Slot = Escape | undefined;

type Place =
  | { readonly within: "text" | "comment" }
  /** `attribute` is the last one that was given a value. */
  | { readonly within: "tag"; readonly tag: string; readonly attribute: string }
  | { readonly within: "quotes"; readonly tag: string; readonly attribute: string; readonly quote: string }
  /** An element in which nothing but its own end tag is markup. */
  | { readonly within: "verbatim"; readonly tag: string };

const TEXT: Place = { within: "text" };
const VERBATIM = /^(script|style|title|textarea)$/;
/** What can lead out of a kind of place. A `<` before a gap counts, since the value would name the tag. */
const EXITS: Readonly<Record<Place["within"], RegExp>> = {
  text: /<!--|<\/?(?:[a-z][^\s/>]*|$)/gi,
  comment: /-->/g,
  tag: />|(?<![^\s"'/])[^\s"'>/=]+\s*=\s*(?:["']|[^\s>]*)/g,
  quotes: /["']/g,
  verbatim: /<\/[a-z]+/gi,
};

const inQuotes: Escape = (text) => escapeHTML(text).replaceAll("'", "&#39;");
const unquoted = byCode(/[\s"'`=<>&]/g, (code) => `&#${code};`);
const inName = byCode(/[\s"'`=<>&/]/g, (code) => `&#${code};`);
const inComment = byCode(/[-<>]/g, (code) => `&#${code};`);
const inStyle = byCode(/["'\\<>{};*\n\r]/g, (code) => `\\${code.toString(16)} `);
const inScript = byCode(
  /["'`$\\<>&/*\n\r\u2028\u2029]/g,
  (code) => `\\u${code.toString(16).padStart(4, "0")}`,
);

/** One for each gap between the strings. */
export function findSlots(strings: readonly string[]): Slot[] {
  let place = TEXT;
  return strings.slice(0, -1).map((text) => {
    place = placeAfter(text, place);
    return slotAt(place);
  });
}

function placeAfter(text: string, place: Place): Place {
  for (let offset = 0;;) {
    const exits = EXITS[place.within];
    exits.lastIndex = offset;
    const exit = exits.exec(text);
    if (!exit) return place;
    offset = exits.lastIndex;
    place = follow(exit[0].toLowerCase(), place);
  }
}

function follow(exit: string, place: Place): Place {
  switch (place.within) {
    case "text":
      return exit === "<!--" ? { within: "comment" } : { within: "tag", tag: exit.slice(1), attribute: "" };
    case "comment":
      return TEXT;
    case "tag": {
      const { tag } = place;
      if (exit === ">") return VERBATIM.test(tag) ? { within: "verbatim", tag } : TEXT;
      const [, attribute, quote] = /^([^\s=]+)\s*=\s*(["']?)/.exec(exit)!;
      return quote ? { within: "quotes", tag, attribute, quote } : { within: "tag", tag, attribute };
    }
    case "quotes":
      return exit === place.quote ? { within: "tag", tag: place.tag, attribute: "" } : place;
    case "verbatim":
      return exit === `</${place.tag}` ? { within: "tag", tag: "", attribute: "" } : place;
  }
}

function slotAt(place: Place): Slot {
  switch (place.within) {
    case "text":
      return undefined;
    case "comment":
      return inComment;
    case "tag":
      return place.attribute ? inAttribute(place.attribute, unquoted) : inName;
    case "quotes":
      return inAttribute(place.attribute, inQuotes);
    case "verbatim":
      return { script: inScript, style: inStyle }[place.tag] ?? escapeHTML;
  }
}

/** An event handler holds a script and `style` holds CSS, so a value there is escaped twice. */
function inAttribute(name: string, escape: Escape): Escape {
  if (name.startsWith("on")) return (text) => escape(inScript(text));
  return name === "style" ? (text) => escape(inStyle(text)) : escape;
}

function byCode(unsafe: RegExp, encode: (code: number) => string): Escape {
  return (text) => text.replace(unsafe, (character) => encode(character.charCodeAt(0)));
}
