/** The state of a template while it runs, and of all that run in one try at a job. */
import type { Call } from "../../markdown/shortcodes/calls.ts";
import type { Language } from "../../project/languages.ts";
import type { Query } from "../../render/jobs/query.ts";
import type { Rendering, Scope } from "../../render/jobs/rendering.ts";
import type { Size } from "../../render/pictures/variants.ts";
import type { Page } from "../../site/site.ts";
import { remember } from "../../text/memo.ts";
import { newScratch } from "./go/functions/collections/scratch.ts";
import type { Context } from "./go/template/context.ts";
import { CallError } from "./go/template/errors.ts";
import type { Template } from "./go/template/syntax.ts";
import type { GoObject, GoType, Value } from "./go/template/values.ts";
import { HeldCalls } from "./held_calls.ts";

/** What templates leave for each other. It ends with the try, so that no page depends on which came before. */
export class Session {
  readonly held = new HeldCalls();
  /** The results of `partialCached`. */
  readonly partials = new Map<string, Value>();
  /** The inline shortcodes of each page, by name. */
  readonly inline = new Map<Page, Map<string, Template>>();
  /** False once a template has failed or a call is held, since another template then lacks what it expects. */
  isFaithful = true;
  /** The sizes of the scaled pictures, by their addresses. */
  readonly pictures = new Map<string, Size>();
  readonly #counts = new Map<Page, number>();
  readonly #stores = new Map<object, GoObject>();

  /** @param isOutline Whether a page is being read only to learn its headings. */
  constructor(readonly isOutline = false) {}

  /** Called by what depends on the file that is being made, or on the page that this is for. */
  dependsOn(_what: "file" | "page"): void {}

  count(page: Page): number {
    return this.#counts.set(page, (this.#counts.get(page) ?? 0) + 1).get(page)!;
  }

  storeOf(owner: object): GoObject {
    return remember(this.#stores, owner, newScratch);
  }
}

/** What templates are run with. A site whose layouts are run has more than one with shortcodes alone. */
export interface Runtime extends Required<Pick<Context, "functions" | "listMethods">> {
  readonly types: { readonly page: GoType<Page>; readonly site: GoType<Language> };
  findTemplate(name: string, entered: Set<Template>, rendering: Rendering): Template | undefined;
  /** One of Hugo's own shortcodes, by its name. */
  embeddedShortcode?(name: string): Template | undefined;
}

/** One template of a shortcode, a render hook or a layout, with the partials that it calls. */
export interface Run extends Context {
  readonly runtime: Runtime;
  /** Set for a layout or a render hook, which is itself the place of what it has to say. */
  readonly place?: Context["place"];
  readonly scope: Scope;
  readonly session: Session;
  readonly call: Call;
  /** How many runs have led to it, by rendering text that has calls. */
  readonly depth: number;
  readonly types: Runtime["types"];
  /** The files that it has entered, whose `define`s it can use. */
  readonly entered: Set<Template>;
  /** False once it has been given anything but what Hugo would give. Its `errorf` then proves nothing. */
  isFaithful: boolean;
}

/** Rendering is synchronous, so there is one. Methods find it here, and so one object serves every try. */
let current: Run | undefined;
const sessions = new WeakMap<Rendering, Session>();

export function running(): Run {
  return current!;
}

/** The run whose template has caused the one that is about to start. */
export function outerRun(): Run | undefined {
  return current;
}

export function during<T>(run: Run, work: () => T): T {
  const outer = current;
  current = run;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function sessionOf(rendering: Rendering): Session {
  return remember(sessions, rendering, () => new Session());
}

export function setSession(rendering: Rendering, session: Session): void {
  sessions.set(rendering, session);
}

/** Does work whose templates leave nothing for those of the page. */
export function inOutline<T>(work: () => T): T {
  const { scope: { rendering }, session } = running();
  sessions.set(rendering, new Session(true));
  try {
    return work();
  } finally {
    sessions.set(rendering, session);
  }
}

export function ask<Args extends string[], Answer>(query: Query<Args, Answer>, ...args: Args): Answer {
  return running().scope.rendering.ask(query, ...args);
}

/** Gives a value in place of the one that Hugo would. */
export function standIn<T>(value: T): T {
  running().isFaithful = false;
  return value;
}

/** That of a page or a site, in which layouts that are not run might have left things. */
export function sharedStore(owner: object): GoObject {
  const { session, scope } = running();
  return scope.page.language.settings.goLayouts ? session.storeOf(owner) : standIn(session.storeOf(owner));
}

/** Fails a call that would work in Hugo. */
export function refuse(reason: string): never {
  throw standIn(new CallError(reason));
}

/** Tells the user something at the call, once however many calls say the same. */
export function remark(message: string): void {
  const { scope: { rendering, file }, call: { name, line }, place } = running();
  if (place) rendering.diagnostics.push({ severity: "warning", ...place, message });
  else rendering.faults.push({ message, name, call: { file, line } });
}
