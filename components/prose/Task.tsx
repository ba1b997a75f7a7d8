/** @jsxImportSource npm:preact@11.3.0 */
import { type ComponentChildren, useGossamer, type VNode } from "../kit.ts";

/** An item of a task list. */
export function Task(
  { checked, children }: { readonly checked: boolean; readonly children?: ComponentChildren },
): VNode {
  const label = useGossamer().site.t(checked ? "done" : "notDone");
  return (
    <li class="g-task">
      <input type="checkbox" checked={checked} disabled aria-label={label} /> {children}
    </li>
  );
}
