// Takes over an island that a page was built with. It is bundled with the islands.
import { h, hydrate, options } from "npm:preact@11.3.0";

let base;

// An address gets the base path once, as it did when the page was built.
const withBase = (url) => /^\/(?!\/)/.test(url) && !`${url}/`.startsWith(base) ? base + url.slice(1) : url;
function located(value, name, tag) {
  if (name === "style" && value?.constructor === Object) {
    return Object.fromEntries(Object.entries(value).map(([property, css]) => [property, located(css, name)]));
  }
  if (typeof value !== "string") return value;
  if (name === "style") {
    return value.replace(/(url\(["']?)([^"')]+)/g, (_, start, url) => start + withBase(url));
  }
  if (/srcset$/i.test(name)) return value.replace(/[^\s,]\S*/g, withBase);
  return /^(src|poster|(xlink:?)?href)$/i.test(name) || (name === "data" && tag === "object")
    ? withBase(value)
    : value;
}
const previous = options.vnode;
options.vnode = (vnode) => {
  const { type, props } = vnode;
  if (base && typeof type === "string") {
    for (const name in props) props[name] = located(props[name], name, type);
  }
  previous?.(vnode);
};

// Has `useId` give what it gave in the build. lib/plugins/islands/root.ts has its twin.
function Root({ idPrefix, children }) {
  this.__m ??= [idPrefix, 0];
  return children;
}

// In the build, front matter also answers to its keys in lower case.
function withLowerKeys(_, value) {
  for (const key of value?.constructor === Object ? Object.keys(value) : []) {
    const lower = key.toLowerCase();
    if (!(lower in value)) Object.defineProperty(value, lower, { value: value[key], writable: true });
  }
  return value;
}

export function hydrateIsland(exports, island, markup) {
  const { export: exported = "default", props, id } = island.dataset;
  base ??= island.dataset.base;
  const slot = markup !== undefined &&
    { children: h("gossamer-slot", { dangerouslySetInnerHTML: { __html: markup } }) };
  const element = h(exports[exported], { ...JSON.parse(props, withLowerKeys), ...slot });
  hydrate(h(Root, { idPrefix: id }, element), island);
}
