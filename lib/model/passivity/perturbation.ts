// Lowers a model's peaks by rounds of cuts. Peaks are found by sampling, so the result still needs the exact test.
import type { RationalModel } from "../rational.ts";
import { ChangeBasis } from "./change_basis.ts";
import { changeFrom, type Cut, type CutRules, cutsAt, productOfNormals } from "./cuts.ts";
import { NearestPoint } from "./nearest_point.ts";
import { findPeaks, gainAt, type GainPoint, highestGain, responseAt, sampleFrequencies } from "./peaks.ts";

/** A changed model. */
export interface Attempt {
  readonly model: RationalModel;
  /** The highest gain that sampling found. */
  readonly gain: number;
  /** Its RMS distance from the original at the data's frequencies, with a bound on what scaling it down would add. */
  readonly cost: number;
}

/** How a perturbation proceeds. */
export interface PerturbationSettings {
  /** The data's frequencies, in Hz. */
  readonly frequencies: ArrayLike<number>;
  /** How far under 1 a cut puts the gain. */
  readonly margin: number;
  readonly mostRounds: number;
  /** Called before each round. */
  readonly onRound?: () => void;
}

/** Once the gain exceeds 1 by less than this share of the change so far, more rounds gain little over scaling. */
const SMALL_EXCESS_SHARE = 0.02;
/** Sij and Sji are equal if they differ by less than this. */
const SYMMETRY_TOLERANCE = 1e-9;

/** The least change that meets all cuts so far. Earlier cuts are kept, or a peak would only move back and forth. */
export class Perturbation {
  readonly #settings: PerturbationSettings;
  readonly #rules: CutRules;
  readonly #nearest = new NearestPoint<Cut>(productOfNormals);
  /** The frequencies that each round samples. */
  readonly #watched: Set<number>;
  #model: RationalModel;
  /** The cuts that ceased to bind in the last round, and may bind again. */
  #released: Cut[] = [];
  #rounds = 0;

  constructor(original: RationalModel, settings: PerturbationSettings) {
    const { frequencies, margin } = settings;
    const basis = new ChangeBasis(original, frequencies, margin);
    this.#settings = settings;
    this.#rules = { basis, margin, symmetric: isSymmetric(original) };
    this.#watched = new Set(sampleFrequencies(original));
    this.#model = original;
  }

  /**
   * Removes these violations, and those that appear in their place. The change grows from round to round.
   * If it passes `mostChange`, or the rounds run out, the result is the best attempt so far.
   */
  settle(violations: readonly GainPoint[], mostChange = Infinity): Attempt {
    const { margin, mostRounds, onRound } = this.#settings;
    for (const { frequency } of violations) this.#watched.add(frequency);
    let best: Attempt = { model: this.#model, gain: highestGain(violations), cost: Infinity };
    let targets = violations;

    while (this.#rounds < mostRounds) {
      onRound?.();
      this.#rounds++;
      const change = this.#cut(targets);
      if (change > mostChange) break;
      const model = this.#model;
      const samples = [...this.#watched].sort((left, right) => left - right).map((at) => gainAt(model, at));
      const peaks = findPeaks(model, samples);
      const gain = highestGain(peaks);
      const attempt = { model, gain, cost: change + Math.max(0, 1 - 1 / gain) };
      if (gain <= 1 - margin / 2 + SMALL_EXCESS_SHARE * change) return attempt;
      if (attempt.cost < best.cost) best = attempt;

      // A wide violation is also cut along its flanks, at the odd and the even samples by turns.
      const flanks = samples.filter((sample, index) => sample.gain > 1 && (index + this.#rounds) % 2 === 0);
      targets = [...peaks.filter((peak) => peak.gain > 1 - margin), ...flanks];
    }
    return best;
  }

  /** Changes the model to meet cuts at these points too, and gives its RMS distance from the original. */
  #cut(targets: readonly GainPoint[]): number {
    const { basis } = this.#rules;
    const nearest = this.#nearest;
    const cuts = targets.flatMap(({ frequency }) => cutsAt(this.#model, frequency, this.#rules));
    this.#released = [...cuts, ...this.#released].flatMap((cut) => nearest.impose(cut));

    const { model, change } = basis.apply(changeFrom(nearest.binding, nearest.weights, basis));
    this.#model = model;
    return change;
  }
}

function isSymmetric(rational: RationalModel): boolean {
  return sampleFrequencies(rational).every((frequency) => {
    const response = responseAt(rational, frequency);
    // The transpose is the adjoint with its imaginary parts turned back.
    const transposed = response.adjoint().pairs.map((value, index) => index % 2 === 0 ? value : -value);
    return response.pairs.every((value, index) => Math.abs(value - transposed[index]) < SYMMETRY_TOLERANCE);
  });
}
