const PAIR =
  /([#.])([^\s,{}=]+)|([\w-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|\[([^\]]*)\]|([^,{}\s]+(?: \d[\d-]*)*)))?/g;

/** Reads `{#id .class key="value" lines=[1, "3-4"]}`, with or without braces and commas. Keys are in lower case. */
export function parseAttributes(text: string): Record<string, string> {
  const attributes = new Map<string, string>();
  for (const [, sign, name, key, double, single, list, bare] of text.matchAll(PAIR)) {
    if (sign === "#") attributes.set("id", name);
    else if (sign) attributes.set("class", `${attributes.get("class") ?? ""} ${name}`.trim());
    else {
      const value = double?.replaceAll('\\"', '"') ?? single ?? list?.replace(/["',\s]+/g, " ").trim() ??
        bare;
      attributes.set(key.toLowerCase(), value ?? "true");
    }
  }
  return Object.fromEntries(attributes);
}
