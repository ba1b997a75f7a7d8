/** Tailwind CSS. The compiler is loaded when a stylesheet needs it. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";

const plugin: InternalPlugin = {
  name: "tailwind",
  tailwind: async (...call) => await (await import("./compile.ts")).compileTailwind(...call),
};

export default plugin;
