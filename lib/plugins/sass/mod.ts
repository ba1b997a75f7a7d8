/** Sass and SCSS. The compiler is loaded when a stylesheet needs it. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";

const plugin: InternalPlugin = {
  name: "sass",
  sass: async (...call) => await (await import("./compile.ts")).compileSass(...call),
};

export default plugin;
