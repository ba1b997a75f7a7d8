/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** The last row of a grid, when two pictures are left. */
export function TwoOfThree({ pictures }: GridRowProps): VNode {
  const { GridRow } = useGossamer().components;
  return <GridRow pictures={pictures} columns={3} />;
}
