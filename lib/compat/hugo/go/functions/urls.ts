import { anchorOf } from "../../../../markdown/heading_ids.ts";
import { splitURL } from "../../../../text/urls.ts";
import type { Namespace } from "../template/context.ts";
import { cannotConvert, toText } from "../template/convert.ts";
import { GoObject, type GoType } from "../template/values.ts";
import { cleanPath, textsOf } from "./path.ts";
import { encodeQuery, escapeExcept, escapePath, unescape } from "./url_escapes.ts";

/** Go's `url.URL`, which unlike JavaScript's may be relative and is kept as it was typed. */
interface Address {
  readonly scheme: string;
  /** What follows the scheme when that is no path, as in `mailto:`. */
  readonly opaque: string;
  /** With its `//`, user and port. */
  readonly authority: string;
  /** With its escapes. */
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

export const URLS: Namespace = {
  Anchorize: (text) => anchorOf(toText(text), "github"),
  JoinPath(...parts) {
    if (!parts.length) return "";
    const [base = "", ...rest] = textsOf(parts);
    return showAddress(joinPath(parseAddress(base), rest)) || "/";
  },
  Parse: (text) => GoObject.of(ADDRESS, parseAddress(toText(text))),
  PathEscape: (text) => escapeExcept("$&+=:@", toText(text)),
  PathUnescape: (text) => unescape(toText(text)),
  URLize: (text) => showAddress(parseAddress(sanitize(toText(text)).toLowerCase())),
};

const QUERY: GoType<URLSearchParams> = {
  name: "url.Values",
  underlying: (query) => Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)])),
  methods: {
    Add: (query, key, value) => query.append(toText(key), toText(value)) ?? "",
    Del: (query, key) => query.delete(toText(key)) ?? "",
    Encode: (query) => encodeQuery([...query]),
    Get: (query, key) => query.get(toText(key)) ?? "",
    Has: (query, key) => query.has(toText(key)),
    Set: (query, key, value) => query.set(toText(key), toText(value)) ?? "",
  },
};

const ADDRESS: GoType<Address> = {
  name: "*url.URL",
  methods: {
    EscapedFragment: ({ fragment }) => fragment,
    EscapedPath: ({ path }) => path,
    Fragment: ({ fragment }) => unescape(fragment),
    Host: hostOf,
    Hostname: (address) => hostOf(address).replace(/:\d*$/, "").replace(/^\[(.*)\]$/, "$1"),
    IsAbs: ({ scheme }) => scheme !== "",
    JoinPath: (address, ...parts) => GoObject.of(ADDRESS, joinPath(address, textsOf(parts))),
    Opaque: ({ opaque }) => opaque,
    Parse: (address, other) => GoObject.of(ADDRESS, resolve(address, parseAddress(toText(other)))),
    Path: ({ path }) => unescape(path),
    Port: (address) => /:(\d*)$/.exec(hostOf(address))?.[1] ?? "",
    Query: ({ query }) => GoObject.of(QUERY, new URLSearchParams(query)),
    RawPath: ({ path }) => escapePath(unescape(path)) === path ? "" : path,
    RawQuery: ({ query }) => query,
    RequestURI: ({ opaque, path, query }) => (opaque || path || "/") + (query && `?${query}`),
    ResolveReference: (address, other) => GoObject.of(ADDRESS, resolve(address, parseAddress(toText(other)))),
    Scheme: ({ scheme }) => scheme,
    String: showAddress,
    User: ({ authority }) => /^\/\/(.*)@/.exec(authority)?.[1],
  },
};

function parseAddress(typed: string): Address {
  const { path: start, query, fragment } = splitURL(typed);
  const [, scheme = "", authority = "", rest] = /^(?:([a-z][a-z\d+.-]*):)?(\/\/[^/]*)?([^]*)$/i.exec(start)!;
  const isOpaque = Boolean(scheme) && !authority && !rest.startsWith("/");
  if (
    /\p{Cc}/u.test(start + query) || authority.includes(" ") ||
    (!scheme && !authority && /^[^/]*:/.test(rest))
  ) {
    throw cannotConvert(typed, "a URL");
  }
  return {
    scheme: scheme.toLowerCase(),
    opaque: isOpaque ? rest : "",
    authority,
    path: isOpaque ? "" : withEscapes(rest, escapePath),
    query,
    fragment: withEscapes(fragment, (text) => escapeExcept("$&+,/:;=?@!()*", text)),
  };
}

/** What is validly escaped already stays as it was typed. */
function withEscapes(typed: string, escape: (text: string) => string): string {
  const text = unescape(typed);
  return /^[\w.~!$&'()*+,;=:@[\]%/?-]*$/.test(typed) ? typed : escape(text);
}

function showAddress({ scheme, opaque, authority, path, query, fragment }: Address): string {
  return (scheme && `${scheme}:`) + opaque + authority + path + (query && `?${query}`) +
    (fragment && `#${fragment}`);
}

function hostOf({ authority }: Address): string {
  return authority.replace(/^\/\/(.*@)?/, "");
}

function joinPath(address: Address, parts: readonly string[]): Address {
  const all = [address.path, ...parts], joined = cleanPath(`/${all.join("/")}`);
  const whole = all.at(-1)!.endsWith("/") && joined !== "/" ? `${joined}/` : joined;
  const isRooted = address.path.startsWith("/") || (address.authority && whole !== "/");
  return { ...address, path: withEscapes(isRooted ? whole : whole.slice(1), escapePath) };
}

function resolve(base: Address, other: Address): Address {
  if (other.scheme || other.authority) return { ...other, scheme: other.scheme || base.scheme };
  if (!other.path) return { ...base, query: other.query || base.query, fragment: other.fragment };
  const start = other.path.startsWith("/") ? "/" : `/${base.path.slice(0, base.path.lastIndexOf("/") + 1)}`;
  const end = other.path.replace(/(?<=(^|\/)\.\.?)$/, "/");
  return joinPath({ ...other, scheme: base.scheme, authority: base.authority, path: start }, [end]);
}

/** Spaces become one hyphen, and what has no place in a path is dropped. */
function sanitize(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]/giu, "").trim()
    .replace(/[\s-]+/g, (run) => run.replace(/\s/g, "") || "-");
}
