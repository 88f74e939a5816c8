// Guesses what a network is, from its numbers alone. The guess only chooses figures, which are true of any network.
import { abs, add, type Complex, ONE, pairAt, sub } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { couplingOf, strongestPaths } from "../../network/coupling.ts";
import type { Network } from "../../network/types.ts";

export type Kind =
  | "one-port"
  | "amplifier"
  | "series part"
  | "shunt part"
  | "filter"
  | "two-port"
  | "channel"
  | "multi-port"
  | "mixed mode";

/** The S matrix of a two-port at one frequency. */
type Point = Readonly<Record<"s11" | "s12" | "s21" | "s22", Complex>>;

/** More |S21| than a poor calibration gives to a passive device. */
const LEAST_GAIN = 1.1;
/** How far S may depart from that of a lone part, as a share of the largest reflection. */
const PART_TOLERANCE = 0.05;
/** A filter's |S21| exceeds this somewhere: −10 dB. */
const LEAST_PASSBAND = 0.316;
/** In a stopband, |S21| is under this share of its peak: −20 dB. */
const STOPBAND_SHARE = 0.1;
/** A filter reflects what it stops, while a long line absorbs it. */
const LEAST_STOPBAND_REFLECTION = 0.7;

/** `network` holds S, with one reference for all its ports. */
export function recognize(network: Network): Kind {
  if (network.modes) return "mixed mode";
  if (network.ports === 1) return "one-port";
  if (network.ports === 2) return recognizeTwoPort(network);
  const portsOnPaths = 2 * strongestPaths(couplingOf(network)).length;
  return portsOnPaths === network.ports ? "channel" : "multi-port";
}

function recognizeTwoPort(network: Network): Kind {
  const points = pointsOf(network);
  if (points.some(amplifies)) return "amplifier";
  // A part in series has S21 = 1 − S11, and a part to ground has S21 = 1 + S11.
  if (isPart(points, (reflection) => sub(ONE, reflection))) return "series part";
  if (isPart(points, (reflection) => add(ONE, reflection))) return "shunt part";
  return isFilter(points) ? "filter" : "two-port";
}

function pointsOf({ frequencies, values }: Network): Point[] {
  return indices(frequencies.length).map((point) => {
    const [s11, s12, s21, s22] = indices(4).map((entry) => pairAt(values, 4 * point + entry));
    return { s11, s12, s21, s22 };
  });
}

function amplifies({ s21, s12 }: Point): boolean {
  return abs(s21) > LEAST_GAIN * Math.max(1, abs(s12));
}

function isPart(points: readonly Point[], transmissionFor: (reflection: Complex) => Complex): boolean {
  const tolerance = PART_TOLERANCE * largest(points, "s11");
  const fits = (reflection: Complex, transmission: Complex) =>
    abs(sub(transmission, transmissionFor(reflection))) < tolerance;
  return points.every(({ s11, s12, s21, s22 }) => fits(s11, s21) && fits(s22, s12));
}

function isFilter(points: readonly Point[]): boolean {
  const peak = largest(points, "s21");
  const isStopped = ({ s11, s21 }: Point) => abs(s21) < STOPBAND_SHARE * peak && abs(s11) > LEAST_STOPBAND_REFLECTION;
  return peak > LEAST_PASSBAND && points.some(isStopped);
}

function largest(points: readonly Point[], entry: keyof Point): number {
  return points.reduce((most, point) => Math.max(most, abs(point[entry])), 0);
}
