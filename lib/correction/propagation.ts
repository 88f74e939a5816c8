// The loss and the phase of a 2x-thru as smooth curves, without the ripple that its reflections add.
import { abs2, angleOf, type Complex, complex, fromPolar, mul, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { solve } from "../matrix/solve.ts";
import { twoPortAt } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";

/** γℓ at a frequency in Hz: the loss in nepers, and the phase lag in radians. It holds beyond the sweep too. */
export type Propagation = (frequency: number) => Complex;

/** More loss than this, 35 dB, is not undone: it would only raise the noise. */
const MOST_NEPERS = 4;
const TERMS = 3;

/** The shapes that skin effect, delay and a lossy dielectric give, at `x` times the highest frequency. */
function termsAt(x: number): number[] {
  return [Math.sqrt(x), x, x > 0 ? x * Math.log(x) : 0];
}

/** Fits γℓ of a two-port of S, whose `delay` in seconds is roughly known. */
export function fitPropagation(thru: Network, delay: number): Propagation {
  const highest = thru.frequencies.at(-1)!;
  // The normal equations of least squares, as rows of re, im pairs. The last column is the right side.
  const width = TERMS + 1;
  const equations = new Float64Array(2 * TERMS * width);
  for (const { frequency, value, weight } of measurePropagation(thru, delay)) {
    const terms = termsAt(frequency / highest);
    for (let row = 0; row < TERMS; row++) {
      const factor = weight * terms[row];
      for (let column = 0; column < TERMS; column++) equations[2 * (row * width + column)] += factor * terms[column];
      equations[2 * (row * width + TERMS)] += factor * value.re;
      equations[2 * (row * width + TERMS) + 1] += factor * value.im;
    }
  }
  const scales = Float64Array.from(indices(TERMS), (row) => equations[2 * (row * width + row)]);
  solve(equations, TERMS, width, scales);
  const coefficients = indices(TERMS).map((row) => pairAt(equations, row * width + TERMS));

  return (frequency) => {
    const terms = termsAt(frequency / highest);
    const lag = terms.reduce((sum, term, index) => sum + term * coefficients[index].im, 0);
    // Beyond the sweep the loss is held, so that peeling does not magnify what was only predicted.
    const lossTerms = frequency > highest ? termsAt(1) : terms;
    const loss = lossTerms.reduce((sum, term, index) => sum + term * coefficients[index].re, 0);
    return complex(Math.min(Math.max(loss, 0), MOST_NEPERS), lag);
  };
}

interface Reading {
  readonly frequency: number;
  /** γℓ. */
  readonly value: Complex;
  /** The power that passes, so that notches and the noise floor count for little. */
  readonly weight: number;
}

/** γℓ at each point that has one. Power that is neither reflected nor passed is the loss. */
function measurePropagation({ frequencies, values }: Network, delay: number): Reading[] {
  const readings: Reading[] = [];
  let excessLag = 0;
  for (const [point, frequency] of frequencies.entries()) {
    const { s11, s21: through, s22 } = twoPortAt(values, point);
    const reflected = (abs2(s11) + abs2(s22)) / 2;
    const loss = -Math.log(abs2(through) / (1 - reflected)) / 2;
    if (!Number.isFinite(loss)) continue;

    // The phase is unwrapped about that of the delay.
    const delayLag = 2 * Math.PI * frequency * delay;
    const expected = delayLag + excessLag;
    const rest = mul(through, fromPolar(1, expected));
    excessLag -= angleOf(rest);
    readings.push({ frequency, value: complex(loss, delayLag + excessLag), weight: abs2(through) });
  }
  return readings;
}
