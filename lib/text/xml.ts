import { escapeXML } from "./html.ts";

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

/** Nothing, when there is no text. */
export function element(name: string, text: string | undefined): string {
  return text ? `<${name}>${escapeXML(text)}</${name}>` : "";
}
