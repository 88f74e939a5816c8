// What the ideal parts share: their options' checks, and the way from a chain matrix to a Network of S.
import { add, type Complex, div, setPair, sub, times } from "../matrix/complex.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { checkedReferences } from "./create_network.ts";
import { seal } from "./network.ts";
import { frequenciesOf } from "./sweep.ts";
import { ENTRIES, S11, S12, S21, S22 } from "./two_port_entries.ts";
import type { Network } from "./types.ts";

/** The options that every ideal part takes. */
export interface PartOptions extends WarningOptions {
  /** In ohms: one for both ports, or one for each. The default is 50, whatever the sweep was taken from. */
  readonly reference?: number | readonly number[];
}

/**
 * The chain matrix [[a, b], [c, a]] / scale of a part that is the same from both sides.
 * The scale keeps every number finite: it is 0 where nothing passes, as through a capacitor at DC.
 */
export interface ScaledChain {
  readonly a: Complex;
  readonly b: Complex;
  readonly c: Complex;
  readonly scale: Complex;
}

const DEFAULT_REFERENCE = 50;

/** The references of the two ports, in ohms. */
export function referencesOf(options: PartOptions): number[] {
  return checkedReferences(options.reference ?? DEFAULT_REFERENCE, 2);
}

/** An option that is a finite amount of 0 or more, if it is given. `unit` completes "a number of …". */
export function optionalAmount(name: string, value: unknown, unit: string): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "number" && Number.isFinite(value) && value >= 0) return value;
  const message = `${name} must be a finite number of ${unit}, 0 or more, but is ${showValue(value)}`;
  throw rangeError("invalid-argument", message, { option: name });
}

/** The two-port of S that has the chain matrix `chainAt` at each frequency of a sweep. */
export function reciprocalPart(
  sweep: ArrayLike<number> | Network,
  references: readonly number[],
  chainAt: (frequency: number) => ScaledChain,
): Network {
  const frequencies = frequenciesOf(sweep);
  const values = reciprocalValues(frequencies, references, chainAt);
  return seal({ parameter: "S", ports: 2, frequencies, values, normalized: false, references, comments: [] });
}

/** The values of {@linkcode reciprocalPart}. */
export function reciprocalValues(
  frequencies: Float64Array,
  references: readonly number[],
  chainAt: (frequency: number) => ScaledChain,
): Float64Array {
  const [r1, r2] = references;
  const values = new Float64Array(2 * ENTRIES * frequencies.length);
  for (let point = 0; point < frequencies.length; point++) {
    const { a, b, c, scale } = chainAt(frequencies[point]);
    const shunted = times(c, r1 * r2);
    const denominator = add(times(a, r1 + r2), add(b, shunted));
    const mismatch = sub(b, shunted);
    const step = times(a, r2 - r1);
    const transmission = div(times(scale, 2 * Math.sqrt(r1 * r2)), denominator);

    const first = ENTRIES * point;
    setPair(values, first + S11, div(add(mismatch, step), denominator));
    setPair(values, first + S12, transmission);
    setPair(values, first + S21, transmission);
    setPair(values, first + S22, div(sub(mismatch, step), denominator));
  }
  return values;
}
