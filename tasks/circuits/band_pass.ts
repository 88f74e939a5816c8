import { complex, times } from "../../lib/matrix/complex.ts";
import { type Chain, chain, series, shunt } from "./chain.ts";

const CENTRE_FREQUENCY = 2.4e9;
const FRACTIONAL_BANDWIDTH = 0.1;
const OHMS = 50;
/** The element values of a third-order Chebyshev low-pass with 0.1 dB of ripple. */
const PROTOTYPE = [1.0316, 1.1474, 1.0316];

/** A band-pass of three resonators: shunt, series and shunt. `detune` scales the capacitance of each. */
export function bandPass(frequency: number, q = 250, detune: readonly number[] = [1, 1, 1]): Chain {
  const rising = frequency / CENTRE_FREQUENCY;
  const falling = CENTRE_FREQUENCY / frequency;
  const slopes = PROTOTYPE.map((element) => element / FRACTIONAL_BANDWIDTH);

  function shuntResonator(index: number): Chain {
    const admittance = complex(1 / q, rising * detune[index] - falling);
    return shunt(times(admittance, slopes[index] / OHMS));
  }

  function seriesResonator(index: number): Chain {
    const impedance = complex(1 / q, rising - falling / detune[index]);
    return series(times(impedance, OHMS * slopes[index]));
  }

  return chain(shuntResonator(0), seriesResonator(1), shuntResonator(2));
}
