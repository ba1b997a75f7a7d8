/** The addresses in the attributes of a site's JSX. */
import type { Place } from "../../../diagnostic.ts";
import type { Host } from "../../../template/host.ts";
import { rewriteSrcset } from "../../../text/html.ts";
import { rewriteCSSURLs } from "../../../text/urls.ts";

const ADDRESS = /^(href|src|(image)?srcset|poster|xlink:?href)$/i;

export function holdsAddress(tag: string, name: string, value: unknown): boolean {
  return name === "style" ? hasURL(value) : ADDRESS.test(name) || (name === "data" && tag === "object");
}

/** An attribute's value, with each address in it resolved. */
export function withAddresses(
  value: unknown,
  tag: string,
  name: string,
  place: Place | undefined,
  host: Host,
): unknown {
  if (!holdsAddress(tag, name, value)) return value;
  if (name !== "style") return addressOf(value, tag, name, place, host);
  const inCSS = (css: unknown): unknown =>
    typeof css === "string"
      ? rewriteCSSURLs(css, (url) => url[0] === "#" ? url : host.locate(url, "img", place))
      : css;
  return typeof value === "string"
    ? inCSS(value)
    : Object.fromEntries(Object.entries(value as object).map(([property, css]) => [property, inCSS(css)]));
}

/** @param style Text, or an object of properties. */
function hasURL(style: unknown): boolean {
  return style && typeof style === "object"
    ? Object.values(style).some(hasURL)
    : String(style).includes("url(");
}

function addressOf(value: unknown, tag: string, name: string, place: Place | undefined, host: Host): unknown {
  if (value === undefined || value === null || typeof value === "boolean") return value;
  // A `URL` is an object that says what it stands for.
  const text = typeof value === "object" && !("toString" in value) ? "[object Object]" : String(value);
  if (typeof value === "function" || /\[object \w+\]/.test(text)) {
    const what = typeof value === "function" ? "a function" : "an object";
    const key = ["url", "src", "href"].find((each) => each in Object(value));
    const message = `the ${name} of <${tag}> is ${what}, and not an address`;
    host.report({ severity: "error", ...place, message, hint: key && `give its .${key}` });
    return undefined;
  }
  if (/^\s*<(svg|\?xml|!)/i.test(text)) {
    const message = `the ${name} of <${tag}> is the text of a file, and not its address`;
    host.report({ severity: "error", ...place, message, hint: 'import it as "./NAME.svg?url"' });
    return undefined;
  }
  const locate = (url: string): string => host.locate(url, tag, place);
  return /srcset$/i.test(name) ? rewriteSrcset(text, locate) : locate(text);
}
