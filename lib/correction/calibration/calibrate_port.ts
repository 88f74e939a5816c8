// Calibrates one port, and refuses standards that do not read as their names say.
import { abs, pairAt } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { rangeError } from "../../messages/errors.ts";
import { formatHertz, formatList } from "../../messages/format.ts";
import { warn } from "../../messages/warnings.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import type { Network } from "../../network/types.ts";
import type { PortTerms } from "./calibration.ts";
import { type Kit, reflectionOfStandard, type TerminationKind } from "./kit.ts";
import { checkOrder } from "./check_order.ts";
import {
  eachTermination,
  meanDistance,
  type PortStandards,
  shareOf,
  solvePortTerms,
  TERMINATION_KINDS,
} from "./port_terms.ts";
import { readingOf, requireDistinct, requirePorts, type Standard } from "./standards.ts";

/** The options of every calibration with a short, an open and a load. */
export interface KitOptions<Data = Network> extends ComputeOptions {
  /** What the standards truly are. One that is left out is ideal and flush. */
  readonly kit?: Kit<Data>;
  /** `false` skips the check for a swapped short and open, for an analyser whose raw reflection is inverted. */
  readonly checkPolarity?: boolean;
}

/** No working port reflects this much. A passive one cannot exceed 1. */
export const WORST_MATCH = 0.9;

/** If a port's readings differ by less than this share of what is expected, its standard was not changed. */
const IDLE_SHARE = 0.05;

/** Standards are refused if this share of the points is poor. A smaller share may be a noisy band, and warns. */
const REFUSED_SHARE = 1 / 3;

/** More poor points than this share are a reason to look for a misplaced standard. */
const STRAY_SHARE = 0.1;

type Readings = PortStandards<Float64Array>;

/** The reference of a port, in ohms, as its raw sweeps give it. */
export function referenceOf({ load }: PortStandards<Standard>, port: number): number {
  return load.network.references[Math.min(port, load.network.ports) - 1];
}

function readingsAt(standards: PortStandards<Standard>, port: number): Readings {
  return eachTermination((kind) => {
    const ownPort = Math.min(port, standards[kind].network.ports);
    return readingOf(standards[kind], ownPort, ownPort);
  });
}

export function areTwoPorts(standards: PortStandards<Standard>): boolean {
  return TERMINATION_KINDS.every((kind) => standards[kind].network.ports === 2);
}

/** Whether two-port sweeps show that the standards were on the other port, while nothing changed on this one. */
export function isIdlePort(standards: PortStandards<Standard>, port: number): boolean {
  if (!areTwoPorts(standards)) return false;
  const spreadOf = ({ short, open, load }: Readings) => meanDistance(short, open) + meanDistance(open, load);
  return spreadOf(readingsAt(standards, port)) < IDLE_SHARE * spreadOf(readingsAt(standards, otherPort(port)));
}

const otherPort = (port: number): number => port === 1 ? 2 : 1;

/**
 * The terms of the analyser's port 1 or 2. The standards must have one sweep.
 *
 * @param transmission The raw transmission of a thru from this port, if there is one.
 */
export function calibratePort(
  standards: PortStandards<Standard>,
  port: number,
  options: KitOptions,
  transmission?: Float64Array,
): PortTerms {
  const list = TERMINATION_KINDS.map((kind) => standards[kind]);
  for (const standard of list) requirePorts(standard, [1, 2]);
  requireDistinct(list);
  if (isIdlePort(standards, port)) throw wrongPortError(list, port);

  const { frequencies } = standards.load.network;
  const reference = referenceOf(standards, port);
  const readings = readingsAt(standards, port);
  const truths = eachTermination((kind) => {
    return reflectionOfStandard(kind, options.kit?.[kind], frequencies, reference, options);
  });
  requireUnlikeDefinitions(truths);
  const terms = solvePortTerms(readings, truths);

  const poorPoints = indices(frequencies.length).filter((point) => isPoorAt(terms, point));
  const poorShare = poorPoints.length / frequencies.length;
  const stray = poorShare > STRAY_SHARE ? strayStandard(standards, port) : undefined;
  if (stray) throw wrongPortError([stray], port);
  requireUnlikeReadings(standards, readings);
  if (poorShare > REFUSED_SHARE) throw misnamedError(standards, readings, truths);
  if (options.checkPolarity !== false) checkOrder(standards, terms, truths, transmission, options);
  if (poorShare > 0) {
    const places = formatList(poorPoints, (point) => formatHertz(frequencies[point]), 3);
    const message = `At ${places}, ${namesOf(list)} give a source match that no working port has, ` +
      "so the result is unsound there. Check the standards, their connections and the kit.";
    warn(options, "poor-standards", message);
  }
  return terms;
}

