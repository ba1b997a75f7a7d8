import type { Diagnostic, Place } from "../diagnostic.ts";

/** What a site's own markup needs of the page that it is rendered in. */
export interface Host {
  /** Whether the file is a web page, and no feed or the like. */
  readonly isWebPage: boolean;
  /**
   * Resolves and checks an address in an element.
   *
   * @param place Where JSX has it. HTML that is written as text has no places.
   */
  locate(url: string, tag: string, place?: Place): string;
  /** Has the page rendered again whenever an island's file, or what that imports, changes. */
  useCode(file: string): void;
  /** A number that no other island of the page has. */
  countIsland(): number;
  /**
   * Has the page load an island's script. That gives the `base` path to addresses.
   *
   * @param isLazy Whether it is fetched only when the island starts.
   */
  loadIsland(file: string, isLazy: boolean): { base: string; version?: string };
  report(diagnostic: Diagnostic): void;
}

/** What Preact passes to a component after its props. */
export interface MarkupContext {
  /** Unset when something is rendered outside a page. */
  readonly host?: Host;
  readonly isInIsland?: boolean;
  readonly isInSVG?: boolean;
}
