/** Numbers as a language writes them. */
import type { Context, Namespace } from "../template/context.ts";
import { cannotConvert, toFloat, toInt, toText } from "../template/convert.ts";
import type { Value } from "../template/values.ts";
import { roundHalfAway } from "./math.ts";

const MOST_PLACES = 20;

export const LANG: Namespace = {
  FormatAccounting(places, currency, number) {
    return format(this, places, toFloat(number), { ...money(currency), currencySign: "accounting" });
  },
  FormatCurrency(places, currency, number) {
    return format(this, places, toFloat(number), money(currency));
  },
  FormatNumber(places, number) {
    return format(this, places, toFloat(number));
  },
  FormatNumberCustom: formatCustom,
  FormatPercent(places, number) {
    return format(this, places, toFloat(number), { style: "unit", unit: "percent" });
  },
  NumFmt: formatCustom,
};

function toPlaces(value: Value): number {
  const places = toInt(value);
  if (places < 0 || places > MOST_PLACES) throw cannotConvert(String(places), `from 0 to ${MOST_PLACES}`);
  return places;
}

function money(currency: Value): Intl.NumberFormatOptions {
  if (!/^[a-z]{3}$/i.test(toText(currency))) throw cannotConvert(currency, "the code of a currency");
  return { style: "currency", currency: toText(currency) };
}

function format(
  { locale }: Context,
  precision: Value,
  number: number,
  options?: Intl.NumberFormatOptions,
): string {
  const places = toPlaces(precision);
  const text = number.toLocaleString(locale, {
    ...options,
    minimumFractionDigits: Math.max(places, options?.currency ? 2 : 0),
    maximumFractionDigits: Math.max(places, options?.currency ? 2 : 0),
    roundingMode: "halfEven",
    useGrouping: "always",
  });
  // `Intl` parts a sign of letters from the digits even in a language that writes "€1", and Hugo does not.
  const isClose = options?.currency &&
    /€\d/.test((1).toLocaleString(locale, { ...options, currency: "EUR" }));
  return isClose ? text.replace(/\u00a0(?=\d)/, "") : text;
}

/** @param marks The minus sign, the decimal mark and the mark between thousands. */
function formatCustom(
  precision: Value,
  value: Value,
  marks: Value = "- . ,",
  separator: Value = " ",
): string {
  const places = toPlaces(precision), number = toFloat(value), scale = 10 ** places;
  const [minus, point = "", group = ""] = toText(marks).split(toText(separator));
  const [whole, fraction] = (roundHalfAway(Math.abs(number) * scale) / scale).toFixed(places).split(".");
  return (number < 0 ? minus : "") + whole.split(/\B(?=(?:\d{3})+$)/).join(group) +
    (fraction ? point + fraction : "");
}
