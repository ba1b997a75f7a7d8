import type { Dialect } from "./dialect.ts";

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

const NAMES = "id|class|style|title|lang|dir|role|hidden|translate|tabindex|aria-[a-z]+|align|width|height|" +
  "loading|target|rel|download|hreflang|cite|start|reversed|type|border";
const HARMLESS = new RegExp(`^(?:${NAMES})$`);
const ITEM = /[#.][^\s,{}=]+|[\w-]+ *= *(?:"[^"\n]*"|'[^'\n]*'|[^\s,{}"']+)/.source;
const SURE_ITEM = `[#.][a-zA-Z_]|(?:${NAMES}|data-[\\w-]+) *=`;

/** The pattern of a list that is surely one of attributes, unlike `{x=1}`. kramdown's starts with a colon. */
export const ATTRIBUTE_LIST =
  `\\{(?=(?:[^{}]{0,500}[\\s,:])?(?:${SURE_ITEM})):? *(?:${ITEM})(?:[\\s,]+(?:${ITEM}))* *\\}`;

/** Scripts act on `data-…`, so only an author who may write raw HTML may set it. */
export function isAllowedAttribute(name: string, { rawHTML, leavesToTheme }: Dialect): boolean {
  // A theme's render hooks have names of their own.
  if (leavesToTheme && !/^(on|data-|href$|src|ping$)/.test(name)) return true;
  return HARMLESS.test(name) || (rawHTML && name.startsWith("data-"));
}
