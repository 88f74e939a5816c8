// The impedance-corrected split. Each half is modelled twice by its impedance profile: as it is in the 2x-thru, and as
// it is in front of the device. The plain half is then changed by as much as the two models differ. What both models
// get wrong cancels, so a 2x-thru that is like the fixture gives the plain halves.
import { add, div, mul, pairAt, setPair, sub } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { QUIET } from "../network/convert.ts";
import { derive } from "../network/network.ts";
import { renormalize } from "../network/renormalize.ts";
import { selectPorts } from "../network/select_ports.ts";
import { ENTRIES, S11, S12, S21, S22 } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";
import { warnOfLateEchoes, warnOfUnlikeLines } from "./embedded_warnings.ts";
import { type Profile, profileOf } from "./impedance_profile.ts";
import { type FixtureHalves, plainHalves } from "./plain_split.ts";
import { fitPropagation } from "./propagation.ts";

/**
 * Gives halves with the loss and delay of a 2x-thru, and the impedances of the fixture in `embedded`.
 *
 * @param thru A two-port of S, with the same reference at both ports. The halves have it too.
 * @param embedded Likewise, on the same frequencies.
 * @param delay From one port of the 2x-thru to the other, in seconds.
 */
export function correctedHalves(
  thru: Network,
  embedded: Network,
  delay: number,
  options: WarningOptions,
): FixtureHalves {
  const { frequencies, references: [ohms] } = thru;
  const plain = plainHalves(thru, delay);
  // Under one wavelength there is no profile to read. Such a 2x-thru has already been warned of as too short.
  if (delay * frequencies.at(-1)! < 1) return plain;
  warnOfLateEchoes(embedded, options);
  const roundTrip = { delay, propagation: fitPropagation(thru, delay) };

  const correctSide = (side: keyof FixtureHalves, half: Network, entry: number) => {
    const coupon = profileOf(frequencies, entryPairs(thru.values, ENTRIES, entry), roundTrip);
    const fixture = profileOf(frequencies, entryPairs(embedded.values, ENTRIES, entry), roundTrip);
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
