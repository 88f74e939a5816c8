// From the two waves and the reflect to the error terms.
//
// Let a port have directivity D, source match M and tracking R, and let Δ = DM − R. With the forward tracking T,
//   T · F = [[Δ1·Δ2, −Δ1·M2], [M1·Δ2, −M1·M2]]   and   T · G = [[−D1·D2, D1], [−D2, 1]].
// So the lines give all but how Δ1·Δ2 divides between the ports. The reflect, the same on both, settles that.
import { type Complex, div, mul, ONE, pairAt, setPair, sub, times } from "../../../matrix/complex.ts";
import { ENTRIES, S11, S22 } from "../../../network/two_port_entries.ts";
import type { Network } from "../../../network/types.ts";
import type { PathTerms } from "../calibration.ts";
import type { Waves } from "./separate_waves.ts";

interface PartialPort {
  readonly directivity: Complex;
  /** M/Δ. */
  readonly matchOverDelta: Complex;
  /** Δ·Γ, where Γ is the reflect. */
  readonly deltaTimesReflect: Complex;
}

/** All that is known at one frequency before the sign of the reflect is chosen. */
export interface PartialBoxes {
  readonly ports: readonly [PartialPort, PartialPort];
  readonly forwardTracking: Complex;
  /** Γ². */
  readonly reflectSquared: Complex;
}

export function partialBoxesAt({ forward, backward }: Waves, reflect: Network, point: number): PartialBoxes {
  const port1 = partialPort(
    div(backward.t12, backward.t22),
    div(forward.t21, forward.t11),
    pairAt(reflect.values, ENTRIES * point + S11),
  );
  const port2 = partialPort(
    times(div(backward.t21, backward.t22), -1),
    times(div(forward.t12, forward.t11), -1),
    pairAt(reflect.values, ENTRIES * point + S22),
  );
  const deltaProduct = div(forward.t11, backward.t22);
  return {
    ports: [port1, port2],
    forwardTracking: div(ONE, backward.t22),
    reflectSquared: div(mul(port1.deltaTimesReflect, port2.deltaTimesReflect), deltaProduct),
  };
}

function partialPort(directivity: Complex, matchOverDelta: Complex, reading: Complex): PartialPort {
  const deltaTimesReflect = div(sub(directivity, reading), sub(ONE, mul(matchOverDelta, reading)));
  return { directivity, matchOverDelta, deltaTimesReflect };
}

/** The twelve terms, given the reflect's Γ at each point. */
export function errorTermsOf(
  boxes: readonly PartialBoxes[],
  reflections: readonly Complex[],
): { forward: PathTerms; reverse: PathTerms } {
  const forward = emptyPath(boxes.length);
  const reverse = emptyPath(boxes.length);
  for (const [point, { ports, forwardTracking }] of boxes.entries()) {
    const tracking1 = setPort(forward, point, ports[0], reflections[point]);
    const tracking2 = setPort(reverse, point, ports[1], reflections[point]);
    setPair(forward.transmissionTracking, point, forwardTracking);
    setPair(reverse.transmissionTracking, point, div(mul(tracking1, tracking2), forwardTracking));
  }
  // With the switch terms removed, a port has the same match whether it drives or not.
  forward.loadMatch.set(reverse.sourceMatch);
  reverse.loadMatch.set(forward.sourceMatch);
  return { forward, reverse };
}

/** Sets the three terms of the port that drives, and returns its reflection tracking. */
function setPort(path: PathTerms, point: number, port: PartialPort, reflection: Complex): Complex {
  const delta = div(port.deltaTimesReflect, reflection);
  const match = mul(port.matchOverDelta, delta);
  const tracking = sub(mul(port.directivity, match), delta);
  setPair(path.directivity, point, port.directivity);
  setPair(path.sourceMatch, point, match);
  setPair(path.reflectionTracking, point, tracking);
  return tracking;
}

function emptyPath(points: number): PathTerms {
  const zeros = () => new Float64Array(2 * points);
  return {
    directivity: zeros(),
    sourceMatch: zeros(),
    reflectionTracking: zeros(),
    loadMatch: zeros(),
    transmissionTracking: zeros(),
    isolation: zeros(),
  };
}
