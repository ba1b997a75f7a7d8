import { ScopeContext } from "../../../components/kit.ts";
import type { Gossamer } from "../../contract/hook.ts";
import { Component, type ComponentChildren } from "../../preact.ts";
import type { Host } from "../../template/host.ts";

/** The name under which Preact's `useContext` looks for a context's provider. */
const KEY = (ScopeContext as unknown as { __c: string }).__c;

/**
 * Stands in for `ScopeContext.Provider`, less its subscriptions, which a string never needs. V8 puts their
 * closures in its old generation, from where they keep every page's tree alive: a fifth of a build's time.
 */
export class ScopeProvider
  extends Component<{ value: () => Gossamer; host: Host; children?: ComponentChildren }> {
  override getChildContext(): object {
    return { [KEY]: this, host: this.props.host };
  }

  sub(): void {}

  override render(): ComponentChildren {
    return this.props.children;
  }
}
