/** The sections of template-md.txt as TSX that builds the same pages. */
import { COMPONENT_NAMES, type Fragment, type Letter, type Macro, type SectionName } from "./sections.ts";

/** The prop that each macro of a block stands for. */
const PROPS: Readonly<Record<string, string>> = {
  H: "heading",
  F: "image.src",
  A: "image.alt",
  C: "caption",
  T: "children",
};
const PICTURES: Readonly<Record<string, number>> = { single: 1, pair: 2, triple: 3, "1of3": 1, "2of3": 2 };
const OPENS_DOCUMENT = `
// This header starts the document itself, so the theme puts nothing around it.
Header.opensDocument = true;
`;

export function sourceOfSection(name: SectionName, fragment: Fragment): string {
  const component = COMPONENT_NAMES[name];
  const isFrame = name === "header" || name === "footer";
  const type = isFrame ? "FrameProps" : name in PICTURES ? "GridRowProps" : `${component}Props`;
  const expressionOf = (macro: Macro): string =>
    isFrame ? frameExpression(macro) : blockExpression(name, macro as Letter);
  // Each expression starts with the prop that it reads, and an item of a menu may read the page's macros too.
  const macros = fragment.macros.flatMap((macro) =>
    "letter" in macro ? macro : [macro, ...macro.normal.macros, ...macro.current.macros]
  );
  const props = new Set(macros.map((macro) => /^\w+/.exec(expressionOf(macro))![0]));
  props.delete("item");
  const parameter = props.size ? `{ ${[...props].join(", ")} }` : "_props";
  // The formatter would indent the HTML, and so change the pages.
  return `// deno-fmt-ignore-file
import { html, type ${type} } from "gossamer";

export default function ${component}(${parameter}: ${type}) {
  return ${literalOf(fragment, expressionOf)};
}
${name === "header" ? OPENS_DOCUMENT : ""}`;
}

function frameExpression(macro: Macro): string {
  if ("letter" in macro) return { 1: "item.url", 2: "item.label" }[macro.letter] ?? `macros.${macro.letter}`;
  const [current, normal] = [macro.current, macro.normal].map((item) => literalOf(item, frameExpression));
  return `menu().map((item) => item.current ? ${current} : ${normal})`;
}

function blockExpression(name: SectionName, { letter, use }: Letter): string {
  if (!(name in PICTURES)) return PROPS[letter];
  const picture = `pictures[${Math.min(use, PICTURES[name] - 1)}]`;
  return letter === "T" ? `${picture}.caption && <p>{${picture}.caption}</p>` : `${picture}.${PROPS[letter]}`;
}

function literalOf({ strings, macros }: Fragment, expressionOf: (macro: Macro) => string): string {
  const pieces = strings.map((text, index) => {
    const gap = index < macros.length ? `\${${expressionOf(macros[index])}}` : "";
    return text.replace(/[\\`]|\$(?=\{)/g, "\\$&") + gap;
  });
  return `html\`${pieces.join("")}\``;
}
