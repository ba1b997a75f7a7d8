/** Numbers as Go's `strconv` writes them. */

const MOST_DIGITS = 100;

/** As few digits as tell it from every other number, and no exponent. */
export function plainDecimal(number: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? "NaN" : number > 0 ? "+Inf" : "-Inf";
  // The largest `int` has no double of its own.
  if (number === 2 ** 63) return "9223372036854775807";
  const text = String(number);
  if (!text.includes("e")) return text;
  const [mantissa, exponent] = Math.abs(number).toExponential().split("e");
  const digits = mantissa.replace(".", ""), sign = number < 0 ? "-" : "";
  return sign +
    (+exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : digits.padEnd(+exponent + 1, "0"));
}

/** For a finite number that is not negative, by the verb `e`, `f` or `g`. */
export function formatFloat(size: number, verb: string, precision?: number): string {
  if (verb === "f") return fixed(size, precision ?? 6);
  if (verb === "e") return scientific(size, precision ?? 6);
  const rounded = precision === undefined ? size : Number(scientific(size, Math.max(precision - 1, 0)));
  const exponent = Number(rounded.toExponential().split("e")[1]);
  const isPlain = exponent >= -4 && exponent < (precision === undefined ? 6 : precision || 1);
  return isPlain ? plainDecimal(rounded) : scientific(rounded);
}

function fixed(size: number, precision: number): string {
  const places = Math.min(precision, MOST_DIGITS);
  if (size >= 1e21) return BigInt(size) + (precision ? ".".padEnd(precision + 1, "0") : "");
  return (evenTie(size.toFixed(MOST_DIGITS), places) ?? size.toFixed(places)) +
    "0".repeat(precision - places);
}

function scientific(size: number, precision?: number): string {
  const places = precision && Math.min(precision, MOST_DIGITS);
  const [exact, exponent] = size.toExponential(MOST_DIGITS).split("e");
  const tie = places === undefined ? undefined : evenTie(exact, places);
  return (tie ? `${tie}e${exponent}` : size.toExponential(places)).replace(/(?<=e[+-])(?=\d$)/, "0");
}

/** Go rounds an exact half to the even digit, and JavaScript upwards. This is Go's result where they differ. */
function evenTie(exact: string, places: number): string | undefined {
  const cut = exact.indexOf(".") + 1 + places;
  const kept = exact.slice(0, cut).replace(/\.$/, "");
  return /^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : undefined;
}
