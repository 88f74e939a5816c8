/** Outside these powers of ten, a number is written with an exponent. */
const LOWEST_PLAIN_EXPONENT = -9;
const HIGHEST_PLAIN_EXPONENT = 20;

/** Spells `hertz` / 10^shift. It moves the decimal point, because a division could round. */
export function shiftedDecimal(hertz: number, shift: number): string {
  if (shift === 0 || hertz === 0) return String(hertz);
  const [mantissa, power] = hertz.toExponential().split("e");
  const exponent = Number(power) - shift;
  if (exponent < LOWEST_PLAIN_EXPONENT || exponent > HIGHEST_PLAIN_EXPONENT) return `${mantissa}e${exponent}`;

  const digits = mantissa.replace(".", "");
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  const wholeDigits = exponent + 1;
  if (digits.length <= wholeDigits) return digits.padEnd(wholeDigits, "0");
  return `${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
}
