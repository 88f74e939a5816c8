// The terms of both paths from any reciprocal thru (Ferrero and Pisani, 1992).
import { add, div, mul, ONE, pairAt, pairsOf, sqrt, sub, times } from "../../matrix/complex.ts";
import type { PathTerms, PortTerms } from "./calibration.ts";
import type { Path } from "./known_thru.ts";
import { trackedReflection } from "./port_terms.ts";
import type { SwitchTermValues } from "./switch_terms.ts";

/** Gives the sign at each point, from the thru's corrected S21. */
type SignFinder = (transmission: Float64Array) => readonly number[];

/** The twelve terms. The switch terms go into them, so a device needs no other correction. */
export function solveUnknownThru(
  forward: Path,
  reverse: Path,
  switchTerms: SwitchTermValues,
  findSigns: SignFinder,
): { forward: PathTerms; reverse: PathTerms } {
  const points = forward.reflection.length / 2;
  const forwardEnd = receivingEnd(reverse.port, switchTerms.forward);
  const reverseEnd = receivingEnd(forward.port, switchTerms.reverse);

  // T1·T2 = R1·R2·G1·G2, where G is the gain of a receiving end.
  const trackingProduct = pairsOf(points, (point) => {
    const reflections = mul(
      pairAt(forward.port.reflectionTracking, point),
      pairAt(reverse.port.reflectionTracking, point),
    );
    return mul(reflections, mul(pairAt(forwardEnd.gain, point), pairAt(reverseEnd.gain, point)));
  });

  // With n = (m − D)/R and t = m/T, the corrected S21 is t1·(1 + n2·(M2 − L1))/Δ. S12 is alike, and equal to it.
  const forwardWave = unmatchedTransmission(forward, reverse, forwardEnd.loadMatch);
  const reverseWave = unmatchedTransmission(reverse, forward, reverseEnd.loadMatch);
  const root = pairsOf(points, (point) => {
    const ratio = div(pairAt(forwardWave, point), pairAt(reverseWave, point));
    return sqrt(mul(pairAt(trackingProduct, point), ratio));
  });

  const signs = findSigns(pairsOf(points, (point) => {
    const transmissions = mul(pairAt(forward.transmission, point), pairAt(reverse.transmission, point));
    const loads = mul(pairAt(forwardEnd.loadMatch, point), pairAt(reverseEnd.loadMatch, point));
    const roundTrip = div(mul(transmissions, loads), pairAt(trackingProduct, point));
    const determinant = sub(mul(sourceFactor(forward, point), sourceFactor(reverse, point)), roundTrip);
    return div(pairAt(forwardWave, point), mul(pairAt(root, point), determinant));
  }));
  const forwardTracking = pairsOf(points, (point) => times(pairAt(root, point), signs[point]));
  const reverseTracking = pairsOf(points, (point) => {
    return div(pairAt(trackingProduct, point), pairAt(forwardTracking, point));
  });
  return {
    forward: termsOf(forward, forwardEnd.loadMatch, forwardTracking),
    reverse: termsOf(reverse, reverseEnd.loadMatch, reverseTracking),
  };
}

/** A port that ends in its switch term Γ has the gain G = 1/(1 − DΓ), and the load match L = M + RΓG. */
function receivingEnd(port: PortTerms, switchTerm: Float64Array) {
  const points = switchTerm.length / 2;
  const gain = pairsOf(points, (point) => {
    return div(ONE, sub(ONE, mul(pairAt(port.directivity, point), pairAt(switchTerm, point))));
  });
  const loadMatch = pairsOf(points, (point) => {
    const echo = mul(pairAt(port.reflectionTracking, point), pairAt(switchTerm, point));
    return add(pairAt(port.sourceMatch, point), mul(echo, pairAt(gain, point)));
  });
  return { gain, loadMatch };
}

/** m·(1 + n·(M − L)), with the n and M of the port that receives. */
function unmatchedTransmission(path: Path, opposite: Path, loadMatch: Float64Array): Float64Array {
  return pairsOf(loadMatch.length / 2, (point) => {
    const tracked = trackedReflection(opposite.port, pairAt(opposite.reflection, point), point);
    const matchChange = sub(pairAt(opposite.port.sourceMatch, point), pairAt(loadMatch, point));
    return mul(pairAt(path.transmission, point), add(ONE, mul(tracked, matchChange)));
  });
}

/** 1 + M·n, at the port that drives. */
function sourceFactor({ port, reflection }: Path, point: number) {
  const tracked = trackedReflection(port, pairAt(reflection, point), point);
  return add(ONE, mul(pairAt(port.sourceMatch, point), tracked));
}

function termsOf({ port, isolation }: Path, loadMatch: Float64Array, transmissionTracking: Float64Array): PathTerms {
  return { ...port, loadMatch, transmissionTracking, isolation };
}
