const SYNTAX = /\*\*|\[!?[^\]]+\]|\\.|[^]/g;

/**
 * A test for one of Hugo's globs, in any letter case. They differ from a shell's, and so from what glob
 * libraries match: `**` crosses folders wherever it stands, as in `**.jpg`.
 */
export function glob(pattern: string): (path: string) => boolean {
  let openBraces = 0;
  const source = pattern.replace(SYNTAX, (piece) => {
    if (piece === "**") return ".*";
    if (piece === "*") return "[^/]*";
    if (piece === "?") return "[^/]";
    if (piece === "," && openBraces) return "|";
    if (piece === "{" || (piece === "}" && openBraces)) {
      openBraces += piece === "{" ? 1 : -1;
      return piece === "{" ? "(?:" : ")";
    }
    if (piece.length > 2) return piece.replace(/^\[!/, "[^");
    return RegExp.escape(piece.at(-1)!);
  });
  const expression = parseRegExp(`^(?:${source}${")".repeat(openBraces)})$`, "is");
  return (path) => expression?.test(path) ?? path === pattern;
}

/** A regular expression from a user's file, with Go's leading `(?i)`. Undefined when it is malformed. */
export function parseRegExp(source: string, flags = ""): RegExp | undefined {
  try {
    return source.startsWith("(?i)") ? new RegExp(source.slice(4), "i") : new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
