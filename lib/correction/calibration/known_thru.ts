// The load match and the transmission tracking, from a thru whose S is known.
import { abs, add, div, mul, ONE, pairAt, setPair, sub } from "../../matrix/complex.ts";
import { entryPairs } from "../../matrix/entry_pairs.ts";
import { rangeError } from "../../messages/errors.ts";
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import { ENTRIES, S11, S12, S21, S22 } from "../../network/two_port_entries.ts";
import { WORST_MATCH } from "./calibrate_port.ts";
import type { PathTerms, PortTerms } from "./calibration.ts";
import { shareOf, trackedReflection } from "./port_terms.ts";
import type { Standard } from "./standards.ts";

/** What is known while one port drives. Each array has re, im pairs by point. */
export interface Path {
  readonly port: PortTerms;
  /** The thru's raw reflection at that port. */
  readonly reflection: Float64Array;
  /** The thru's raw transmission, less the leakage. */
  readonly transmission: Float64Array;
  readonly isolation: Float64Array;
}

/** The two products of tracking terms may differ by this share. The switch terms cause a few hundredths. */
const TRACKING_TOLERANCE = 0.3;

/** The six terms of a path. `thru` has the true S of the thru, laid out as the values of a Network. */
export function solvePath(path: Path, thru: Float64Array, drivingPort: number): PathTerms {
  const entries = [S11, S12, S21, S22].map((entry) => entryPairs(thru, ENTRIES, entry));
  // Seen from port 2, the thru is turned round.
  if (drivingPort === 2) entries.reverse();

  const loadMatch = new Float64Array(path.reflection.length);
  const transmissionTracking = new Float64Array(path.reflection.length);
  for (let point = 0; 2 * point < loadMatch.length; point++) {
    const [h11, h12, h21, h22] = entries.map((pairs) => pairAt(pairs, point));
    const sourceMatch = pairAt(path.port.sourceMatch, point);
    const tracked = trackedReflection(path.port, pairAt(path.reflection, point), point);
    const reflection = div(tracked, add(ONE, mul(sourceMatch, tracked)));
    const echo = sub(reflection, h11);
    const load = div(echo, add(mul(h21, h12), mul(h22, echo)));
    const mismatch = mul(sub(ONE, mul(sourceMatch, reflection)), sub(ONE, mul(load, h22)));
    setPair(loadMatch, point, load);
    setPair(transmissionTracking, point, div(mul(pairAt(path.transmission, point), mismatch), h21));
  }
  return { ...path.port, loadMatch, transmissionTracking, isolation: path.isolation };
}

export function requireSoundLoadMatch(thru: Standard, { loadMatch }: PathTerms): void {
  const soundShare = shareOf(loadMatch.length / 2, (point) => abs(pairAt(loadMatch, point)) < WORST_MATCH);
  if (soundShare > 0.5) return;
  throw rangeError(
    "wrong-standard",
    `The standard ${thru.name} reads as a full reflection, not as a thru; check the file, and the kit's thru`,
  );
}

/**
 * Both ways through the thru pass the same cables as a reflection at each port. So the product of the transmission
 * trackings is near that of the reflection trackings, unless a standard is not what the kit says.
 */
export function checkTracking(thru: Standard, forward: PathTerms, reverse: PathTerms, options: WarningOptions): void {
  const points = forward.loadMatch.length / 2;
  const productAt = (term: keyof PathTerms, point: number) => {
    return mul(pairAt(forward[term], point), pairAt(reverse[term], point));
  };
  const shareNear = (expected: number) =>
    shareOf(points, (point) => {
      const ratio = div(productAt("transmissionTracking", point), productAt("reflectionTracking", point));
      return Math.hypot(ratio.re - expected, ratio.im) < TRACKING_TOLERANCE;
    });

  if (shareNear(1) > 0.9) return;
  const otherCause = shareNear(-1) > 0.9 ? "the short and the open of one port look swapped" : "a standard is wrong";
  const message = `The standard ${thru.name} does not fit the other standards, so the result is unsound: ` +
    `either its delay or loss is not as the kit says, or ${otherCause}. ` +
    'Define the thru in the kit, or pass kit: { thru: "unknown" }.';
  warn(options, "poor-standards", message);
}
