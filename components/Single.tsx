/** @jsxImportSource npm:preact@11.3.0 */
import { type GridRowProps, useGossamer, type VNode } from "./kit.ts";

/** A grid of one picture. */
export function Single({ pictures }: GridRowProps): VNode {
  const { GridRow } = useGossamer().components;
  return <GridRow pictures={pictures} columns={1} />;
}
