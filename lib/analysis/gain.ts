import { abs, abs2, add, type Complex, conj, div, mul, ONE, sub } from "../matrix/complex.ts";
import { powerDecibels } from "../matrix/polar.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { toImpedance } from "../network/impedance.ts";
import { impedanceAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import type { Columns } from "./columns.ts";
import { termsAt, twoPortScattering, type TwoPortTerms } from "./two_port.ts";

/** Options of `gain`. */
export interface GainOptions extends ComputeOptions {
  /** In ohms, for the transducer gain. By default, port 1's reference. */
  readonly sourceImpedance?: number | Complex;
  /** In ohms, for the transducer gain. By default, port 2's reference. */
  readonly loadImpedance?: number | Complex;
}

/** A lossless network has K = 1, give or take rounding. */
const ROUNDING = 1e-12;

/** As a power ratio; NaN unless the device is unconditionally stable. */
export function maximumAvailableGain({ s11, s22, s21, feedback, margin }: TwoPortTerms): number {
  const isKAtLeastOne = margin >= 2 * feedback - ROUNDING;
  const hasPassivePorts = Math.max(abs2(s11), abs2(s22)) <= 1 - feedback + ROUNDING;
  if (!isKAtLeastOne || !hasPassivePorts) return NaN;
  return 2 * abs2(s21) / (margin + Math.sqrt(Math.max(0, margin ** 2 - 4 * feedback ** 2)));
}

/** The four gains of a two-port in dB, at each frequency. */
export function gainColumns(network: Network, options: GainOptions): Columns {
  const scattering = twoPortScattering(network, "compute gain", options);
  const sourceImpedance = optionalImpedance("sourceImpedance", options.sourceImpedance);
  const loadImpedance = optionalImpedance("loadImpedance", options.loadImpedance);

  function reflectionAt(point: number, port: number, chosen: Complex | undefined): Complex {
    const termination = chosen ?? impedanceAt(network, point, port);
    return terminationReflection(termination, impedanceAt(scattering, point, port));
  }

  const points = scattering.frequencies.length;
  const columns = {
    frequency: scattering.frequencies,
    transducer_db: new Float64Array(points),
    max_available_db: new Float64Array(points),
    max_stable_db: new Float64Array(points),
    unilateral_db: new Float64Array(points),
  };
  for (let point = 0; point < points; point++) {
    const terms = termsAt(scattering, point);
    const source = reflectionAt(point, 0, sourceImpedance);
    const load = reflectionAt(point, 1, loadImpedance);
    columns.transducer_db[point] = powerDecibels(transducerGain(terms, source, load));
    columns.max_available_db[point] = powerDecibels(maximumAvailableGain(terms));
    columns.max_stable_db[point] = powerDecibels(abs(terms.s21) / abs(terms.s12));
    columns.unilateral_db[point] = powerDecibels(unilateralGain(terms));
  }
  return columns;
}

function optionalImpedance(name: string, value: unknown): Complex | undefined {
  return value === undefined ? undefined : toImpedance(name, value);
}

/** Mason's U, as a power ratio. */
function unilateralGain({ s12, s21, margin }: TwoPortTerms): number {
  return abs2(sub(s21, s12)) / (margin - 2 * mul(s21, conj(s12)).re);
}

/** The ratio a/b of power waves that an impedance, which may be infinite, sets at a port: (Z − z) / (Z + z*). */
function terminationReflection(impedance: Complex, reference: Complex): Complex {
  if (!Number.isFinite(impedance.re + impedance.im)) return ONE;
  return div(sub(impedance, reference), add(impedance, conj(reference)));
}

/** As a power ratio, between a source and a load with these reflection coefficients. */
function transducerGain({ s11, s12, s21, s22 }: TwoPortTerms, source: Complex, load: Complex): number {
  const inputLoop = sub(ONE, mul(s11, source));
  const outputLoop = sub(ONE, mul(s22, load));
  const roundTrip = mul(mul(s12, s21), mul(source, load));
  const determinant = sub(mul(inputLoop, outputLoop), roundTrip);
  return abs2(s21) * (1 - abs2(source)) * (1 - abs2(load)) / abs2(determinant);
}
