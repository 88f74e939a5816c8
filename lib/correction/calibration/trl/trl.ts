// TRL calibration, with one line or many.
import type { Complex } from "../../../matrix/complex.ts";
import { indices } from "../../../matrix/indices.ts";
import { FULL_TURN } from "../../../matrix/polar.ts";
import { rangeError } from "../../../messages/errors.ts";
import { warn, type WarningOptions } from "../../../messages/warnings.ts";
import { formatBands } from "../../../network/summarize.ts";
import type { Network } from "../../../network/types.ts";
import { type Calibration, createCalibration } from "../calibration.ts";
import { requireDistinct, requireOneSweep, requirePorts, type Standard } from "../standards.ts";
import { removeSwitchTerms, switchSweeps, type SwitchTerms, switchTermsOf } from "../switch_terms.ts";
import { checkedLags, warnOfPermittivity } from "./check_lengths.ts";
import { requireReflection, requireRightTransmissions } from "./check_standards.ts";
import { errorTermsOf, type PartialBoxes, partialBoxesAt } from "./error_boxes.ts";
import { fitPropagation, type SolvedLine } from "./line_propagation.ts";
import { chooseReflections, type ReflectKind } from "./reflect_sign.ts";
import { roughTransmissions, separateWaves, separationOf } from "./separate_waves.ts";
import { transferAt } from "./transfer.ts";

export interface LineStandard extends Standard {
  /** In metres beyond the thru. */
  readonly length: number;
}

export interface TrlSweeps {
  readonly thru: Standard;
  readonly reflect: Standard;
  readonly lines: readonly LineStandard[];
  readonly switchTerms?: SwitchTerms<Standard>;
}

export interface TrlSettings extends WarningOptions {
  readonly reflectKind: ReflectKind;
  readonly permittivity?: number;
}

/** What the standards give at one frequency. */
interface PointSolution {
  /** z of the thru, and then of each line. */
  readonly transmissions: readonly Complex[];
  /** The largest |sin| of the phase between two lines. */
  readonly separation: number;
  /** Absent where all lines are at exactly 0° or 180°. */
  readonly boxes?: PartialBoxes;
}

/** A pair of lines is sound from 20° to 160° apart. */
const SOUND_SEPARATION = Math.sin(FULL_TURN / 18);

export function solveTrl(sweeps: TrlSweeps, settings: TrlSettings): Calibration {
  requireUsable(sweeps);
  const { thru, reflect, lines } = sweeps;
  const { frequencies, references } = thru.network;
  const switchTerms = sweeps.switchTerms && switchTermsOf(sweeps.switchTerms);
  const unswitched = ({ network }: Standard) => removeSwitchTerms(network, switchTerms);

  const solutions = solvePoints([thru, ...lines].map(unswitched), unswitched(reflect));
  const boxes = boxesAtEachPoint(solutions, sweeps);
  const squares = boxes.map(({ reflectSquared }) => reflectSquared);
  const soundPoints = bestPoints(solutions);
  requireReflection(reflect, soundPoints.map((point) => squares[point]));
  const propagation = propagationOf(Array.from(frequencies), lines, solutions, settings);
  const reflections = chooseReflections(frequencies, squares, soundPoints, settings.reflectKind, settings);

  if (!switchTerms) warnOfMissingSwitchTerms(settings);
  warnOfWeakBands(frequencies, solutions, settings);
  return createCalibration({
    method: lines.length === 1 ? "TRL" : "Multiline TRL",
    ports: 2,
    frequencies,
    references: Array.from(references),
    notes: [
      "The reference plane is at the middle of the thru.",
      "Results refer to the line's own impedance, whatever reference they are labelled with.",
      `The reflect was taken as ${settings.reflectKind === "open" ? "an open" : "a short"}.`,
    ],
    ...errorTermsOf(boxes, reflections),
    switchTerms,
    propagation,
  });
}

function requireUsable({ thru, reflect, lines, switchTerms }: TrlSweeps): void {
  const standards = [thru, reflect, ...lines];
  for (const standard of standards) requirePorts(standard, [2]);
  requireOneSweep([...standards, ...switchSweeps(switchTerms)]);
  requireDistinct([...standards, ...switchSweeps(switchTerms).slice(0, 1)]);
  requireRightTransmissions(thru, reflect, lines);
}

function solvePoints(thruAndLines: readonly Network[], reflect: Network): PointSolution[] {
  return indices(reflect.frequencies.length).map((point) => {
    const readings = thruAndLines.map((network) => transferAt(network, point));
    const waves = separateWaves(readings);
    if (!waves) return { transmissions: roughTransmissions(readings), separation: 0 };
    const { transmissions } = waves;
    return { transmissions, separation: separationOf(transmissions), boxes: partialBoxesAt(waves, reflect, point) };
  });
}

/** A point with no solution, such as DC, takes that of its neighbour. It lies in a band that is warned of. */
function boxesAtEachPoint(solutions: readonly PointSolution[], { thru, lines }: TrlSweeps): PartialBoxes[] {
  const firstSolved = solutions.find(({ boxes }) => boxes)?.boxes;
  if (!firstSolved) {
    throw rangeError(
      "wrong-standard",
      `The standard ${lines[0].name} is 0° or 180° from ${thru.name} at every frequency; use a line of another length`,
    );
  }
  let latest = firstSolved;
  return solutions.map(({ boxes }) => {
    latest = boxes ?? latest;
    return latest;
  });
}

/** The points at which a pair of lines is sound. If the lines are never far apart, the better points serve. */
function bestPoints(solutions: readonly PointSolution[]): number[] {
  const best = solutions.reduce((largest, { separation }) => Math.max(largest, separation), 0);
  const least = Math.min(SOUND_SEPARATION, best / 2);
  return indices(solutions.length).filter((point) => solutions[point].separation >= least);
}

function propagationOf(
  frequencies: readonly number[],
  standards: readonly LineStandard[],
  solutions: readonly PointSolution[],
  settings: TrlSettings,
): Float64Array {
  const lines = standards.map(({ name, length }, place): SolvedLine => {
    return { name, length, transmissions: solutions.map(({ transmissions }) => transmissions[place + 1]) };
  });
  const estimate = settings.permittivity;
  const lags = checkedLags(frequencies, lines, estimate);
  if (estimate !== undefined) warnOfPermittivity(frequencies, lines[0], lags[0], estimate, settings);
  return fitPropagation(lines, lags);
}

function warnOfMissingSwitchTerms(options: WarningOptions): void {
  warn(
    options,
    "no-switch-terms",
    "TRL has no switch terms, so the result may be wrong at every frequency. " +
      "Give switchTerms, unless the sweeps are already corrected for them.",
  );
}

function warnOfWeakBands(
  frequencies: Float64Array,
  solutions: readonly PointSolution[],
  options: WarningOptions,
): void {
  const weakPoints = indices(solutions.length).filter((point) => solutions[point].separation < SOUND_SEPARATION);
  if (weakPoints.length === 0) return;
  warn(
    options,
    "weak-lines",
    `No pair of lines, the thru included, is 20° to 160° apart at ${formatBands(frequencies, weakPoints)}, ` +
      "so noise is magnified there. Add a line of another length, or leave those frequencies out with selectBand.",
  );
}
