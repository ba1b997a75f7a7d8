/** The sections of template-md.txt as TSX that builds the same pages. */
import { COMPONENT_NAMES, type Fragment, type Macro, type SectionName } from "./sections.ts";

type Letter = Extract<Macro, { letter: string }>;

const SOLO: Readonly<Record<string, string>> = {
  H: "heading",
  F: "image.src",
  A: "image.alt",
  C: "caption",
  T: "children",
};
const PICTURES: Readonly<Record<string, number>> = { single: 1, pair: 2, triple: 3, "1of3": 1, "2of3": 2 };

export function sourceOfSection(name: SectionName, fragment: Fragment): string {
  const isFrame = name === "header" || name === "footer", component = COMPONENT_NAMES[name];
  const type = isFrame ? "FrameProps" : name in PICTURES ? "GridRowProps" : `${component}Props`;
  const used = new Set<string>();
  const prop = (expression: string): string => (used.add(/^\w+/.exec(expression)![0]), expression);
  const expressionOf = ({ letter, use }: Letter): string => {
    if (isFrame) {
      return letter === "1" ? "item.url" : letter === "2" ? "item.label" : prop(`macros.${letter}`);
    }
    if (!(name in PICTURES)) return prop(SOLO[letter]);
    const picture = prop(`pictures[${Math.min(use, PICTURES[name] - 1)}]`);
    return letter === "T"
      ? `${picture}.caption && <p>{${picture}.caption}</p>`
      : `${picture}.${SOLO[letter]}`;
  };
  const literalOf = ({ strings, macros }: Fragment): string => {
    const gaps = macros.map((macro) =>
      "letter" in macro
        ? expressionOf(macro)
        : `${prop("menu()")}.map((item) => item.current ? ${literalOf(macro.current)} : ${
          literalOf(macro.normal)
        })`
    );
    const pieces = strings.map((text, index) =>
      text.replace(/[\\`]|\$(?=\{)/g, "\\$&") + (index in gaps ? `\${${gaps[index]}}` : "")
    );
    return `html\`${pieces.join("")}\``;
  };
  const literal = literalOf(fragment), props = used.size ? `{ ${[...used].join(", ")} }` : "_props";
  return [
    "// deno-fmt-ignore-file",
    `import { html, type ${type} } from "gossamer";\n`,
    `export default function ${component}(${props}: ${type}) {\n  return ${literal};\n}\n`,
    ...name === "header"
      ? [
        "// This header starts the document itself, so the theme puts nothing around it.\nHeader.opensDocument = true;\n",
      ]
      : [],
  ].join("\n");
}
