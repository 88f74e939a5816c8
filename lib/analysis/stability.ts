import { abs, abs2, conj, mul, sub } from "../matrix/complex.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { Network } from "../network/types.ts";
import type { Columns } from "./columns.ts";
import { termsAt, twoPortScattering } from "./two_port.ts";

/** Rollett's K, |Δ| and the load-side μ of a two-port, at each frequency. */
export function stabilityColumns(network: Network, options: ComputeOptions): Columns {
  const source = twoPortScattering(network, "compute stability", options);
  const points = source.frequencies.length;
  const kFactors = new Float64Array(points);
  const deltas = new Float64Array(points);
  const mus = new Float64Array(points);
  for (let point = 0; point < points; point++) {
    const { s11, s22, delta, feedback, margin } = termsAt(source, point);
    kFactors[point] = margin / (2 * feedback);
    deltas[point] = abs(delta);
    mus[point] = (1 - abs2(s11)) / (abs(sub(s22, mul(delta, conj(s11)))) + feedback);
  }
  return { frequency: source.frequencies, k_factor: kFactors, delta: deltas, mu: mus };
}
