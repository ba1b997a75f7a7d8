/** @jsxImportSource npm:preact@11.3.0 */
/** Shortcodes that list pages and files. */
import { parseRegExp } from "../../lib/text/glob.ts";
import {
  type ComponentChildren,
  type PageView,
  type ShortcodeProps,
  useGossamer,
  type VNode,
} from "../kit.ts";
import { argument, flag, toneOf } from "./arguments.ts";

const TAG = /^(ul|ol|li|div|p|span|section|h[1-6])$/;

export function Children(props: ShortcodeProps): ComponentChildren {
  const { use } = useGossamer(),
    { page, params } = props,
    order = argument(props, "sort")?.toLowerCase().replace(/^auto$/, "");
  const childrenOf = (parent: PageView): readonly PageView[] => {
    const shown = parent.childrenBy(order).filter((child) =>
      flag(props, "showhidden") || !child.flag("hidden")
    );
    return order === "length" ? shown.sort((a, b) => a.rawContent.length - b.rawContent.length) : shown;
  };
  const linkTo = ({ url, linkTitle }: PageView): ComponentChildren =>
    url ? <a href={url}>{linkTitle}</a> : linkTitle;
  const about = (child: PageView): ComponentChildren => {
    const text = (flag(props, "description") ?? params.type === "card") &&
      (child.description || child.plainSummary);
    return text && <p>{text}</p>;
  };
  use("content");
  if (params.type === "card") {
    return (
      <ul class="g-cards">
        {childrenOf(page).map((child) => <li class="g-card">{linkTo(child)}{about(child)}</li>)}
      </ul>
    );
  }

  const tagOf = (name: string | undefined, otherwise: string): string =>
    TAG.test(name ?? "") ? name! : otherwise;
  const Item = tagOf(params.style, "li") as "li" | "div", isList = Item === "li";
  const Group = (isList ? (params.containerstyle === "ol" ? "ol" : "ul") : "div") as "ul";
  const level = (parent: PageView, depth: number): ComponentChildren => {
    const children = depth > 0 ? childrenOf(parent) : [];
    return children.length > 0 && (
      <Group class="g-children">
        {children.map((child) => {
          const below = [about(child), level(child, depth - 1)];
          return isList ? <li>{linkTo(child)}{below}</li> : [<Item>{linkTo(child)}</Item>, below];
        })}
      </Group>
    );
  };
  return level(page, Number(params.depth) || 1);
}

export function Resources(props: ShortcodeProps): VNode {
  return <Files {...props} title="Resources-label" files={props.page.resources} />;
}

/** The files of a folder `files`, `index.files` or `_index.files` in the bundle, or `NAME.files` beside the page. */
export function Attachments(props: ShortcodeProps): VNode {
  const { page } = props,
    own = page.resources.filter(({ name }) => /^(_?index(\.[\w-]+)?\.)?files\//.test(name));
  const folder = page.file?.replace(/^.*\/|\.\w+$/g, "") ?? "";
  const beside = page.parent?.resources.filter(({ name }) =>
    [folder, folder.split(".")[0]].some((stem) => `/${name}`.includes(`/${stem}.files/`))
  );
  return <Files {...props} title="Attachments-label" files={own.length ? own : beside ?? []} />;
}

function Files(props: ShortcodeProps & { title: string; files: PageView["resources"] }): VNode {
  const { report, markdown, components: { Callout } } = useGossamer(), { site, params, title } = props;
  const pattern = parseRegExp(params.pattern ?? "");
  if (!pattern) report("warning", `the pattern is a malformed regular expression: ${params.pattern}`);
  const files = props.files.filter((file) => pattern?.test(file.name) && file.url);
  if (params.sort?.toLowerCase() === "desc") files.reverse();
  const sizeOf = (bytes: number): string => {
    const [unit, size] = bytes >= 1e6
      ? ["megabyte", bytes / 1e6]
      : bytes >= 1e3
      ? ["kilobyte", bytes / 1e3]
      : ["byte", bytes];
    return site.formatNumber(size, { style: "unit", unit, maximumFractionDigits: 1 });
  };
  return (
    <Callout
      kind={params.style?.toLowerCase() ?? "default"}
      title={params.title ? params.title.trim() && markdown(params.title) : site.t(title)}
      icon={params.icon}
      color={params.color}
      open={flag(props, "expanded")}
    >
      {files.length > 0 && (
        <ul>
          {files.map((file) => (
            <li>
              <a href={file.url}>{file.title.replace(/^.*files\//, "")}</a> <small>{sizeOf(file.size)}</small>
            </li>
          ))}
        </ul>
      )}
    </Callout>
  );
}

interface Branch {
  readonly indent: number;
  readonly text: string;
  readonly children: Branch[];
}

/** A Markdown list whose items are `name | icon | colour`. */
export function Tree(props: ShortcodeProps): VNode {
  const { use, icon, markdown, components: { Glyph } } = useGossamer();
  use("content");
  const open: Branch[] = [{ indent: -1, text: "", children: [] }];
  for (const [, { length: indent }, text] of (props.inner ?? "").matchAll(/^([ \t]*)[-*+] +(.*)/gm)) {
    while (open.at(-1)!.indent >= indent) open.pop();
    const branch = { indent, text, children: [] };
    open.at(-1)!.children.push(branch);
    open.push(branch);
  }
  // A drawing of a tree, as the `tree` command prints it, is kept as it is.
  if (!open[0].children.length) return <pre class="g-tree" dir="ltr">{props.inner?.replace(/^\n/, "")}</pre>;
  const level = (branches: readonly Branch[]): VNode => (
    <ul>
      {branches.map(({ text, children }) => {
        const [name, symbol = children.length ? "folder" : "file", color] = text.split("|").map((part) =>
          part.trim()
        );
        const isStyle = /^(primary|secondary|accent)$/.test(color) ||
          [props.site.params.boxStyle ?? []].flat().some((style) => style.identifier === color);
        const tone = color ? toneOf({ ...props, params: isStyle ? { style: color } : { color } }) : {};
        const drawn = symbol === "folder" || symbol === "file"
          ? <Glyph name={symbol} />
          : symbol && icon(symbol);
        return (
          <li>
            <span class="g-toned" {...tone}>{drawn}</span> {markdown(name)}
            {children.length > 0 && level(children)}
          </li>
        );
      })}
    </ul>
  );
  return <div class="g-tree">{level(open[0].children)}</div>;
}
