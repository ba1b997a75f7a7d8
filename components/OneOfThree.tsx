/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** The last row of a grid, when one picture is left. */
export function OneOfThree({ pictures }: GridRowProps): VNode {
  const { GridRow } = useGossamer().components;
  return <GridRow pictures={pictures} columns={3} />;
}
