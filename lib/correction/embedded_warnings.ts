// When the fixture's profile cannot be read from the measurement that has the device in it.
import { magnitudes } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { formatHertz, formatSi } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { afterWideSteps } from "../network/sweep.ts";
import { ENTRIES, S21 } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";
import type { FixtureHalves } from "./plain_split.ts";
import { thruDelay } from "./thru_response.ts";

/** Lines that were meant to be alike do not differ in impedance by more than this factor. */
const LIKELY_RATIO = 1.4;
/** Through a device that passes less than this, no echo of any size returns. */
const LEAST_TRANSMISSION = 0.1;

/** Warns if an echo from the far side of a two-port returns after one period, and so may seem to be the fixture's. */
export function warnOfLateEchoes(embedded: Network, options: WarningOptions): void {
  const { frequencies, values } = embedded;
  const sizesOfS21 = magnitudes(entryPairs(values, ENTRIES, S21));
  if (!sizesOfS21.some((size) => size > LEAST_TRANSMISSION)) return;

  const delay = thruDelay(embedded);
  const widestStep = 1 / (2 * delay);
  if (afterWideSteps(frequencies, widestStep).length === 0) return;
  warn(
    options,
    "coarse-sweep",
    `The sweep is too coarse for embedded, which is ${formatSi(delay, "s", 3)} long. Late echoes of the device may ` +
      `pass for the fixture's, at every frequency to ${formatHertz(frequencies.at(-1)!)}. ` +
      `Use steps well under ${formatSi(widestStep, "Hz", 2)}.`,
  );
}

/** Warns if the line at the device is so unlike that of the 2x-thru that it is probably part of the device. */
export function warnOfUnlikeLines(
  side: keyof FixtureHalves,
  { coupon, fixture }: { coupon: number; fixture: number },
  frequencies: Float64Array,
  options: WarningOptions,
): void {
  if (Math.max(coupon / fixture, fixture / coupon) <= LIKELY_RATIO) return;
  warn(
    options,
    "unlike-fixture",
    `The ${side} half ends in ${formatSi(fixture, "Ω", 3)} in embedded, but in ${formatSi(coupon, "Ω", 3)} in the ` +
      "2x-thru. If the fixture is shorter than the 2x-thru, part of the device is removed with it, at every " +
      `frequency to ${formatHertz(frequencies.at(-1)!)}. ` +
      "Compare the two with plotTimeDomain, and check the port order.",
  );
}
