// The port that does not drive reflects a little, and differently from when it drives. Switch terms measure that.
import { div, mul, ONE, pairAt, setPair, sub } from "../../matrix/complex.ts";
import { derive } from "../../network/network.ts";
import { ENTRIES, S11, S12, S21, S22, twoPortAt } from "../../network/two_port_entries.ts";
import type { Network } from "../../network/types.ts";
import { readingOf, requirePorts, type Standard } from "./standards.ts";

/** Each as re, im pairs by point. */
export interface SwitchTermValues {
  /** a2/b2 while port 1 drives. */
  readonly forward: Float64Array;
  /** a1/b1 while port 2 drives. */
  readonly reverse: Float64Array;
}

/** Two one-ports, or one two-port with the forward term in S21 and the reverse term in S12. */
export type SwitchTerms<T> = T | { readonly forward: T; readonly reverse: T };

/** The sweeps that hold the switch terms, for `requireOneSweep`. */
export function switchSweeps(input: SwitchTerms<Standard> | undefined): Standard[] {
  if (input === undefined) return [];
  return "forward" in input ? [input.forward, input.reverse] : [input];
}

export function switchTermsOf(input: SwitchTerms<Standard>): SwitchTermValues {
  if (!("forward" in input)) {
    requirePorts(input, [2]);
    return { forward: readingOf(input, 2, 1), reverse: readingOf(input, 1, 2) };
  }
  requirePorts(input.forward, [1]);
  requirePorts(input.reverse, [1]);
  return { forward: readingOf(input.forward, 1, 1), reverse: readingOf(input.reverse, 1, 1) };
}

/** What a raw two-port of S would read if the idle port did not reflect: m · [[1, m12·Γr], [m21·Γf, 1]]⁻¹. */
export function removeSwitchTerms(raw: Network, terms: SwitchTermValues | undefined): Network {
  if (terms === undefined) return raw;
  const values = new Float64Array(raw.values.length);
  for (let point = 0; point < raw.frequencies.length; point++) {
    const first = point * ENTRIES;
    const { s11: m11, s12: m12, s21: m21, s22: m22 } = twoPortAt(raw.values, point);
    const forwardEcho = mul(m21, pairAt(terms.forward, point));
    const reverseEcho = mul(m12, pairAt(terms.reverse, point));
    const determinant = sub(ONE, mul(forwardEcho, reverseEcho));
    setPair(values, first + S11, div(sub(m11, mul(m12, forwardEcho)), determinant));
    setPair(values, first + S12, div(sub(m12, mul(m11, reverseEcho)), determinant));
    setPair(values, first + S21, div(sub(m21, mul(m22, forwardEcho)), determinant));
    setPair(values, first + S22, div(sub(m22, mul(m21, reverseEcho)), determinant));
  }
  return derive(raw, { values });
}
