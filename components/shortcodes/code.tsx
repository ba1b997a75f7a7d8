/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes whose inner text is not Markdown. Each stands for the block that a fence makes. */
import { parseAttributes } from "../../lib/markdown/attributes.ts";
import { lowerKeys } from "../../lib/text/fields.ts";
import { type ComponentChildren, type ShortcodeProps, useGossamer } from "../kit.ts";
import { argument } from "./arguments.ts";

export function Highlight(props: ShortcodeProps): ComponentChildren {
  const { inner = "", params, line } = props;
  const language = argument(props, "type", 0) ?? "";
  const options = {
    ...parseAttributes(argument(props, "options", 1) ?? ""),
    ...lowerKeys(params as Record<string, string>),
  };
  return useGossamer().blocks([{
    type: "code",
    line,
    language,
    options,
    text: `${inner.replace(/^[ \t]*\n/, "").trimEnd()}\n`,
  }]);
}

export function MathText({ inner = "", params, line }: ShortcodeProps): ComponentChildren {
  return useGossamer().blocks([{ type: "math", line, tex: inner, align: params.align }]);
}

export function Mermaid({ inner = "", params, line }: ShortcodeProps): ComponentChildren {
  return useGossamer().blocks([{
    type: "diagram",
    line,
    text: inner,
    align: params.align,
    zoom: params.zoom,
  }]);
}
