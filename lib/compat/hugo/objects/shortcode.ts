/** What the dot is at the top of a shortcode's template. */
import type { Call } from "../../../markdown/shortcodes/calls.ts";
import type { Scope } from "../../../render/jobs/rendering.ts";
import { referTo } from "../functions/urls.ts";
import { toInt } from "../go/template/convert.ts";
import {
  float,
  GoObject,
  type GoType,
  numberOf,
  safeHTML,
  textOf,
  type Value,
} from "../go/template/values.ts";
import { running } from "../run.ts";
import { pageObject, siteObject } from "./wrappers.ts";

/** A call in its place. */
export interface Invocation {
  readonly call: Call;
  readonly scope: Scope;
  /** Among the calls of its parent, or of the page. */
  readonly ordinal: number;
  readonly parent?: Invocation;
  /** Empty until the calls within it have been answered. */
  inner: string;
}

const POSITION: GoType<Invocation> = {
  name: "text.Position",
  methods: {
    ColumnNumber: ({ call }) => call.indent.length + 1,
    Filename: ({ scope }) => scope.file ?? "",
    LineNumber: ({ call }) => call.line,
    String: ({ call, scope }) => `"${scope.file}:${call.line}:${call.indent.length + 1}"`,
  },
};

const SHORTCODE: GoType<Invocation> = {
  name: "*hugolib.ShortcodeWithPage",
  methods: {
    Get: ({ call }, key) => argumentOf(call, key),
    Inner: ({ inner }) => safeHTML(inner),
    InnerDeindent: ({ inner, call: { indent } }) =>
      safeHTML(indent ? inner.replace(new RegExp(`^${indent}`, "gm"), "") : inner),
    IsNamedParams: ({ call }) => isNamed(call),
    Name: ({ call }) => call.name,
    Ordinal: ({ ordinal }) => ordinal,
    Page: ({ scope }) => pageObject(scope.page),
    Params: ({ call }) => argumentsOf(call),
    Parent: ({ parent }) => parent && shortcodeObject(parent),
    Position: (self) => GoObject.of(POSITION, self),
    Ref: ({ scope }, target) => referTo(target, scope.page, true),
    RelRef: ({ scope }, target) => referTo(target, scope.page, false),
    Scratch: (self) => running().session.storeOf(self),
    Site: ({ scope }) => siteObject(scope.page.language),
    Store: (self) => running().session.storeOf(self),
  },
};

export function shortcodeObject(invocation: Invocation): GoObject {
  return GoObject.of(SHORTCODE, invocation);
}

function isNamed({ params }: Call): boolean {
  return Object.keys(params).length > 0;
}

function argumentsOf(call: Call): Value {
  const { args, params } = call;
  if (!isNamed(call)) return args.length ? args.map((text, index) => typed(text, index, call)) : undefined;
  return Object.fromEntries(Object.entries(params).map(([key, text]) => [key, typed(text, key, call)]));
}

/** One that is missing is empty if the call has others of its kind, and else nil. */
function argumentOf(call: Call, key: Value): Value {
  const { args, params } = call;
  if (numberOf(key) !== undefined) {
    return args.length ? typed(args[toInt(key)] ?? "", toInt(key), call) : undefined;
  }
  const name = textOf(key) ?? "";
  if (Object.hasOwn(params, name)) return typed(params[name], name, call);
  return isNamed(call) ? "" : undefined;
}

/** Without quotes, an argument may be a switch or a number. */
function typed(text: string, key: number | string, { unquoted }: Call): Value {
  if (!unquoted.includes(key)) return text;
  if (text === "true" || text === "false") return text === "true";
  // A longer one, such as the id of a post, would lose digits.
  if (/^[-+]?\d+$/.test(text)) return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  return /^[-+]?\d*\.\d+$/.test(text) ? float(Number(text)) : text;
}
