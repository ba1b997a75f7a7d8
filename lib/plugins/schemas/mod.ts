/** `content/FOLDER/_schema.ts`: a Standard Schema for the front matter of the regular pages in and below its folder. */
import type { InternalPlugin } from "../../pipeline/plugin.ts";
import { keyCaseOf } from "../../text/key_case.ts";
import { type Fields, mergeAll } from "../../text/fields.ts";
import { overlay } from "./outputs.ts";
import { runSchemas } from "./run.ts";

const plugin: InternalPlugin = {
  name: "schemas",
  afterCode: runSchemas,
  revisePage({ id, fields, keyCase }, { pluginData }) {
    const outputs = (pluginData.schemas as Record<string, Fields[]> | undefined)?.[id];
    return outputs && {
      fields: { ...fields, params: outputs.reduce(overlay, fields.params) },
      keyCase: mergeAll([keyCase, ...outputs.map(keyCaseOf)].map((each) => each ?? {})),
    };
  },
};

export default plugin;
