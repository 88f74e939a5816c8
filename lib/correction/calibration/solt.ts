// Short, open, load and thru: with two paths or one, and with a thru that is known or not.
import { abs, pairAt } from "../../matrix/complex.ts";
import { showValue } from "../../messages/arguments.ts";
import { rangeError } from "../../messages/errors.ts";
import { warn } from "../../messages/warnings.ts";
import type { Network } from "../../network/types.ts";
import { calibratePort, type KitOptions, referenceOf } from "./calibrate_port.ts";
import { type Calibration, createCalibration, type TwoPortData } from "./calibration.ts";
import { matrixOfThru } from "./kit.ts";
import { checkTracking, type Path, requireSoundLoadMatch, solvePath } from "./known_thru.ts";
import { type PortStandards, shareOf } from "./port_terms.ts";
import { readingOf, requireDistinct, requireOneSweep, requirePorts, type Standard } from "./standards.ts";
import { switchSweeps, type SwitchTerms, switchTermsOf, type SwitchTermValues } from "./switch_terms.ts";
import { thruSigns } from "./thru_sign.ts";
import { solveUnknownThru } from "./unknown_thru.ts";

/** The raw sweeps that `calibrateSolt` takes. */
export interface SoltStandards<Sweep> {
  /** The short, the open and the load on port 1: one-ports, or two-ports of which S11 counts. */
  readonly port1: PortStandards<Sweep>;
  /** Likewise on port 2, where S22 counts. Leave it out if only port 1 drives. */
  readonly port2?: PortStandards<Sweep>;
  /** The two ports joined. */
  readonly thru: Sweep;
  /** A two-port with a load on each port. Without it, the leakage is taken as zero. */
  readonly isolation?: Sweep;
}

/** The options of `calibrateSolt`. */
export interface SoltOptions<Data = Network, Sweep = Data> extends KitOptions<Data> {
  /** For an unknown thru: `{ forward, reverse }`, or a two-port with them in S21 and S12. */
  readonly switchTerms?: SwitchTerms<Sweep>;
  /** The rough delay of an unknown thru, in seconds. In waveguide, give the phase delay at the first frequency. */
  readonly thruDelay?: number;
}

type Standards = SoltStandards<Standard>;
type Options = SoltOptions<Network, Standard>;
type Solution = Pick<TwoPortData, "method" | "forward" | "reverse" | "notes" | "isOnePath">;

/** A thru passes more than this share of the reflection tracking, which is −50 dB. */
const LEAST_TRANSMISSION = 0.003;

/** 1 µs is 200 m of cable, so a larger delay is in the wrong unit. */
const LONGEST_THRU_DELAY = 1e-6;

/** Finds the twelve terms. The main module's `calibrateSolt` has the full text. */
export function calibrateSolt(standards: Standards, options: Options): Calibration {
  checkStandards(standards, options);
  checkThruDelay(options);
  const { port1, port2, thru } = standards;
  const { frequencies } = thru.network;
  const references = [referenceOf(port1, 1), port2 ? referenceOf(port2, 2) : referenceOf(port1, 1)];
  const forward = pathOf(standards, port1, 1, options);
  const reverse = port2 && pathOf(standards, port2, 2, options);
  const definition = options.kit?.thru;
  const solution = definition === "unknown"
    ? withUnknownThru(thru, forward, reverse, options)
    : withKnownThru(thru, matrixOfThru(definition, frequencies, references, options), forward, reverse, options);
  return createCalibration({ ports: 2, frequencies, references, ...solution });
}

function checkStandards({ port1, port2, thru, isolation }: Standards, options: Options): void {
  const terminations = [...Object.values(port1), ...Object.values(port2 ?? {})];
  const twoPorts = isolation ? [thru, isolation] : [thru];
  const switches = switchSweeps(options.switchTerms);
  for (const standard of twoPorts) requirePorts(standard, [2]);
  requireOneSweep([...terminations, ...twoPorts, ...switches]);
  // One two-port may hold a standard of each port, and that of the loads may serve as the isolation too.
  requireDistinct(terminations.filter(({ network }) => network.ports === 1));
  for (const other of [...terminations, ...twoPorts.slice(1), ...switches]) requireDistinct([other, thru]);
}

