/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** A grid of two pictures. */
export function Pair({ pictures }: GridRowProps): VNode {
  const { GridRow } = useGossamer().components;
  return <GridRow pictures={pictures} columns={2} />;
}
