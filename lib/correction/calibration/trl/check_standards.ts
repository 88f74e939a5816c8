// Whether the thru, the lines and the reflect are what they are said to be.
import { abs, type Complex, magnitudes } from "../../../matrix/complex.ts";
import { toDecibels } from "../../../matrix/polar.ts";
import { median } from "../../../matrix/statistics.ts";
import { rangeError } from "../../../messages/errors.ts";
import { formatHertz, formatNumber } from "../../../messages/format.ts";
import { readingOf, type Standard } from "../standards.ts";

/** The thru passes at least this share of what any other standard does. */
const LEAST_THRU_SHARE = 0.1;
/** A line passes at least this share of what the thru does: −40 dB. */
const LEAST_LINE_SHARE = 0.01;
/** The reflect passes at most this share of what the thru does: −14 dB. */
const MOST_REFLECT_SHARE = 0.2;
/** The least |Γ| of a reflect. */
const LEAST_REFLECTION = 0.3;

const formatDecibels = (ratio: number): string => `${formatNumber(toDecibels(ratio), 3)} dB`;

/** Raw levels have no scale, so each standard is compared with the others. */
export function requireRightTransmissions(thru: Standard, reflect: Standard, lines: readonly Standard[]): void {
  for (const standard of [thru, ...lines]) requireBothWays(standard);

  const thruLevel = levelOf(thru);
  const stronger = [...lines, reflect].find((other) => thruLevel < LEAST_THRU_SHARE * levelOf(other));
  if (stronger) throw tooWeak(thru, stronger);

  const weakLine = lines.find((line) => levelOf(line) < LEAST_LINE_SHARE * thruLevel);
  if (weakLine) throw tooWeak(weakLine, thru);

  if (levelOf(reflect) <= MOST_REFLECT_SHARE * thruLevel) return;
  throw rangeError(
    "wrong-standard",
    `The standard ${reflect.name} transmits: its raw S21 is ${formatDecibels(levelOf(reflect))}, and that of ` +
      `${thru.name} is ${formatDecibels(thruLevel)}; give the sweep with a short or an open on both ports`,
  );
}

/** Refuses a reflect that is a load on either port. `squares` are its Γ² at the points that can be trusted. */
export function requireReflection({ name }: Standard, squares: readonly Complex[]): void {
  const reflection = Math.sqrt(median(squares.map(abs)));
  if (reflection >= LEAST_REFLECTION) return;
  throw rangeError(
    "wrong-standard",
    `The standard ${name} hardly reflects: |Γ| is ${formatNumber(reflection, 2)}; ` +
      "give the sweep with the same short or open on both ports",
  );
}

/** The typical raw |S21|. */
function levelOf(standard: Standard): number {
  return median(Array.from(magnitudes(readingOf(standard, 2, 1))));
}

function requireBothWays(standard: Standard): void {
  for (const [toPort, fromPort] of [[2, 1], [1, 2]]) {
    const point = magnitudes(readingOf(standard, toPort, fromPort)).indexOf(0);
    if (point < 0) continue;
    throw rangeError(
      "wrong-standard",
      `The standard ${standard.name} does not transmit: S${toPort}${fromPort} is 0 at ` +
        `${formatHertz(standard.network.frequencies[point])}; check the file, and measure it in both directions`,
    );
  }
}

function tooWeak(weak: Standard, strong: Standard): RangeError {
  return rangeError(
    "wrong-standard",
    `The standard ${weak.name} does not transmit: its raw S21 is ${formatDecibels(levelOf(weak))}, and that of ` +
      `${strong.name} is ${formatDecibels(levelOf(strong))}; check the file and the contacts`,
  );
}
