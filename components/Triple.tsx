/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** A full row of a grid of three or more. */
export function Triple({ pictures }: GridRowProps): VNode {
  const { GridRow } = useGossamer().components;
  return <GridRow pictures={pictures} columns={3} />;
}
