import { abs, abs2, type Complex, complex, mul, pairAt, setPair, sub } from "../matrix/complex.ts";
import { requireNetwork, requireTwoPort } from "../network/checks.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { referTo } from "../network/renormalize.ts";
import { twoPortAt } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";

/**
 * Gives S on references where |a|² and |b|² are powers, as the formulas for gain and passivity assume.
 *
 * That holds already for power waves, and on real references. Otherwise each complex reference z is replaced by |z|.
 */
export function powerScattering(network: Network, options: ComputeOptions): Network {
  const source = scattering(network, options);
  const given = source.portImpedances;
  if (!given || source.waves === "power") return source;
  const hasReactance = given.some((part, offset) => offset % 2 === 1 && part !== 0);
  if (!hasReactance) return source;

  const portImpedances = new Float64Array(given.length);
  for (let index = 0; index < given.length / 2; index++) {
    setPair(portImpedances, index, complex(abs(pairAt(given, index))));
  }
  return referTo(source, { references: source.references, portImpedances }, options);
}

/** As {@linkcode powerScattering}, for a two-port. `what` completes "Cannot …". */
export function twoPortScattering(network: Network, what: string, options: ComputeOptions): Network {
  requireNetwork(network);
  requireTwoPort(network, what);
  return powerScattering(network, options);
}

/** The terms that every formula of amplifier design is made of. */
export interface TwoPortTerms {
  readonly s11: Complex;
  readonly s12: Complex;
  readonly s21: Complex;
  readonly s22: Complex;
  /** S₁₁S₂₂ − S₁₂S₂₁. */
  readonly delta: Complex;
  /** |S₁₂S₂₁|. */
  readonly feedback: number;
  /** 1 − |S₁₁|² − |S₂₂|² + |Δ|², which is 2K|S₁₂S₂₁| but stays finite for a unilateral device. */
  readonly margin: number;
}

export function termsAt({ values }: Network, point: number): TwoPortTerms {
  const { s11, s12, s21, s22 } = twoPortAt(values, point);
  const delta = sub(mul(s11, s22), mul(s12, s21));
  const feedback = abs(s12) * abs(s21);
  const margin = 1 - abs2(s11) - abs2(s22) + abs2(delta);
  return { s11, s12, s21, s22, delta, feedback, margin };
}
