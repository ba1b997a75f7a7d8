/** Hugo's rules for calls: what a template gets as its inner text, and what becomes of what it writes. */
import { piecesOf } from "../../markdown/passage.ts";
import type { Call, Piece } from "../../markdown/shortcodes/calls.ts";
import type { WrittenMarkdown } from "../../markdown/shortcodes/written.ts";
import type { ShortcodeTemplates } from "../../render/jobs/hooks.ts";
import type { Scope } from "../../render/jobs/rendering.ts";
import { readingOf } from "../../render/prose/documents.ts";
import { once, remember } from "../../text/memo.ts";
import { TemplateError } from "./go/template/errors.ts";
import { parseTemplate } from "./go/template/parse.ts";
import type { Template } from "./go/template/syntax.ts";
import { isMember, type Surroundings, templatesFor } from "./lookup.ts";
import { isValue, renderMarkdown, renderValue } from "./markup.ts";
import { type Invocation, shortcodeObject } from "./objects/shortcode.ts";
import { type Runtime, sessionOf } from "./run.ts";
import { runTemplate } from "./run_template.ts";
import { indexOf, load, type Loaded, type ShortcodeFile } from "./template_files.ts";
import { withoutTheme } from "./theme_markup.ts";

/** A call's text, with those within it answered. */
interface Inner {
  readonly text: string;
  /** The words of the held calls without which the text has lost its point. */
  readonly needed: readonly string[];
}

const INLINE = /\.inline$/i;
const TAG = /<[a-z!/]/i;

/** Runs the Go shortcodes of one text. */
export class Shortcodes implements ShortcodeTemplates {
  firstLine?: number;
  readonly #scope: Scope;
  readonly #files: ReadonlyMap<string, readonly ShortcodeFile[]>;
  readonly #invocations = new Map<Call, Invocation>();

  constructor(scope: Scope, readonly runtime: Runtime) {
    this.#scope = scope;
    this.#files = indexOf(scope.rendering.renderer.site.project).shortcodes;
  }

  has(name: string): boolean {
    return this.#files.has(name) || this.#embedded(name) !== undefined ||
      (this.#scope.page.language.settings.go.allowsInline && INLINE.test(name));
  }

  apply(pieces: readonly Piece[], file?: string, parent?: Call): readonly (Piece | WrittenMarkdown)[] {
    if (pieces.length === 1) return pieces;
    const scope = file === undefined ? this.#scope : { ...this.#scope, file };
    const { held, isOutline } = sessionOf(scope.rendering);
    const around = parent && this.#invocations.get(parent);
    let ordinal = 0;
    return pieces.map((call): Piece | WrittenMarkdown => {
      if (typeof call === "string") return call;
      const invocation = { call, scope, ordinal: ordinal++, parent: around, inner: "" };
      const sources = this.#sourcesFor(invocation, "page");
      this.#invocations.set(call, invocation);
      if (!sources.length) return call;
      if (isOutline && !call.isMarkdown) return "";
      const run = once(() => this.#run(invocation, sources, false));
      const answered = { ...call, write: () => run() && held.release(run()!.text) };
      this.#invocations.set(answered, invocation);
      if (!call.isMarkdown && !parent) return answered;
      const written = run();
      // In Hugo the call around it would read it as Markdown, in which bare text has a meaning.
      const isMarkdown = written && (call.isMarkdown ? !written.isFirstVersion : !TAG.test(written.text));
      return isMarkdown ? { call, markdown: held.release(indented(written.text, call)) } : answered;
    });
  }

  #embedded(name: string): Template | undefined {
    const isReplaced = this.#scope.rendering.renderer.registry.shortcodeNames.has(name);
    return isReplaced ? undefined : this.runtime.embeddedShortcode?.(name);
  }

  /** Loaders of the templates to try, in order. */
  #sourcesFor({ call, scope }: Invocation, place: Surroundings["place"]): (() => Loaded)[] {
    const name = call.name.toLowerCase();
    if (!this.has(name)) return [];
    const { rendering } = scope;
    const callsIn = (each: Call): Call[] => this.#piecesIn(each).filter((piece) => typeof piece !== "string");
    const sources = INLINE.test(name)
      ? [() => inlineTemplate(call, scope)]
      : templatesFor(call, scope, { callsIn, place }).map(({ file }) => () => load(file, rendering));
    const template = !sources.length && this.#embedded(name);
    if (template) {
      sources.push(() => ({ template, readsInner: true, cooperates: false, isFirstVersion: false }));
    }
    // A text is shared by all formats, unless another format has a template for it.
    if (sources.length || this.#files.get(name)!.some(({ format }) => format)) {
      // Markdown may define a link or hold the summary's divider, and an included file has other lines.
      const line = call.isMarkdown || scope.file !== this.#scope.file ? 0 : call.line;
      this.firstLine = Math.min(line, this.firstLine ?? line);
    }
    return sources;
  }

