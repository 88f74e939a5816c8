// Finds where a reactance changes sign, and tells that from noise.
import { abs, type Complex, div, ONE, pairAt } from "../matrix/complex.ts";
import { median } from "../matrix/statistics.ts";
import type { Columns } from "./columns.ts";

/** A smaller X/|Z|, which is about 0.6°, never counts as a reactance. */
const LEAST_SINE = 0.01;
/** An X/|Z| of this size counts however rough the curve is, since a coarse sweep is rough too. */
const CERTAIN_SINE = 0.7;
/** Noise is judged from this many points on each side. */
const NOISE_REACH = 16;
/** Fewer points say nothing of noise. */
const FEWEST_FOR_NOISE = 8;
/** The median second difference of white noise is 1.65 σ, so this asks for more than 6 σ. */
const NOISE_MARGIN = 4;
/** An R/|Z| below this is far from passive. */
const ACTIVE_COSINE = -0.3;
/** Where the phase is random, 40 % of the points are far from passive. This share is taken as a sign of that. */
const RANDOM_SHARE = 0.1;

interface Sample {
  readonly frequency: number;
  readonly impedance: Complex;
  /** X/|Z|, the sine of the phase. */
  readonly sine: number;
}

/** A run of samples whose reactance has one sign. The numbers are positions among the samples. */
interface Run {
  readonly isInductive: boolean;
  readonly first: number;
  strongest: number;
}

interface Resonance {
  readonly frequency: number;
  readonly kind: "series" | "parallel";
  readonly ohms: number;
}

/** The table of `resonances`, from impedances as re, im pairs. */
export function resonanceColumns(frequencies: Float64Array, impedances: Float64Array): Columns {
  const found = findResonances(samplesOf(frequencies, impedances));
  return {
    frequency: Float64Array.from(found, ({ frequency }) => frequency),
    kind: found.map(({ kind }) => kind),
    ohms: Float64Array.from(found, ({ ohms }) => ohms),
  };
}

/** The points above DC whose impedance is finite. */
function samplesOf(frequencies: Float64Array, impedances: Float64Array): Sample[] {
  const samples: Sample[] = [];
  for (let point = 0; point < frequencies.length; point++) {
    const frequency = frequencies[point];
    const impedance = pairAt(impedances, point);
    const ohms = abs(impedance);
    if (frequency <= 0 || !Number.isFinite(ohms)) continue;
    samples.push({ frequency, impedance, sine: ohms === 0 ? 0 : impedance.im / ohms });
  }
  return samples;
}

/** There is one resonance between each two runs of opposite sign that stand clear of the noise. */
function findResonances(samples: readonly Sample[]): Resonance[] {
  const runs = runsOf(samples);
  const found: Resonance[] = [];
  let lastClear: number | undefined;
  runs.forEach((run, position) => {
    if (!isClearOfNoise(samples, run.strongest)) return;
    if (lastClear !== undefined && runs[lastClear].isInductive !== run.isInductive) {
      // Noise may cross zero several times between the two. The middle crossing is taken.
      const { first } = runs[(lastClear + 1 + position) / 2];
      found.push(resonanceBetween(samples[first - 1], samples[first], run.isInductive ? "series" : "parallel"));
    }
    lastClear = position;
  });
  return found;
}

function runsOf(samples: readonly Sample[]): Run[] {
  const runs: Run[] = [];
  samples.forEach(({ sine }, position) => {
    const isInductive = sine > 0;
    const run = runs.at(-1);
    if (run?.isInductive !== isInductive) runs.push({ isInductive, first: position, strongest: position });
    else if (Math.abs(sine) > Math.abs(samples[run.strongest].sine)) run.strongest = position;
  });
  return runs;
}

function isClearOfNoise(samples: readonly Sample[], position: number): boolean {
  const size = Math.abs(samples[position].sine);
  if (size < LEAST_SINE) return false;
  const nearby = samples.slice(Math.max(0, position - NOISE_REACH), position + NOISE_REACH + 1);
  if (nearby.length < FEWEST_FOR_NOISE || size > NOISE_MARGIN * roughnessOf(nearby)) return true;
  return size > CERTAIN_SINE && !hasRandomPhase(nearby);
}

/** The median second difference of X/|Z|. A median passes over the jump at a sharp resonance. */
function roughnessOf(samples: readonly Sample[]): number {
  const bends = new Float64Array(samples.length - 2);
  for (let index = 0; index < bends.length; index++) {
    bends[index] = Math.abs(samples[index].sine - 2 * samples[index + 1].sine + samples[index + 2].sine);
  }
  return median(bends);
}

function hasRandomPhase(samples: readonly Sample[]): boolean {
  const active = samples.filter(({ impedance }) => impedance.re < ACTIVE_COSINE * abs(impedance));
  return active.length > RANDOM_SHARE * samples.length;
}

/**
 * Z is smooth through a series resonance, and Y through a parallel one, however sharp the peak of Z is.
 * For a tuned circuit, ω times the imaginary part is a straight line against ω², so its zero is exact on any sweep.
 */
function resonanceBetween(below: Sample, above: Sample, kind: Resonance["kind"]): Resonance {
  const smoothValue = ({ impedance }: Sample) => kind === "series" ? impedance : div(ONE, impedance);
  const start = smoothValue(below);
  const end = smoothValue(above);
  const startHeight = below.frequency * start.im;
  const endHeight = above.frequency * end.im;
  const share = startHeight / (startHeight - endHeight);

  const frequency = Math.sqrt(below.frequency ** 2 + share * (above.frequency ** 2 - below.frequency ** 2));
  const realPart = Math.abs(realPartBetween(start.re, end.re, logarithmicShare(below, above, frequency)));
  return { frequency, kind, ohms: kind === "series" ? realPart : 1 / realPart };
}

function logarithmicShare(below: Sample, above: Sample, frequency: number): number {
  if (below.frequency === above.frequency) return 0.5;
  return Math.log(frequency / below.frequency) / Math.log(above.frequency / below.frequency);
}

/** A loss mostly follows a power of the frequency, which is a straight line on logarithmic scales. */
function realPartBetween(start: number, end: number, share: number): number {
  return start > 0 && end > 0 ? start * (end / start) ** share : start + share * (end - start);
}
