const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style)(?=[\s>/])[^]*?(?:<\/\1\s*>|$)|<\/?[a-z](?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>])*>?/gi;

/** HTML without its tags, comments, scripts and styles. References stay as they are. */
export function stripTags(html: string): string {
  return html.replace(MARKUP, "");
}
