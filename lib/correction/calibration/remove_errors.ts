// The arithmetic that takes an analyser's errors out of raw readings.
import { add, type Complex, div, mul, ONE, pairAt, setPair, sub } from "../../matrix/complex.ts";
import { ENTRIES, S11, S12, S21, S22 } from "../../network/two_port_entries.ts";
import type { PathTerms, PortTerms } from "./calibration.ts";
import { trackedReflection } from "./port_terms.ts";

/** The waves at the device while one port drives, relative to the wave of the source. */
interface Waves {
  readonly reflected: Complex;
  readonly transmitted: Complex;
  /** What enters the driven port: the source's wave, and the echo from its mismatch. */
  readonly incident: Complex;
  /** What enters the other port: the echo from the load's mismatch. */
  readonly returned: Complex;
}

/** The true reflections, from raw re, im pairs. Reading k was taken at point `points[k]` of the terms. */
export function removeOnePortErrors(raw: Float64Array, terms: PortTerms, points: readonly number[]): Float64Array {
  const values = new Float64Array(raw.length);
  points.forEach((point, reading) => {
    const { reflected, incident } = wavesAtDrivenPort(pairAt(raw, reading), terms, point);
    setPair(values, reading, div(reflected, incident));
  });
  return values;
}

/** The true S matrices. S is the outgoing waves of both directions, times the inverse of the incoming ones. */
export function removeTwoPortErrors(
  raw: Float64Array,
  terms: { readonly forward: PathTerms; readonly reverse: PathTerms },
  points: readonly number[],
): Float64Array {
  const values = new Float64Array(raw.length);
  points.forEach((point, reading) => {
    const first = reading * ENTRIES;
    const forward = wavesOfPath(pairAt(raw, first + S11), pairAt(raw, first + S21), terms.forward, point);
    const reverse = wavesOfPath(pairAt(raw, first + S22), pairAt(raw, first + S12), terms.reverse, point);
    const there = columnOfS(forward, reverse);
    const back = columnOfS(reverse, forward);
    setPair(values, first + S11, there.reflection);
    setPair(values, first + S21, there.transmission);
    setPair(values, first + S22, back.reflection);
    setPair(values, first + S12, back.transmission);
  });
  return values;
}

function wavesAtDrivenPort(reading: Complex, terms: PortTerms, point: number): Pick<Waves, "reflected" | "incident"> {
  const reflected = trackedReflection(terms, reading, point);
  return { reflected, incident: add(ONE, mul(pairAt(terms.sourceMatch, point), reflected)) };
}

function wavesOfPath(reflection: Complex, transmission: Complex, terms: PathTerms, point: number): Waves {
  const { reflected, incident } = wavesAtDrivenPort(reflection, terms, point);
  const withoutLeak = sub(transmission, pairAt(terms.isolation, point));
  const transmitted = div(withoutLeak, pairAt(terms.transmissionTracking, point));
  return { reflected, incident, transmitted, returned: mul(pairAt(terms.loadMatch, point), transmitted) };
}

/** The column of S that belongs to the port that drives in `own`. */
function columnOfS(own: Waves, other: Waves): { reflection: Complex; transmission: Complex } {
  const determinant = sub(mul(own.incident, other.incident), mul(own.returned, other.returned));
  const reflection = sub(mul(own.reflected, other.incident), mul(other.transmitted, own.returned));
  const transmission = sub(mul(own.transmitted, other.incident), mul(other.reflected, own.returned));
  return { reflection: div(reflection, determinant), transmission: div(transmission, determinant) };
}
