// A real short and open are not exactly opposite. So if they are swapped, even a perfect port shows a source match c,
// and a real one shows about c − M. The true M turns with the cable's delay, and has nothing in common with c.
import { abs2, conj, mul, pairAt, pairsOf, sub, times } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { phaseSteps } from "../../matrix/phase_steps.ts";
import { type PortStandards, solvePortTerms } from "./port_terms.ts";

/** The sweep is cut into this many bands, whose scatter gives the uncertainty. */
const BANDS = 8;
const LARGEST_UNCERTAINTY = 0.2;
const TOLERANCE = 0.35;

/** A source match that turns less than this, in radians, could be like c by chance. */
const LEAST_TURNING = 8 * Math.PI;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Tells from the kit's definitions whether the short and the open are swapped. An ideal kit gives "unknown". */
export function orderByKit(
  frequencies: Float64Array,
  sourceMatch: Float64Array,
  truths: PortStandards<Float64Array>,
): "right" | "swapped" | "unknown" {
  const points = frequencies.length;
  const swapped = solvePortTerms({ ...truths, short: truths.open, open: truths.short }, truths);
  const imprint = indices(points).map((point) => pairAt(swapped.sourceMatch, point));
  const bands = indices(BANDS).map(() => ({ overlap: 0, power: 0 }));
  for (const [point, value] of imprint.entries()) {
    const band = bands[Math.floor(BANDS * point / points)];
    band.overlap += mul(conj(value), pairAt(sourceMatch, point)).re;
    band.power += abs2(value);
  }

  // How much of c the source match holds, by least squares: 0 if the order is right, and 1 if it is swapped.
  const totalPower = sum(bands.map(({ power }) => power));
  const share = sum(bands.map(({ overlap }) => overlap)) / totalPower;
  const uncertainty = Math.hypot(...bands.map(({ overlap, power }) => overlap - share * power)) / totalPower;
  const rest = pairsOf(points, (point) => sub(pairAt(sourceMatch, point), times(imprint[point], share)));
  const turning = sum(Array.from(phaseSteps(frequencies, rest), Math.abs));

  const isClear = uncertainty < LARGEST_UNCERTAINTY && turning > LEAST_TURNING;
  if (isClear && Math.abs(share) < TOLERANCE) return "right";
  if (isClear && Math.abs(share - 1) < TOLERANCE) return "swapped";
  return "unknown";
}
