/** In the browser an island is a tree of its own. Here it is rendered as one too, so that both agree. */
import { Component, type ComponentChildren, h, type VNode } from "../../preact.ts";
import type { MarkupContext } from "../../template/host.ts";
import { toHTML } from "../../template/html.ts";

interface Alone {
  readonly html: string;
  /** Whether it has read a context from a provider around it, which the browser will lack. */
  readonly readsContext: boolean;
}

/** @param idPrefix What the results of `useId` start with. */
export function renderAlone(element: VNode, idPrefix: string, context: MarkupContext): Alone {
  let readsContext = false;
  const watched = Object.entries(context).map(([key, provider]) => [
    key,
    typeof provider?.sub !== "function" ? provider : {
      sub(): void {},
      get props(): unknown {
        readsContext = true;
        return provider.props;
      },
    },
  ]);
  const html = toHTML(h(Root, { idPrefix }, element), { ...Object.fromEntries(watched), isInIsland: true });
  return { html, readsContext };
}

/** templates/scripts/hydrate.js has its twin. */
class Root extends Component<{ idPrefix: string; children?: ComponentChildren }> {
  /** Preact has no public way to set a prefix. `useId` counts on from the nearest component that has this. */
  readonly __m = [this.props.idPrefix, 0];

  override render(): ComponentChildren {
    return this.props.children;
  }
}
