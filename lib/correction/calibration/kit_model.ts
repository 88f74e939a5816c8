// The makers' model of a coaxial standard: an offset line with skin loss, which ends in a capacitor, an inductor or a load.
import { add, complex, div, mul, ONE, setPair, sub, times, ZERO } from "../../matrix/complex.ts";
import { reciprocalValues, type ScaledChain } from "../../network/reciprocal_part.ts";

/** The standards that have one port. */
export type TerminationKind = "short" | "open" | "load";

/** A standard as its maker's sheet gives it, in SI units. A number that is left out is zero, but for `impedance`. */
export interface StandardCoefficients {
  /** The one-way delay of the offset, in seconds. */
  readonly delay?: number;
  /** The loss of the offset at 1 GHz, in Ω/s. */
  readonly offsetLoss?: number;
  /** The impedance of the offset, in ohms. The default is the reference of the port. */
  readonly impedance?: number;
  /** Of an open: C0 to C3, in F, F/Hz, F/Hz² and F/Hz³. */
  readonly capacitance?: readonly number[];
  /** Of a short: L0 to L3, in H, H/Hz, H/Hz² and H/Hz³. */
  readonly inductance?: readonly number[];
}

/** The frequency at which a sheet gives the loss. */
const LOSS_FREQUENCY = 1e9;

/** The reflection on `reference` ohms, as a re, im pair for each frequency. */
export function modelReflection(
  kind: TerminationKind,
  standard: StandardCoefficients,
  frequencies: Float64Array,
  reference: number,
): Float64Array {
  const pairs = new Float64Array(2 * frequencies.length);
  frequencies.forEach((frequency, point) => {
    const { a, b, c } = offsetChain(standard, frequency, reference);
    const end = termination(kind, standard, frequency, reference);
    const voltage = add(mul(a, end.voltage), mul(b, end.current));
    const current = add(mul(c, end.voltage), mul(a, end.current));
    const drop = times(current, reference);
    setPair(pairs, point, div(sub(voltage, drop), add(voltage, drop)));
  });
  return pairs;
}

/** S11, S12, S21 and S22 of the offset alone, for each frequency. */
export function modelThru(
  standard: StandardCoefficients,
  frequencies: Float64Array,
  references: readonly number[],
): Float64Array {
  return reciprocalValues(frequencies, references, (frequency) => offsetChain(standard, frequency, references[0]));
}

/** The sum of coefficient k times the frequency to the power k. */
export function polynomialAt(coefficients: readonly number[], frequency: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * frequency + coefficient, 0);
}

/** A voltage and a current that the end of the offset allows. Unlike their ratio, both stay finite for an open. */
function termination(kind: TerminationKind, standard: StandardCoefficients, frequency: number, reference: number) {
  const { capacitance = [], inductance = [] } = standard;
  const omega = 2 * Math.PI * frequency;
  if (kind === "open") return { voltage: ONE, current: complex(0, omega * polynomialAt(capacitance, frequency)) };
  if (kind === "short") return { voltage: complex(0, omega * polynomialAt(inductance, frequency)), current: ONE };
  return { voltage: complex(reference), current: ONE };
}

function offsetChain(standard: StandardCoefficients, frequency: number, reference: number): ScaledChain {
  // At DC there is no delay and no skin effect, so the offset is a plain wire.
  if (frequency === 0) return { a: ONE, b: ZERO, c: ZERO, scale: ONE };

  const { delay = 0, offsetLoss = 0, impedance = reference } = standard;
  const omega = 2 * Math.PI * frequency;
  const loss = offsetLoss * Math.sqrt(frequency / LOSS_FREQUENCY);
  const nepers = loss * delay / (2 * impedance);
  const radians = omega * delay + nepers;
  const skinOhms = loss / (2 * omega);
  const lineImpedance = complex(impedance + skinOhms, -skinOhms);

  const cosh = complex(Math.cosh(nepers) * Math.cos(radians), Math.sinh(nepers) * Math.sin(radians));
  const sinh = complex(Math.sinh(nepers) * Math.cos(radians), Math.cosh(nepers) * Math.sin(radians));
  return { a: cosh, b: mul(sinh, lineImpedance), c: div(sinh, lineImpedance), scale: ONE };
}
