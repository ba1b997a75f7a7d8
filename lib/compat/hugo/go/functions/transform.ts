import { decodeHTML } from "npm:entities@9.0.0/decode";
import { escapeXML } from "../../../../text/html.ts";
import type { Namespace } from "../template/context.ts";
import { toDict, toText } from "../template/convert.ts";
import { escapeString } from "../template/escaping/escapers.ts";
import { member } from "../template/members.ts";
import { GoObject, isDict, safeHTML, toParams } from "../template/values.ts";
import { plainify } from "./html_text.ts";
import { marshal } from "./marshal.ts";
import { unmarshal } from "./unmarshal.ts";

export const TRANSFORM: Namespace = {
  HTMLEscape: (text) => escapeString(toText(text)),
  HTMLUnescape: (text) => decodeHTML(toText(text)),
  Plainify: (html) => safeHTML(plainify(toText(html))),
  Remarshal(format, data) {
    const value = isDict(data) ? data : unmarshal(toText(data), {});
    return value === undefined ? "" : marshal(toDict(value), toText(format).trim().toLowerCase());
  },
  Unmarshal(first, ...rest) {
    const [options, source] = rest.length ? [toParams(toDict(first)), rest[0]] : [{}, first];
    const isResource = source instanceof GoObject && Object.hasOwn(source.type.methods, "MediaType");
    const text = toText(isResource ? member(source, "Content", [], this) : source);
    this.budget.spendOn(text);
    const format = isResource
      ? /json|yaml|toml|csv|xml/.exec(toText(member(source, "MediaType", [], this)))?.[0]
      : "";
    return unmarshal(text, { format, ...options });
  },
  XMLEscape: (text) =>
    escapeXML(toText(text)).replaceAll("&quot;", "&#34;").replaceAll("'", "&#39;")
      .replace(/[\t\n\r]/g, (space) => `&#x${space.charCodeAt(0).toString(16).toUpperCase()};`),
};