/** NaN counts as poor. */
function isPoorAt({ sourceMatch, reflectionTracking }: PortTerms, point: number): boolean {
  const isSound = abs(pairAt(sourceMatch, point)) < WORST_MATCH && abs(pairAt(reflectionTracking, point)) > 0;
  return !isSound;
}

const namesOf = (standards: readonly Standard[]): string => standards.map(({ name }) => name).join(", ");

/** The two kinds that are much nearer to each other than to the third, if there are such. */
function alikePair(values: Readings): TerminationKind[] | undefined {
  for (const third of TERMINATION_KINDS) {
    const [first, second] = TERMINATION_KINDS.filter((kind) => kind !== third);
    const gap = meanDistance(values[first], values[second]);
    if (gap < IDLE_SHARE * meanDistance(values[first], values[third])) return [first, second];
  }
  return undefined;
}

/** The one standard during whose sweep the other port was not idle. */
function strayStandard(standards: PortStandards<Standard>, port: number): Standard | undefined {
  const idleKinds = areTwoPorts(standards) ? alikePair(readingsAt(standards, otherPort(port))) : undefined;
  if (!idleKinds) return undefined;
  return standards[TERMINATION_KINDS.find((kind) => !idleKinds.includes(kind))!];
}

function requireUnlikeDefinitions(truths: Readings): void {
  const pair = alikePair(truths);
  if (!pair) return;
  const message = `The kit defines its ${pair.join(" and its ")} alike; give each its own definition`;
  throw rangeError("repeated-standard", message, { option: "kit" });
}

function requireUnlikeReadings(standards: PortStandards<Standard>, readings: Readings): void {
  const names = alikePair(readings)?.map((kind) => standards[kind].name);
  if (!names) return;
  throw rangeError(
    "repeated-standard",
    `The standards ${names.join(" and ")} read almost alike, so one standard was measured twice; ` +
      "give each standard its own sweep",
  );
}

function wrongPortError(standards: readonly Standard[], port: number): RangeError {
  return rangeError(
    "wrong-standard",
    `It seems that ${namesOf(standards)} came from the wrong port: the reading changes on port ${otherPort(port)}, ` +
      `but port ${port} is being calibrated; give the sweeps that were made on port ${port}`,
  );
}

/** Tries the short and the open in the place of the load, to say which of them it was swapped with. */
function misnamedError(standards: PortStandards<Standard>, readings: Readings, truths: Readings): RangeError {
  const points = readings.load.length / 2;
  const trueLoad = (["short", "open"] as const).find((kind) => {
    const terms = solvePortTerms({ ...readings, load: readings[kind], [kind]: readings.load }, truths);
    return shareOf(points, (point) => isPoorAt(terms, point)) < STRAY_SHARE;
  });
  const { short, open, load } = standards;
  const message = trueLoad
    ? `The standards ${standards[trueLoad].name} and ${load.name} look swapped: ` +
      "the first reads as a load, and the second as a full reflection; exchange them"
    : `The standards ${namesOf([short, open, load])} give a source match that no working port has; ` +
      "check that each file is the standard that its key names, on this port, and that the kit is theirs";
  return rangeError("wrong-standard", message);
}
