// Finds the order and the poles: relocate, add pairs where the error peaks, and repeat.
import { type Complex, complex } from "../../matrix/complex.ts";
import { dot } from "../../matrix/dense/vectors.ts";
import { indices } from "../../matrix/indices.ts";
import { leastVisibleWidth } from "../hidden_resonances.ts";
import { isPair, orderOf } from "../rational.ts";
import { basisOf, firstColumns } from "./basis.ts";
import { energyOf, principalComponents } from "./components.ts";
import { withOuterPoints } from "./outer_points.ts";
import { orderForDelay, pairsAtPeaks, startingPoles, tamePole } from "./place_poles.ts";
import { relocate } from "./relocate.ts";
import { type Fit, fitResidues } from "./residues.ts";
import { type Samples, thinSamples } from "./samples.ts";

/** A long sweep is thinned to this many points while poles are sought, or to more if the order needs them. */
const FEWEST_THINNED_POINTS = 600;
const THINNED_POINTS_PER_POLE = 3;
/** Each round adds this share of the order, and at least one pair. */
const GROWTH = 0.2;
const RELOCATIONS_PER_ROUND = 2;
const MOST_POLISHING_STEPS = 8;
/** Polishing ends after two steps that each leave more than this share of the error. */
const POLISHING_GAIN = 0.99;
/** Dropping poles may raise the error by this factor. */
const PRUNING_LOSS = 1.02;
/** Widening a resonance that hides between two points may raise the error by this factor. */
const WIDENING_LOSS = 1.1;
/** So many of them are tried one by one, if they cannot all be widened. */
const MOST_WIDENING_TRIALS = 12;
/** More poles make progress if they leave less than this share of the error. */
const WORTHWHILE_GAIN = 0.9;
/** The error has stalled when the order has grown by this factor, and by so many poles, to no worthwhile gain. */
const STALL_FACTOR = 1.4;
const STALL_POLES = 16;
/** An error above this share of the data is a poor fit and not noise, so the search goes on for longer. */
const POOR_SHARE = 0.25;
const POOR_STALL_FACTOR = 3;
/** An echo needs twice the poles of the delay, and the error stays level until it has them. */
const ECHO_FACTOR = 2.5;
/** A lossless response everywhere outside the band counts as much as this share of the error. */
const OUTER_COST = 0.6;
/** A component or a pole is negligible if it is smaller than this share of the error. */
const NEGLIGIBLE_SHARE = 0.1;

/** The search for the poles of one set of samples. */
export class PoleSearch {
  readonly #samples: Samples;
  readonly #components: Float64Array[];
  readonly #onStep: (order: number) => void;
  /** The root mean square of the data. */
  readonly #dataSize: number;

  constructor(samples: Samples, onStep: (order: number) => void) {
    this.#samples = samples;
    this.#components = principalComponents(samples.responses);
    this.#onStep = onStep;
    this.#dataSize = this.#rmsOf(samples.responses.reduce((sum, response) => sum + energyOf(response), 0));
  }