  #piecesIn({ typedInner, line, innerOffset }: Call): Piece[] {
    const { page, rendering } = this.#scope;
    if (!typedInner?.includes("{{")) return [typedInner ?? ""];
    return piecesOf(typedInner, line + innerOffset, readingOf(page, rendering, this));
  }

  /** What the first template that works writes. Those that fail are reported. */
  #run(
    invocation: Invocation,
    sources: readonly (() => Loaded)[],
    isNested: boolean,
  ): { text: string; isFirstVersion: boolean } | undefined {
    const { call, scope } = invocation;
    let inner: Inner | undefined;
    for (const source of sources) {
      try {
        const { template, readsInner, cooperates, isFirstVersion } = source();
        const fail = (reason: string) => new TemplateError(reason, template.file, 1);
        if (!readsInner && call.inner?.trim() && !INLINE.test(call.name)) {
          throw fail("it has no .Inner, and the call has text between its tags");
        }
        inner ??= readsInner
          ? this.#innerOf(invocation, cooperates ? "pair" : "template")
          : { text: "", needed: [] };
        const isRendered = call.isMarkdown && (isNested || isFirstVersion) && inner.text !== "";
        invocation.inner = isRendered
          ? renderMarkdown(inner.text, inner.text.includes("\n") ? "block" : "inline", call, scope, false)
          : inner.text;
        const text = runTemplate(template, shortcodeObject(invocation), {
          runtime: this.runtime,
          call,
          scope,
        });
        if (cooperates && !inner.needed.every((word) => text.includes(word))) {
          throw fail("it needs the templates of the calls within it, and one is missing or has failed");
        }
        if (cooperates && !isNested && invocation.parent && isMember(call, this.#scope) && !text.trim()) {
          throw fail("it needs the template of the call around it, which is missing or has failed");
        }
        return { text: scope.page.language.settings.goLayouts ? text : withoutTheme(text), isFirstVersion };
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        const { file, line, message } = error;
        const place = { file: scope.file, line: call.line };
        scope.rendering.faults.push({ file, line, message, name: call.name, call: place });
        sessionOf(scope.rendering).isFaithful = false;
      }
    }
  }

  #innerOf(parent: Invocation, place: Surroundings["place"]): Inner {
    const { scope } = parent;
    const needed: string[] = [];
    let ordinal = 0;
    const texts = this.#piecesIn(parent.call).map((call) => {
      if (typeof call === "string") return call;
      const invocation = { call, scope, ordinal: ordinal++, parent, inner: "" };
      const sources = this.#sourcesFor(invocation, place);
      const written = this.#run(invocation, sources, true);
      if (written) return indented(written.text, call);
      if (isValue(call) && !sources.length) return renderValue(call, scope);
      this.#invocations.set(call, invocation);
      const session = sessionOf(scope.rendering);
      const word = session.held.hold(call);
      session.isFaithful = false;
      if (sources.length || isMember(call, this.#scope)) needed.push(word);
      return word;
    });
    return { text: texts.join(""), needed };
  }
}

/** What a call without inner text writes stays in the list item that the call stands in. */
function indented(text: string, { indent, typedInner }: Call): string {
  return indent && !typedInner ? text.replace(/\n(?!$)/g, `\n${indent}`) : text;
}

/** The text of an inline shortcode is its template, which later calls in the page may use again. */
function inlineTemplate({ name, typedInner, line, innerOffset }: Call, scope: Scope): Loaded {
  const file = scope.file ?? "";
  const defined = remember(sessionOf(scope.rendering).inline, scope.page, () => new Map());
  if (typedInner !== undefined) {
    defined.set(name, parseTemplate(typedInner, { file, escapes: false, line: line + innerOffset }));
  }
  const template = defined.get(name);
  if (!template) throw new TemplateError("the page has no earlier definition of it", file, line);
  return { template, readsInner: false, cooperates: false, isFirstVersion: false };
}
