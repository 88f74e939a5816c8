import { largestSingularValue } from "../matrix/largest_singular_value.ts";
import type { Matrix } from "../matrix/matrix.ts";
import { formatNumber } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { QUIET, scattering } from "../network/convert.ts";
import { matrixAt } from "../network/network.ts";
import { formatBands } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";

/** A gain of up to this, about 0.09 dB, is taken for the noise of a measurement. */
const MOST_PASSIVE_GAIN = 1.01;

/**
 * Warns, with the frequencies, if a result has gain though none of its inputs has. The networks may be of any kind.
 *
 * @param remedy One or more whole sentences, which end the warning.
 */
export function warnIfNotPassive(
  result: Network,
  inputs: readonly Network[],
  remedy: string,
  options: WarningOptions,
): void {
  const gains = activeGains(result);
  if (gains.size === 0 || inputs.some((input) => activeGains(input).size > 0)) return;
  const largest = [...gains.values()].reduce((most, gain) => Math.max(most, gain));
  const message = `The result is not passive at ${formatBands(result.frequencies, [...gains.keys()])}, ` +
    `though the data was: its largest singular value is ${formatNumber(largest, 3)}. ${remedy}`;
  warn(options, "not-passive", message);
}

/** The largest singular value of S, by point, for those points at which the network is not passive. */
function activeGains(network: Network): Map<number, number> {
  const waves = scattering(network, QUIET);
  const gains = new Map<number, number>();
  for (let point = 0; point < waves.frequencies.length; point++) {
    const gain = gainOf(matrixAt(waves, point));
    if (gain > MOST_PASSIVE_GAIN) gains.set(point, gain);
  }
  return gains;
}

/** The largest singular value. One-ports and two-ports have a closed form, which is much faster. */
function gainOf(matrix: Matrix): number {
  const { pairs, cols } = matrix;
  if (cols === 1) return Math.hypot(pairs[0], pairs[1]);
  if (cols > 2) return largestSingularValue(matrix);

  // The squares of the two singular values add up to the energy, and their product is |det|².
  let energy = 0;
  for (let part = 0; part < pairs.length; part++) {
    energy += pairs[part] * pairs[part];
  }
  const determinantRe = pairs[0] * pairs[6] - pairs[1] * pairs[7] - pairs[2] * pairs[4] + pairs[3] * pairs[5];
  const determinantIm = pairs[0] * pairs[7] + pairs[1] * pairs[6] - pairs[2] * pairs[5] - pairs[3] * pairs[4];
  const discriminant = energy ** 2 - 4 * (determinantRe ** 2 + determinantIm ** 2);
  return Math.sqrt((energy + Math.sqrt(Math.max(0, discriminant))) / 2);
}
