const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P"];
const NO_PREFIX = PREFIXES.indexOf("");
const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

/** At most `digits` significant digits, with an exponent only for very large and very small numbers. */
export function formatNumber(value: number, digits = 6): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const needsExponent = size < 1e-4 || size >= 1e7;
  return needsExponent ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

/** A quantity with an SI prefix: `2.4 GHz`. */
export function formatSi(value: number, unit: string, digits = 6): string {
  if (!Number.isFinite(value) || value === 0) return `${value} ${unit}`.trim();
  // The exponent is taken after rounding, so that 999.9999 MHz becomes 1 GHz.
  const [, exponent] = value.toExponential(digits - 1).split("e");
  const thousands = Math.floor(Number(exponent) / 3);
  const prefix = PREFIXES[NO_PREFIX + thousands];
  if (prefix === undefined || unit === "") return `${formatNumber(value, digits)} ${unit}`.trim();
  return `${formatNumber(value / 1000 ** thousands, digits)} ${prefix}${unit}`;
}

export const formatHertz = (frequency: number): string => formatSi(frequency, "Hz", 10);

/** `1 MHz to 2 GHz`, or the one frequency. */
export function formatRange(frequencies: ArrayLike<number>): string {
  const first = frequencies[0];
  const last = frequencies[frequencies.length - 1];
  return first === last ? formatHertz(first) : `${formatHertz(first)} to ${formatHertz(last)}`;
}

/** `1 port`, `2,001 points`; the same in every locale. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  const withCommas = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${withCommas} ${count === 1 ? noun : nouns}`;
}

/** The first few items, and how many more there are. */
export function formatList<T>(items: readonly T[], format: (item: T) => string = String, most = 6): string {
  const shown = items.slice(0, most).map((item) => format(item)).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

/** A size in decimal units: `68 MB`. */
export const formatBytes = (bytes: number): string => formatSi(bytes, "B", 3);

/** `50 − j12.5`. A part that is only the rounding error of the other is left out. */
export function formatComplex({ re, im }: { re: number; im: number }, digits: number): string {
  const negligible = 1e-9 * Math.hypot(re, im);
  const real = formatNumber(Math.abs(re) < negligible ? 0 : re, digits).replace(/^-/, "−");
  const showsImaginary = Math.abs(im) > negligible;
  if (!showsImaginary) return real;
  const sign = im < 0 ? "−" : "+";
  return `${real} ${sign} j${formatNumber(Math.abs(im), digits)}`;
}

/** Matrix indices from 0, as a subscript that counts from 1. */
export function subscript(...indices: readonly number[]): string {
  const digits = indices.map((index) => index + 1).join("");
  return digits.replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)]);
}
