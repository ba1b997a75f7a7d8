/** Reads HTML with a parser that is not the product's. */
import { selectAll } from "npm:css-select@6.0.0";
import { DomUtils, parseDocument } from "npm:htmlparser2@12.0.0";

/** The elements that match a CSS selector: `name`, `text` with its white space folded, and each attribute. */
export function select(html, selector) {
  return selectAll(selector, parseDocument(html)).map((element) => ({
    name: element.name,
    text: DomUtils.textContent(element).replace(/\s+/g, " ").trim(),
    rawText: DomUtils.textContent(element),
    attributes: element.attribs,
  }));
}
