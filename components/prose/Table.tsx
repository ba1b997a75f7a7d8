/** @jsxImportSource npm:preact@11.3.0 */
import { type TableProps, useGossamer, type VNode } from "../kit.ts";

/** A table. In the theme a wide one scrolls by itself. */
export function Table({ attributes, align, header, rows }: TableProps): VNode {
  const { themed, styled } = useGossamer();
  const styles = align.map((side) => styled(side ? `text-align:${side}` : undefined));
  const table = (
    <table {...attributes}>
      {header.length > 0 && (
        <thead>
          <tr>{header.map((cell, column) => cell ? <th {...styles[column]}>{cell}</th> : <td></td>)}</tr>
        </thead>
      )}
      {rows.length > 0 && (
        <tbody>
          {rows.map((row) => <tr>{row.map((cell, column) => <td {...styles[column]}>{cell}</td>)}</tr>)}
        </tbody>
      )}
    </table>
  );
  return themed ? <div class="g-table" tabindex={0}>{table}</div> : table;
}
