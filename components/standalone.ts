/** The components that a program can render with Preact alone, outside any site. mod.ts exports these versions. */
import { type FunctionComponent, h, useContext } from "../lib/preact.ts";
import * as components from "./index.ts";
import {
  type Gossamer,
  type GridRowProps,
  type HeadingProps,
  type ImageProps,
  type PanelProps,
  ScopeContext,
  type SoloProps,
  type VNode,
} from "./kit.ts";

/** A heading in a page's text. */
export const Heading: (props: HeadingProps) => VNode = standalone(components.Heading);
/** An image in a page's text, a solo or a grid. */
export const Image: (props: ImageProps) => VNode = standalone(components.Image);
/** A story: a heading, a picture, and text that flows around it. */
export const Solo: (props: SoloProps) => VNode = standalone(components.Solo);
/** A heading and text, set off from the rest of the page. */
export const Panel: (props: PanelProps) => VNode = standalone(components.Panel);
/** A grid of one picture. */
export const Single: (props: GridRowProps) => VNode = standalone(components.Single);
/** A grid of two pictures. */
export const Pair: (props: GridRowProps) => VNode = standalone(components.Pair);
/** A full row of a grid of three or more. */
export const Triple: (props: GridRowProps) => VNode = standalone(components.Triple);
/** The last row of a grid, when one picture is left. */
export const OneOfThree: (props: GridRowProps) => VNode = standalone(components.OneOfThree);
/** The last row of a grid, when two pictures are left. */
export const TwoOfThree: (props: GridRowProps) => VNode = standalone(components.TwoOfThree);

function standalone<Props extends object>(Component: FunctionComponent<Props>): (props: Props) => VNode {
  return (props) => {
    const element = h(Component, props);
    return (useContext(ScopeContext)
      ? element
      : h(ScopeContext.Provider, { value: withoutSite }, element)) as VNode;
  };
}

/** All of `useGossamer()` that those components use. */
function withoutSite(): Gossamer {
  const hook: Pick<Gossamer, "components" | "format" | "themed" | "use" | "styled"> = {
    components,
    format: "html",
    themed: false,
    use() {},
    styled: (style) => ({ style }),
  };
  return hook as Gossamer;
}