function checkThruDelay({ thruDelay, kit }: Options): void {
  if (thruDelay === undefined) return;
  const details = { option: "thruDelay" };
  if (kit?.thru !== "unknown") {
    const message = 'thruDelay is for kit: { thru: "unknown" }; define a known thru as kit: { thru: { delay } }';
    throw rangeError("invalid-argument", message, details);
  }
  if (typeof thruDelay === "number" && thruDelay >= 0 && thruDelay <= LONGEST_THRU_DELAY) return;
  const message = `thruDelay must be in seconds, from 0 to 1e-6, but is ${showValue(thruDelay)}`;
  throw rangeError("invalid-argument", message, details);
}

function pathOf(standards: Standards, terminations: PortStandards<Standard>, driving: number, options: Options): Path {
  const { thru } = standards;
  const receiving = driving === 1 ? 2 : 1;
  const raw = readingOf(thru, receiving, driving);
  const port = calibratePort(terminations, driving, options, raw);
  const isolation = standards.isolation
    ? readingOf(standards.isolation, receiving, driving)
    : new Float64Array(raw.length);

  const shareAbove = (factor: number, pairs: Float64Array) => {
    return shareOf(raw.length / 2, (point) => abs(pairAt(raw, point)) > factor * abs(pairAt(pairs, point)));
  };
  if (shareAbove(LEAST_TRANSMISSION, port.reflectionTracking) < 0.5) {
    const remedy = driving === 1 ? "check the file" : "check the file, or leave out port2 if only port 1 drives";
    const message = `The standard ${thru.name} passes almost nothing in S${receiving}${driving}; ${remedy}`;
    throw rangeError("wrong-standard", message);
  }
  if (standards.isolation && shareAbove(2, isolation) < 0.5) {
    const message = `The standard ${standards.isolation.name} passes about as much as ${thru.name}; ` +
      "measure the isolation with a load on each port";
    throw rangeError("wrong-standard", message);
  }
  const transmission = raw.map((value, index) => value - isolation[index]);
  return { port, reflection: readingOf(thru, driving, driving), transmission, isolation };
}

function withKnownThru(
  thru: Standard,
  matrix: Float64Array,
  forwardPath: Path,
  reversePath: Path | undefined,
  options: Options,
): Solution {
  const notes = options.switchTerms ? ["The switch terms were not used, since the twelve terms contain them."] : [];
  const forward = solvePath(forwardPath, matrix, 1);
  requireSoundLoadMatch(thru, forward);
  if (!reversePath) {
    notes.push("Measure a device both ways round, and correct mergeSweeps(forward, reverse).");
    return { method: "one-path SOLT", forward, reverse: forward, isOnePath: true, notes };
  }
  const reverse = solvePath(reversePath, matrix, 2);
  requireSoundLoadMatch(thru, reverse);
  checkTracking(thru, forward, reverse, options);
  return { method: "SOLT", forward, reverse, notes };
}

function withUnknownThru(thru: Standard, forward: Path, reverse: Path | undefined, options: Options): Solution {
  if (!reverse) {
    const message = "An unknown thru needs both ports to drive; give port2, or define the thru in the kit";
    throw rangeError("invalid-argument", message, { option: "kit" });
  }
  const { frequencies } = thru.network;
  const findSigns = (transmission: Float64Array) => thruSigns(thru.name, frequencies, transmission, options);
  const terms = solveUnknownThru(forward, reverse, switchTermsFor(frequencies.length, options), findSigns);
  const note = options.switchTerms ? "The twelve terms contain the switch terms." : "No switch terms were given.";
  return { method: "unknown thru", ...terms, notes: [note] };
}

function switchTermsFor(points: number, options: Options): SwitchTermValues {
  if (options.switchTerms) return switchTermsOf(options.switchTerms);
  const message =
    "An unknown thru needs the analyser's switch terms, and without them S can be wrong by 0.1 or more. " +
    "Give switchTerms, unless they are already removed from the sweeps.";
  warn(options, "no-switch-terms", message);
  const zeros = new Float64Array(2 * points);
  return { forward: zeros, reverse: zeros };
}
