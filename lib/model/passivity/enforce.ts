// Makes a model passive by the least change of its residues and of D, measured at the frequencies of the data.
import type { RationalModel } from "../rational.ts";
import { type GainPoint, highestGain } from "./peaks.ts";
import { type Attempt, Perturbation, type PerturbationSettings } from "./perturbation.ts";
import { withSparePoles } from "./spare_poles.ts";
import { findViolations } from "./violations.ts";

/** How to enforce passivity. */
export interface EnforceOptions {
  /** The RMS error of the fit. The margin that is kept under a gain of 1 is small beside it. */
  readonly fitError: number;
  /** Whether a few poles may be added outside the band, if that makes the change much smaller. */
  readonly mayAddPoles?: boolean;
  /** A change below this is too small to be worth more poles. */
  readonly negligibleChange?: number;
  /** After this many rounds of cuts, the model is scaled down instead. */
  readonly mostRounds?: number;
  /** Called before each round. */
  readonly onRound?: () => void;
}

/** A model, and the verdict of the exact test on it. */
export interface JudgedModel {
  readonly rational: RationalModel;
  readonly passive: boolean;
}

const MOST_ROUNDS = 150;
/** The margin under a gain of 1, as a share of the fit's error, and its bounds. */
const MARGIN = { share: 0.1, least: 1e-6, most: 1e-3 };
/** Spare poles are tried if the change exceeds this share of the fit's error. */
const LARGE_CHANGE_SHARE = 0.5;
/** They are kept if they leave less than this share of the change. */
const WORTHWHILE_SHARE = 0.7;
/** How often the exact test is called, and in how many of the first calls a missed peak is cut, and not scaled away. */
const MOST_TESTS = 6;
const MOST_RECUTS = 3;

/**
 * The passive model that is nearest at `frequencies`, which rise, in Hz. A passive model is returned as it is.
 *
 * A result that the exact test cannot confirm is marked as not passive.
 */
export function enforcePassivity(
  rational: RationalModel,
  frequencies: ArrayLike<number>,
  options: EnforceOptions,
): JudgedModel {
  const violations = findViolations(rational);
  if (violations.length === 0) return { rational, passive: true };
  if (!canBeMended(violations)) return { rational, passive: false };

  const margin = Math.min(MARGIN.most, Math.max(MARGIN.least, MARGIN.share * options.fitError));
  const settings = { frequencies, margin, mostRounds: options.mostRounds ?? MOST_ROUNDS, onRound: options.onRound };
  const { perturbation, first } = choosePerturbation(rational, violations, settings, options);

  let attempt = first;
  for (let test = 0; test < MOST_TESTS; test++) {
    const candidate = scaleDown(attempt, margin * 2 ** (test - 1));
    const missed = findViolations(candidate);
    if (missed.length === 0) return { rational: candidate, passive: true };
    if (!canBeMended(missed)) return { rational: candidate, passive: false };

    const recut = test < MOST_RECUTS ? perturbation.settle(missed) : undefined;
    const toScale = { model: candidate, gain: highestGain(missed), cost: Infinity };
    attempt = recut && recut.cost < Infinity ? recut : toScale;
  }
  return { rational, passive: false };
}

/** An unstable pole, or a test that gave no answer, has no gain to lower. */
const canBeMended = (violations: readonly GainPoint[]): boolean => Number.isFinite(highestGain(violations));

/** Settles the model on its own poles, or with spare ones if they help enough. */
function choosePerturbation(
  rational: RationalModel,
  violations: readonly GainPoint[],
  settings: PerturbationSettings,
  { fitError, mayAddPoles, negligibleChange = 0 }: EnforceOptions,
): { perturbation: Perturbation; first: Attempt } {
  const perturbation = new Perturbation(rational, settings);
  const plain = { perturbation, first: perturbation.settle(violations) };
  const smallChange = Math.max(negligibleChange, LARGE_CHANGE_SHARE * fitError);
  if (!mayAddPoles || plain.first.cost < smallChange) return plain;
  const extended = withSparePoles(rational, settings.frequencies, violations);
  if (extended.poles.length === rational.poles.length) return plain;

  const worthwhileCost = WORTHWHILE_SHARE * plain.first.cost;
  const spare = new Perturbation(extended, settings);
  const first = spare.settle(violations, worthwhileCost);
  return first.cost < worthwhileCost ? { perturbation: spare, first } : plain;
}

/** Scales S so that its gain is at least the margin under 1. This is also the last resort, if cuts do not settle. */
function scaleDown({ model, gain }: Attempt, margin: number): RationalModel {
  const factor = Math.min(1, (1 - margin) / gain);
  return {
    ...model,
    residues: model.residues.map((value) => factor * value),
    constant: model.constant.map((value) => factor * value),
  };
}
