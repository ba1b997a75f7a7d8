/** Where in a page a template's output has got to, which decides how the next value is escaped. */
import { remember } from "../../../../../text/memo.ts";

type Mode =
  | "text"
  | "comment"
  | "rawText"
  | "tag"
  | "name"
  | "afterName"
  | "beforeValue"
  | ValueKind
  | "scriptString"
  | "scriptPattern"
  | "scriptTemplate"
  | "styleString"
  | "styleURL"
  | "blockComment"
  | "lineComment";

/** What an attribute's value holds. The first two also stand for the text of their elements. */
export type ValueKind = "script" | "style" | "url" | "srcset" | "scriptType" | "plain";

export interface Place {
  readonly mode: Mode;
  /** The element whose tag or text this is, if it has rules of its own. */
  readonly element: string;
  /** Of the attribute, or of the script or style that a string or comment is in. */
  readonly kind: ValueKind;
  /** What ends the attribute's value: a quote, or a space. Empty outside one. */
  readonly delimiter: string;
  /** What ends the string in a script or style. */
  readonly quote: string;
  readonly urlPart: "start" | "path" | "query";
  /** Whether a slash in a script would divide, or else start a pattern. */
  readonly divides: boolean;
  /** The braces that are open within template literals: `$` for each `${`, and `{` for the others. */
  readonly braces: string;
}

export const START: Place = {
  mode: "text",
  element: "",
  kind: "plain",
  delimiter: "",
  quote: "",
  urlPart: "start",
  divides: false,
  braces: "",
};

/** A piece of text that was read in one place. */
export interface Step {
  readonly length: number;
  /** How the place differs after it. */
  readonly change?: Partial<Place>;
  /** What is written, if not the piece itself. */
  readonly output?: string;
}

const PLACES = new Map([[JSON.stringify(START), START]]);

/** The one object for that place, under which what follows from it can be remembered. */
export function intern(place: Place): Place {
  return remember(PLACES, JSON.stringify(place), () => place);
}

export function urlPartAfter({ urlPart }: Place, text: string): Place["urlPart"] {
  if (/[#?]/.test(text)) return "query";
  return urlPart === "start" && text.trim() ? "path" : urlPart;
}
