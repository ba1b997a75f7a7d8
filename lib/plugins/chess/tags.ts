/** The tags at the head of a game. */

/** The standard lets any white space part a tag's words. People also leave the quotes in a value bare. */
export const TAG = /\[\s*(\w[\w+#=:-]*)\s*"((?:\\.|[^"\\\n]|"(?!\s*\]))*|[^"\n]*\\)"\s*\]/.source;
/** What may stand between tags: white space, comments, and the standard's escape for other programs. */
export const BETWEEN_TAGS = /(?:\s|^%.*$|;.*$|\{[^}]*\})*/.source;

const NEXT_TAG = new RegExp(`(${BETWEEN_TAGS})${TAG}`, "my");

/** `moves` has spaces for the tags, so that all else is on its line. */
export function separateTags(pgn: string): { tags: Map<string, string>; moves: string } {
  const tags = new Map<string, string>();
  let head = "";
  NEXT_TAG.lastIndex = 0;
  for (let match; (match = NEXT_TAG.exec(pgn));) {
    const [whole, between, name, value] = match;
    tags.set(name, value.replace(/\\(["\\])/g, "$1"));
    head += between + whole.slice(between.length).replace(/./g, " ");
  }
  return { tags, moves: head + pgn.slice(head.length) };
}

/** Where the tags of the game at `start` end. One that repeats a name after a blank line starts the next game. */
export function endOfTags(text: string, start: number): number {
  const names = new Set<string>();
  let end = NEXT_TAG.lastIndex = start;
  for (let match; (match = NEXT_TAG.exec(text)); end = NEXT_TAG.lastIndex) {
    const [, between, name] = match;
    if ((names.has(name) || name === "Event" && names.has("Result")) && /\n\s*\n/.test(between)) break;
    names.add(name);
  }
  return end;
}
