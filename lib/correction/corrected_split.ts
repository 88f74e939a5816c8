// The impedance-corrected split. Each half is modelled twice by its impedance profile: as it is in the 2x-thru, and as
// it is in front of the device. The plain half is then changed by as much as the two models differ. What both models
// get wrong cancels, so a 2x-thru that is like the fixture gives the plain halves.
import { add, div, mul, pairAt, setPair, sub } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { formatHertz, formatSi } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { QUIET } from "../network/convert.ts";
import { derive } from "../network/network.ts";
import { renormalize } from "../network/renormalize.ts";
import { selectPorts } from "../network/select_ports.ts";
import type { Network } from "../network/types.ts";
import { type Profile, profileOf } from "./impedance_profile.ts";
import { type Halves, plainHalves } from "./plain_split.ts";
import { fitPropagation } from "./propagation.ts";

const [S11, S12, S21, S22] = [0, 1, 2, 3];
const ENTRIES = 4;

/** Lines that were meant to be alike do not differ in impedance by more than this factor. */
const LIKELY_RATIO = 1.4;

/**
 * Gives halves with the loss and delay of a 2x-thru, and the impedances of the fixture in `embedded`.
 *
 * @param thru A two-port of S, with the same reference at both ports. The halves have it too.
 * @param embedded Likewise, on the same frequencies.
 * @param delay From one port of the 2x-thru to the other, in seconds.
 */
export function correctedHalves(thru: Network, embedded: Network, delay: number, options: WarningOptions): Halves {
  const { frequencies, references: [ohms] } = thru;
  const plain = plainHalves(thru, delay);
  const propagation = fitPropagation(thru, delay);

  const correctSide = (side: keyof Halves, half: Network, entry: number) => {
    const coupon = profileOf(frequencies, entryPairs(thru.values, ENTRIES, entry), propagation);
    const fixture = profileOf(frequencies, entryPairs(embedded.values, ENTRIES, entry), propagation);
    const impedances = { coupon: ohms * coupon.impedanceRatio, fixture: ohms * fixture.impedanceRatio };
    warnOfUnlikeLines(side, impedances, frequencies, options);
    return changeProfile(half, coupon, fixture);
  };
  return {
    left: correctSide("left", plain.left, S11),
    right: turnRound(correctSide("right", turnRound(plain.right), S22)),
  };
}

function turnRound(half: Network): Network {
  return selectPorts(half, [2, 1], QUIET);
}

/** Changes a half, whose port 2 faces the device, from one profile to another. */
function changeProfile(half: Network, from: Profile, to: Profile): Network {
  const [ohms] = half.references;
  // With the inner port referred to its own line, the half compares with a profile.
  const values = renormalize(half, [ohms, ohms * from.impedanceRatio], QUIET).values.slice();
  for (let point = 0; point < half.frequencies.length; point++) {
    const first = ENTRIES * point;
    const outerChange = sub(pairAt(to.outer, point), pairAt(from.outer, point));
    const innerChange = sub(pairAt(to.inner, point), pairAt(from.inner, point));
    const throughFactor = div(pairAt(to.through, point), pairAt(from.through, point));
    const through = mul(pairAt(values, first + S21), throughFactor);
    setPair(values, first + S11, add(pairAt(values, first + S11), outerChange));
    setPair(values, first + S12, through);
    setPair(values, first + S21, through);
    setPair(values, first + S22, add(pairAt(values, first + S22), innerChange));
  }
  return renormalize(derive(half, { values, references: [ohms, ohms * to.impedanceRatio] }), ohms, QUIET);
}

/** Warns if the line at the device is so unlike that of the 2x-thru that it is probably part of the device. */
function warnOfUnlikeLines(
  side: keyof Halves,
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
      `frequency to ${
        formatHertz(frequencies.at(-1)!)
      }. Compare the two with plotTimeDomain, and check the port order.`,
  );
}
