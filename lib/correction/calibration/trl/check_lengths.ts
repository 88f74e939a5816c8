// Whether the lengths that the user gave agree with the phases that were measured.
import { SPEED_OF_LIGHT } from "../../../analysis/distance.ts";
import { FULL_TURN } from "../../../matrix/polar.ts";
import { mean, median, rootMeanSquare } from "../../../matrix/statistics.ts";
import { rangeError } from "../../../messages/errors.ts";
import { formatNumber, formatSi } from "../../../messages/format.ts";
import { warn, type WarningOptions } from "../../../messages/warnings.ts";
import { ESTIMATE_FACTOR, lagsByContinuity, lagsByLength, type SolvedLine } from "./line_propagation.ts";

/** The range of √ε_eff, from a waveguide near its cutoff to a slow-wave line. */
const LEAST_INDEX = 0.1;
const MOST_INDEX = 50;
/** A line's phase may miss by this share, since probes do not land exactly, */
const MOST_RELATIVE_MISFIT = 0.15;
/** but never by more than 20° RMS, */
const MOST_MISFIT = FULL_TURN / 18;
/** and 2° RMS is always allowed for noise. */
const NOISE_MISFIT = FULL_TURN / 180;

const isPossible = (index: number): boolean => index > LEAST_INDEX && index < MOST_INDEX;
const formatLength = (metres: number): string => formatSi(metres, "m", 3);

/** βℓ by line and point. It refuses lengths that no one γ explains, or that give an impossible one. */
export function checkedLags(
  frequencies: readonly number[],
  lines: readonly SolvedLine[],
  estimate?: number,
): number[][] {
  const indicesOf = (lags: number[][]) => lines.map((line, place) => indexOf(frequencies, line, lags[place]));
  const fitsLengths = (lags: number[][]) => indicesOf(lags).every(isPossible) && areInProportion(lines, lags);

  const byContinuity = lines.map((line) => lagsByContinuity(frequencies, line, estimate));
  if (fitsLengths(byContinuity)) return byContinuity;
  const byLength = lagsByLength(frequencies, lines, estimate);
  if (byLength && fitsLengths(byLength)) return byLength;

  const indices = indicesOf(byContinuity);
  const impossible = indices.findIndex((index) => !isPossible(index));
  if (impossible >= 0) throw impossibleLength(lines[impossible], indices[impossible]);
  throw inconsistentLength(lines, indices, estimate);
}

/** Warns if the lines' ε_eff is far from the estimate. With one line, nothing else can show a wrong length. */
export function warnOfPermittivity(
  frequencies: readonly number[],
  line: SolvedLine,
  lags: readonly number[],
  estimate: number,
  options: WarningOptions,
): void {
  const found = indexOf(frequencies, line, lags) ** 2;
  if (found < estimate * ESTIMATE_FACTOR && found > estimate / ESTIMATE_FACTOR) return;
  warn(
    options,
    "unexpected-permittivity",
    `With a length of ${formatLength(line.length)}, ${line.name} has a permittivity of ${formatNumber(found, 3)}, ` +
      `but the estimate is ${formatNumber(estimate, 3)}. Check both. ` +
      "A wrong length spoils lineParameters, but not the correction.",
  );
}

/** The mean √ε_eff that the line has if its length is right. */
function indexOf(frequencies: readonly number[], { length }: SolvedLine, lags: readonly number[]): number {
  return mean(lags) * SPEED_OF_LIGHT / (FULL_TURN * mean(frequencies) * length);
}

function areInProportion(lines: readonly SolvedLine[], lags: readonly number[][]): boolean {
  const sizes = lines.map(({ length }) => Math.abs(length));
  const longest = sizes.indexOf(Math.max(...sizes));
  return lines.every(({ length }, place) => {
    const expected = lags[longest].map((lag) => lag * length / lines[longest].length);
    const misfit = rootMeanSquare(lags[place].map((lag, point) => lag - expected[point]));
    const allowed = Math.min(MOST_MISFIT, MOST_RELATIVE_MISFIT * rootMeanSquare(expected));
    return misfit <= Math.max(NOISE_MISFIT, allowed);
  });
}

function impossibleLength({ name, length }: SolvedLine, index: number): RangeError {
  const lengthInAir = formatLength(Math.abs(index * length));
  if (index * length < 0 && length > 0) {
    return rangeError(
      "wrong-length",
      `The standard ${name} is shorter than the thru, by as much as ${lengthInAir} of air, but its length is ` +
        `${formatLength(length)}; check that the two are not swapped, or give a negative length`,
    );
  }
  return rangeError(
    "wrong-length",
    `The length of ${name} is given as ${formatNumber(length)} m, but it delays like ${lengthInAir} of air; ` +
      "give the length beyond the thru in metres, not in mm or µm (1 mm is 1e-3), and check the file",
  );
}

function inconsistentLength(lines: readonly SolvedLine[], indices: number[], estimate?: number): RangeError {
  const usual = median(estimate === undefined ? indices : [...indices, Math.sqrt(estimate)]);
  const distances = indices.map((index) => Math.abs(Math.log(index / usual)));
  const worst = lines[distances.indexOf(Math.max(...distances))];
  const permittivities = lines.map(({ name }, place) => `${formatNumber(indices[place] ** 2, 3)} for ${name}`);
  return rangeError(
    "wrong-length",
    `The length of ${worst.name}, ${formatLength(worst.length)}, does not fit the other lines: ` +
      `the lengths give a permittivity of ${permittivities.join(", ")}; ` +
      "give each file its own length, less that of the thru",
  );
}
