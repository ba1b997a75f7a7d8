/** @jsxImportSource npm:preact@11.3.0 */
/** Tabs. Without a script they show one below the other, each under its title. */
import type { Block } from "../../lib/markdown/tree.ts";
import { lowerKeys, toFlag } from "../../lib/text/fields.ts";
import { type ShortcodeProps, useGossamer, type VNode } from "../kit.ts";
import { codeOf, labelOf, toneOf, useBody } from "./arguments.ts";
import { Label } from "./labels.tsx";

export function Tabs(props: ShortcodeProps): VNode {
  const { use, styled } = useGossamer();
  use("controls");
  const { title, icon, groupid, items, selected } = props.params;
  const names = items?.split(",") ?? [];
  const blocks = withDefaults(props.blocks, (index) => ({
    name: names[index]?.trim(),
    selected: String(index) === selected ? "true" : undefined,
  }));
  return (
    <div class="g-tabs" data-group={groupid} {...toneOf(props, styled)}>
      {(title || icon) && (
        <p class="g-tabs-title">
          <Label title={title?.trim() ?? ""} icon={icon?.trim()} />
        </p>
      )}
      {useBody({ ...props, blocks })}
    </div>
  );
}

/** Docsy's tabs hold code unless they say otherwise, and follow each other across the site. */
export function TabPane(props: ShortcodeProps): VNode {
  const { text = "false", lang, langequalsheader, highlight, persist, persistlang } = props.params;
  const blocks = withDefaults(props.blocks, (_, header) => ({
    text,
    highlight,
    lang: toFlag(langequalsheader) ? header?.toLowerCase() : lang,
  }));
  const isAlone = persist === "disabled" || toFlag(persistlang) === false;
  return <Tabs {...props} blocks={blocks} params={{ groupid: isAlone ? undefined : "tabpane" }} />;
}

export function Tab(props: ShortcodeProps): VNode {
  const { use, styled } = useGossamer();
  use("controls");
  const { name = "", text, lang, highlight, selected, disabled } = props.params;
  const label = labelOf(props);
  const title = <Label {...label} title={label.title || name} />;
  const body = useBody(
    toFlag(text) === false ? { ...props, blocks: [codeOf(props, lang, highlight)] } : props,
  );
  // Docsy labels a row of tabs with one that cannot be chosen.
  if (toFlag(disabled) && !props.inner?.trim()) return <p class="g-tabs-title">{title}</p>;
  return (
    <div class="g-tab" data-selected={toFlag(selected) ? "" : undefined} {...toneOf(props, styled)}>
      <p class="g-tab-title">{title}</p>
      <div class="g-tab-body">{body}</div>
    </div>
  );
}

/** Gives each `tab` among the blocks the parameters that it does not set itself. */
function withDefaults(
  blocks: readonly Block[],
  defaultsOf: (index: number, header: string | undefined) => Record<string, string | undefined>,
): Block[] {
  let index = 0;
  return blocks.map((block) => {
    if (block.type !== "shortcode" || block.name.toLowerCase() !== "tab") return block;
    const own = lowerKeys(block.params) as Record<string, string>;
    const defaults = Object.entries(defaultsOf(index++, own.header ?? block.args[0]))
      .filter((entry): entry is [string, string] => entry[1] !== undefined && !own[entry[0]]);
    return { ...block, params: { ...block.params, ...Object.fromEntries(defaults) } };
  });
}
