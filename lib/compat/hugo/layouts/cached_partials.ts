/**
 * `partialCached`. Hugo gives all pages the result for whichever came first. Here each gets the result for its own
 * context, and that is worked out once for all whose context makes no difference.
 */
import { homeOf } from "../../../site/lookup.ts";
import { remember } from "../../../text/memo.ts";
import { identityOf } from "../go/functions/compare.ts";
import { toText } from "../go/template/convert.ts";
import { GoObject, type GoType, isDict, isList, type Value } from "../go/template/values.ts";
import { pageOf } from "../objects/wrappers.ts";
import { type Run, running } from "../run.ts";
import { includePartial } from "./mixing.ts";
import { LAYOUT_PAGE } from "./page.ts";
import { inLayout } from "./run_layout.ts";
import { refuseSharing, shared } from "./shared_work.ts";

const OF_SITE = ["Lang", "Language", "Site", "Sites"];
/** Past these, telling one context from another may cost more than the partial does. */
const MOST_KEYS = 12, MOST_DEPTH = 2;

/** A page of which a partial may learn only its site. Most cached partials are passed one for no more than that. */
const ANY_PAGE: GoType<null> = {
  name: LAYOUT_PAGE.name,
  methods: {
    ...Object.fromEntries(
      Object.keys(LAYOUT_PAGE.methods).map((name) => [
        name,
        OF_SITE.includes(name) ? () => LAYOUT_PAGE.methods[name](running().scope.page) : refuseSharing,
      ]),
    ),
    IsZero: () => false,
    Page: () => anyPage,
  },
  underlying: refuseSharing,
  compare: refuseSharing,
  standsFor: refuseSharing,
};
const anyPage: GoObject = GoObject.of(ANY_PAGE, null);

export function includeCached(this: Run, name: Value, dot: Value, ...variants: Value[]): Value {
  const key = `${toText(name)}\0${identityOf(variants)}`;
  return remember(this.session.partials, key, () => {
    const { page } = this.scope;
    const isHere = (value: Value): boolean => value !== anyPage && pageOf(value) === page;
    const general = isHere(dot)
      ? anyPage
      : isDict(dot) && isSmall(dot) && Object.values(dot).some(isHere)
      ? Object.fromEntries(Object.entries(dot).map(([key, value]) => [key, isHere(value) ? anyPage : value]))
      : undefined;
    const done = (general && sharedResult(name, general, key, this)) ?? sharedResult(name, dot, key, this);
    return done ? done.result : includePartial(name, dot);
  });
}

function sharedResult(name: Value, dot: Value, key: string, run: Run): { result: Value } | undefined {
  const { runtime, scope: { rendering, page: { language } }, entered } = run;
  const page = homeOf(rendering.renderer.site, language.code), { format } = rendering;
  const [caller] = entered;
  return shared<Value>({
    key: `partial ${language.code} ${format.name} ${key}\0${signatureOf(dot)}`,
    page,
    isPageless: true,
    format,
    valueOf: (result) => result,
    make(rendering) {
      if (!isSteady(dot)) refuseSharing();
      const start = { ...caller, definitions: new Map() };
      return inLayout(start, { runtime, scope: { rendering, page } }, () => includePartial(name, dot));
    },
  }, rendering);
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

/** The same for two contexts that no template could tell apart. */
function signatureOf(value: Value, depth = 0): string {
  if (typeof value !== "object" || value === null) return `${typeof value} ${JSON.stringify(value)}`;
  const serialOf = (object: object): string => `#${remember(serials, object, () => ++lastSerial)}`;
  if (value instanceof GoObject) {
    return typeof value.self === "object" && value.self
      ? value.type.name + serialOf(value.self)
      : serialOf(value);
  }
  if (!(isList(value) || isDict(value)) || depth > MOST_DEPTH || !isSmall(value)) return serialOf(value);
  const entries = Object.entries(value).map(([key, item]) =>
    JSON.stringify(key) + signatureOf(item, depth + 1)
  );
  return isList(value) ? `[${entries}]` : `{${entries}}`;
}

function isSmall(value: object): boolean {
  return Object.keys(value).length <= MOST_KEYS;
}

/** Whether it holds nothing that a template could change, or that belongs to one call. */
function isSteady(value: Value): boolean {
  if (value instanceof GoObject) return !/Scratch|Shortcode|Pager/.test(value.type.name);
  if (isDict(value) && !Object.getPrototypeOf(value)) return false;
  return !(isList(value) || isDict(value)) || Object.values(value).every(isSteady);
}
