/** The shortcodes and the icons of other Hugo themes, which any page may turn out to use. */
import { withMath } from "../../markdown/dialect.ts";
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { OTHER_NAMES } from "./icon_names.ts";
import { SPELLINGS } from "./shortcodes.ts";

const KATEX = /\{\{[<%] *katex *\/?[>%]\}\}/;

export default {
  name: "themes",
  signatures: SPELLINGS,
  syntax: {
    // This shortcode is how some themes are told that a page has math.
    dialect: (usual, text) => text.includes("{{") && KATEX.test(text) ? withMath(usual) : usual,
  },
  iconName(typed) {
    // Geekdoc's have this prefix.
    const name = typed.replace(/^gdoc_/, "");
    return OTHER_NAMES.get(name) ?? name;
  },
} satisfies InternalPlugin;
