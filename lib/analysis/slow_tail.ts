// A response that outlasts the period 1/Δf wraps round, and adds to itself. Behind a DC block or a bias tee, what wraps
// is a slow exponential. A causal response is zero before time zero, so there the wrapped part stands alone, and can be
// fitted. An error in the DC value adds a constant, which is found in the same way.
//
// Times here are in periods. A level is the rise of the step response per period.
import { indices } from "../matrix/indices.ts";

/** The level that has wrapped round, at a time. */
export type Tail = (time: number) => number;

/** The stretches before time zero that are tried. The longest is least noisy; a shorter one may avoid a late echo. */
const STRETCHES = [1 / 2, 1 / 4, 1 / 8, 1 / 16];
/** Each stretch is averaged in this many blocks. */
const BLOCKS = 16;
/** The decay rates that are tried, per period: from 0.01 to 20, in steps of 1 %. */
const RATES = indices(765).map((step) => 0.01 * 1.01 ** step);
/** A model with more unknowns has to make the misfit this many times smaller, which noise alone seldom does. */
const IMPROVEMENT = 1.8;
/** Three unknowns fit almost any smooth curve, and run away beyond it. So that model has to be this much better. */
const OFFSET_IMPROVEMENT = 100;
/** The doubt in a fit, carried over a whole period, may be this share of the level at time zero. */
const MOST_RELATIVE_DOUBT = 0.2;
/** That doubt may never be more than this. */
const MOST_DOUBT = 0.1;
/** A tail that is seen but not removed is reported if it would move the step by more than this. */
const MOST_DISAGREEMENT = 0.05;
/** A tail that moves the step by less than this in a whole period is left alone. It is 0.1 Ω on 50 Ω. */
const LEAST_LEVEL = 1e-3;

interface Block {
  readonly time: number;
  readonly level: number;
}

interface Fit {
  readonly tail: Tail;
  /** The root mean square of the error. */
  readonly misfit: number;
}

/** What wraps round. */
export interface SlowTail {
  /** Absent if no tail could be fitted. */
  readonly tail?: Tail;
  /** Whether there are signs of a tail beyond that, which cannot be fitted well enough to be removed. */
  readonly unsettled: boolean;
}

/**
 * Finds the slow tail that has wrapped round, if there is one.
 *
 * @param samples One period of the impulse response from time zero, scaled so that its running sum is the step.
 * @param guard How long before time zero an echo at time zero starts to rise, in periods.
 * @param dcPredicted Whether the DC value was predicted, so that its error may lie under the exponential.
 */
export function findSlowTail(samples: Float64Array, guard: number, dcPredicted: boolean): SlowTail {
  const trials = STRETCHES.filter((stretch) => stretch >= 2 * guard).map((stretch) => {
    const blocks = blockMeans(samples, stretch, guard);
    return { stretch, blocks, fit: simplestFit(blocks) };
  });
  const tail = trials.find(({ fit, stretch }) => isTrusted(fit, stretch))?.fit.tail;
  if (!dcPredicted || trials.length === 0) return { tail, unsettled: false };

  const [{ stretch, blocks, fit }] = trials;
  const withOffset = atBestRate(blocks, fitDecayWithOffset);
  const improvement = fit.misfit / withOffset.misfit;
  if (improvement > OFFSET_IMPROVEMENT && isTrusted(withOffset, stretch)) {
    return { tail: withOffset.tail, unsettled: false };
  }
  // The level in the middle of the period is about the error of the step at its end.
  const disagreement = Math.abs(withOffset.tail(1 / 2) - (tail?.(1 / 2) ?? 0));
  return { tail, unsettled: improvement > IMPROVEMENT && disagreement > MOST_DISAGREEMENT };
}

function isTrusted({ tail, misfit }: Fit, stretch: number): boolean {
  const level = Math.abs(tail(0));
  const doubt = misfit / stretch;
  return level > LEAST_LEVEL && doubt < Math.min(MOST_RELATIVE_DOUBT * level, MOST_DOUBT);
}

/** The mean levels from `stretch` to `guard` before time zero. */
function blockMeans(samples: Float64Array, stretch: number, guard: number): Block[] {
  const size = samples.length;
  const end = size - Math.ceil(guard * size);
  const width = Math.max(1, Math.floor((stretch - guard) * size / BLOCKS));
  return indices(BLOCKS).map((block) => {
    const start = end - (BLOCKS - block) * width;
    const sum = samples.subarray(start, start + width).reduce((total, sample) => total + sample);
    return { time: (start + (width - 1) / 2) / size - 1, level: sum * size / width };
  });
}

/** A constant or an exponential. The rate magnifies noise, so it is fitted only if it is needed. */
function simplestFit(blocks: readonly Block[]): Fit {
  const constant = fitDecay(blocks, 0);
  const decay = atBestRate(blocks, fitDecay);
  return IMPROVEMENT * decay.misfit < constant.misfit ? decay : constant;
}

function atBestRate(blocks: readonly Block[], model: typeof fitDecay): Fit {
  return RATES.map((rate) => model(blocks, rate)).reduce((best, fit) => fit.misfit < best.misfit ? fit : best);
}

/** A·exp(−rate·t), by least squares. */
function fitDecay(blocks: readonly Block[], rate: number): Fit {
  const decay = (time: number) => Math.exp(-rate * time);
  const amplitude = meanOf(blocks, ({ time, level }) => level * decay(time)) /
    meanOf(blocks, ({ time }) => decay(time) ** 2);
  return withMisfit(blocks, (time) => amplitude * decay(time));
}

/** c + A·exp(−rate·t), by least squares. */
function fitDecayWithOffset(blocks: readonly Block[], rate: number): Fit {
  const meanLevel = meanOf(blocks, ({ level }) => level);
  const meanDecay = meanOf(blocks, ({ time }) => Math.exp(-rate * time));
  const centred = (time: number) => Math.exp(-rate * time) - meanDecay;
  const amplitude = meanOf(blocks, ({ time, level }) => (level - meanLevel) * centred(time)) /
    meanOf(blocks, ({ time }) => centred(time) ** 2);
  return withMisfit(blocks, (time) => meanLevel + amplitude * centred(time));
}

function withMisfit(blocks: readonly Block[], tail: Tail): Fit {
  return { tail, misfit: Math.sqrt(meanOf(blocks, ({ time, level }) => (level - tail(time)) ** 2)) };
}

function meanOf(blocks: readonly Block[], value: (block: Block) => number): number {
  return blocks.reduce((sum, block) => sum + value(block), 0) / blocks.length;
}