  /** The fit of the lowest order that meets `target`. If none does, the one after which more poles gain little. */
  toTarget(target: number, largestOrder: number): Fit {
    const delayOrder = orderForDelay(this.#samples);
    let fit = this.#start(Math.min(largestOrder, Math.max(2, delayOrder)));
    let best = fit;
    let lastGain = fit;
    while (fit.error > target && orderOf(fit.poles) + 2 <= largestOrder) {
      if (orderOf(fit.poles) >= Math.max(ECHO_FACTOR * delayOrder, this.#stallOrder(lastGain, largestOrder))) break;
      fit = this.#grow(fit, largestOrder);
      if (fit.error <= target || this.#score(fit) < this.#score(best)) best = fit;
      if (this.#score(fit) < WORTHWHILE_GAIN * this.#score(lastGain)) lastGain = fit;
    }
    // Where the data is exact, spare poles lose their residues only once the others have settled.
    const settled = best.error <= target ? this.#polish(best) : best;
    return this.#finish(this.#polish(this.#prune(settled, target)));
  }

  /** The best fit that has just so many poles. */
  toOrder(order: number): Fit {
    const pairsToAdd = Math.floor(Math.min(order / 2, Math.max(0, order - orderForDelay(this.#samples))) / 2);
    let fit = this.#start(order - 2 * pairsToAdd);
    while (orderOf(fit.poles) < order) fit = this.#grow(fit, order);
    return this.#finish(this.#polish(fit));
  }

  #start(order: number): Fit {
    const poles = startingPoles(this.#samples.frequencies, order);
    return this.#improve(poles, 0, RELOCATIONS_PER_ROUND + 1);
  }

  #grow({ poles, pointErrors, error }: Fit, largestOrder: number): Fit {
    const order = orderOf(poles);
    const count = Math.min(Math.ceil(GROWTH * order / 2), Math.floor((largestOrder - order) / 2));
    const added = pairsAtPeaks(this.#samples.frequencies, pointErrors, count);
    return this.#improve([...poles, ...added], error, RELOCATIONS_PER_ROUND);
  }

  /** The order at which the error has stalled, if there is no progress beyond this fit. */
  #stallOrder({ poles, error, echoOrder }: Fit, largestOrder: number): number {
    const order = orderOf(poles);
    const factor = error > POOR_SHARE * this.#dataSize ? POOR_STALL_FACTOR : STALL_FACTOR;
    const orderWithEcho = echoOrder < largestOrder ? order + echoOrder : 0;
    return Math.max(factor * order, order + STALL_POLES, orderWithEcho);
  }

  /** The error, raised by Akaike's penalty for the unknowns, so that poles that only fit noise do not improve it. */
  #score({ poles, error }: Fit): number {
    const { frequencies, responses } = this.#samples;
    const unknowns = orderOf(poles) * (responses.length + 1);
    return error * Math.exp(unknowns / (2 * frequencies.length * responses.length));
  }

  /** Widens each resonance that hides between two points, unless the error then grows. Most of them only fit noise. */
  #widen(start: Fit): Fit {
    const widened = start.poles.map((pole) => {
      const width = isPair(pole) ? leastVisibleWidth(pole.im, this.#samples.frequencies) : 0;
      return width > -pole.re ? complex(-width, pole.im) : pole;
    });
    const hidden = indices(widened.length).filter((index) => widened[index] !== start.poles[index]);
    if (hidden.length === 0) return start;

    const allowedError = WIDENING_LOSS * start.error;
    const allAtOnce = this.#improve(widened, start.error, 0);
    if (allAtOnce.error <= allowedError) return allAtOnce;
    let fit = start;
    for (const index of hidden.slice(0, MOST_WIDENING_TRIALS)) {
      const trial = this.#improve(fit.poles.with(index, widened[index]), start.error, 0);
      if (trial.error <= allowedError) fit = trial;
    }
    return fit;
  }

  /** Fits the residues to every point. */
  #finish(fit: Fit): Fit {
    const { poles, error } = this.#widen(fit);
    return fitResidues(poles, withOuterPoints(this.#samples, poles, this.#outerCost(error)), this.#samples);
  }

  #outerCost(error: number): number {
    // The entries of a lossless matrix have this RMS size.
    const losslessSize = this.#samples.responses.length ** -0.25;
    return OUTER_COST * error / Math.max(losslessSize, this.#dataSize);
  }

  /** Relocates until the error settles. It need not fall at each step, so the best fit is kept. */
  #polish(start: Fit): Fit {
    let best = start;
    let fit = start;
    let idleSteps = 0;
    for (let step = 0; step < MOST_POLISHING_STEPS && idleSteps < 2; step++) {
      fit = this.#improve(fit.poles, best.error, 1);
      idleSteps = fit.error < POLISHING_GAIN * best.error ? 0 : idleSteps + 1;
      if (fit.error < best.error) best = fit;
    }
    return best;
  }

  /** Drops the poles that add almost nothing to the shape of the data, if the fit is as good without them. */
  #prune(fit: Fit, target: number): Fit {
    const allowedError = Math.max(target, PRUNING_LOSS * fit.error);
    const sizes = this.#termSizes(fit);
    const kept = fit.poles.filter((_, index) => sizes[index] > NEGLIGIBLE_SHARE * allowedError);
    if (kept.length === fit.poles.length || kept.length === 0) return fit;
    const pruned = this.#improve(kept, fit.error, 0);
    return pruned.error <= allowedError ? pruned : fit;
  }

  /** For each pole, about the root mean square of what its term adds to a constant. */
  #termSizes({ poles, coefficients }: Fit): number[] {
    const basis = basisOf(poles, this.#samples);
    const constant = basis[basis.length - 1];
    const energies = basis.map((column, index) => {
      const varyingEnergy = energyOf(column) - dot(column, constant) ** 2 / energyOf(constant);
      return Math.max(0, varyingEnergy) * coefficients.reduce((sum, own) => sum + own[index] ** 2, 0);
    });
    return firstColumns(poles).map((first, index) => {
      return this.#rmsOf(energies[first] + (isPair(poles[index]) ? energies[first + 1] : 0));
    });
  }

  /** Relocates the poles, using only the components that are large compared with `error`, and fits the residues. */
  #improve(start: readonly Complex[], error: number, relocations: number): Fit {
    const samples = this.#samples;
    const pointCount = Math.max(FEWEST_THINNED_POINTS, THINNED_POINTS_PER_POLE * orderOf(start));
    const matters = (component: Float64Array) => this.#rmsOf(energyOf(component)) > NEGLIGIBLE_SHARE * error;
    const responses = this.#components.filter((component, index) => index === 0 || matters(component));
    let poles = start;
    const choosePoints = (all: Samples, count: number) =>
      withOuterPoints(thinSamples(all, count, poles), poles, this.#outerCost(error));
    for (let step = 0; step < relocations; step++) {
      this.#onStep(orderOf(poles));
      const moved = relocate(poles, choosePoints({ ...samples, responses }, pointCount));
      poles = moved.map((pole) => tamePole(pole, samples.frequencies));
    }
    // Residues take much less time to fit than poles, so they are fitted to more points.
    return fitResidues(poles, choosePoints(samples, 2 * pointCount), samples);
  }

  #rmsOf(energy: number): number {
    const { frequencies, responses } = this.#samples;
    return Math.sqrt(energy / (frequencies.length * responses.length));
  }
}
