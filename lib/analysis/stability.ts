import { abs, abs2, conj, mul, sub } from "../matrix/complex.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { Network } from "../network/types.ts";
import { byFrequency, type Columns } from "./columns.ts";
import { termsAt, twoPortScattering } from "./two_port.ts";

export function stabilityColumns(network: Network, options: ComputeOptions): Columns {
  const source = twoPortScattering(network, "compute stability", options);
  return byFrequency(source.frequencies, (point) => {
    const { s11, s22, delta, feedback, margin } = termsAt(source, point);
    const mu = (1 - abs2(s11)) / (abs(sub(s22, mul(delta, conj(s11)))) + feedback);
    return { k_factor: margin / (2 * feedback), delta: abs(delta), mu };
  });
}
