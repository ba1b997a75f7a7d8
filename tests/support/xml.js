import { SaxesParser } from "npm:saxes@6.0.0";

/** The root element, with `name`, `attributes`, `text` and `children`. It throws unless the XML is well-formed. */
export function parseXML(text) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ text: "", children: [] }];
  parser.on("opentag", ({ name, attributes }) => {
    const values = Object.values(attributes).map(({ name, value }) => [name, value]);
    const element = { name, attributes: Object.fromEntries(values), text: "", children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on("text", (text) => open.at(-1).text += text);
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  return open[0].children[0];
}

/** The elements of a name at any depth. */
export function findAll(element, name) {
  return element.children.flatMap((child) => child.name === name ? child : findAll(child, name));
}

export const textsOf = (element, name) => findAll(element, name).map(({ text }) => text);
