// Fits Γ = ±exp(−2jωτ − 2a√f) to the reflection at each port. That is the model which extendPorts removes.
import type { Columns } from "../analysis/columns.ts";
import { warnOfAliasing } from "../analysis/phase_aliasing.ts";
import { magnitudes } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { indices } from "../matrix/indices.ts";
import { unwrappedPhase } from "../matrix/polar.ts";
import { fitLine } from "../matrix/statistics.ts";
import { rangeError } from "../messages/errors.ts";
import { formatNumber, formatSi } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { inWaves } from "../network/renormalize.ts";
import { describePoints } from "../network/summarize.ts";
import { skinNepers } from "../network/transmission_line.ts";
import type { Network } from "../network/types.ts";

/** How far from ±1 the extended standard may lie. A launch that reflects 0.1 moves it by up to 0.2. */
const LARGEST_MISFIT = 0.3;
/** A port that never reflects more than this is neither open nor shorted. */
const LEAST_REFLECTION = 0.25;
/** A phase that rises by less than this over the sweep, in radians, may be noise on a flush standard. */
const HARMLESS_RISE = 0.1;

/** The reflection at one port, at the points where it has a phase. */
interface Reflection {
  readonly port: number;
  readonly frequencies: Float64Array;
  readonly sizes: Float64Array;
  /** Unwrapped, in radians. */
  readonly phase: Float64Array;
}

/** A matched line that ends in an open or a short. */
interface Offset {
  /** One way, in seconds. */
  readonly delay: number;
  /** One way, in dB at 1 GHz. */
  readonly loss: number;
  /** The phase of the end: an even multiple of π for an open, and an odd one for a short. */
  readonly endPhase: number;
}

/**
 * Finds the delay and the loss between each port and the open or short that ends it.
 * The main module's `portDelays` has the full text.
 */
export function portDelays(network: Network, options: ComputeOptions): Columns {
  const measured = inWaves(scattering(network, options), undefined, options);
  const offsets = indices(measured.ports).map((index) => {
    const reflection = reflectionAt(measured, index);
    const offset = fitOffset(reflection);
    warnOfDoubt(reflection, offset, options);
    return offset;
  });
  return {
    port: Int32Array.from(indices(measured.ports, 1)),
    delay: Float64Array.from(offsets, ({ delay }) => delay),
    loss: Float64Array.from(offsets, ({ loss }) => loss),
  };
}

function reflectionAt({ ports, frequencies, values }: Network, index: number): Reflection {
  if (frequencies[0] === frequencies.at(-1)) {
    throw rangeError("too-few-points", "Cannot find a port's delay: it needs two frequencies or more");
  }
  const pairs = entryPairs(values, ports * ports, index * ports + index);
  const sizes = magnitudes(pairs);
  const hasPhase = (point: number) => sizes[point] > 0 && sizes[point] < Infinity;
  return {
    port: index + 1,
    frequencies: frequencies.filter((_, point) => hasPhase(point)),
    sizes: sizes.filter((_, point) => hasPhase(point)),
    phase: unwrappedPhase(pairs.filter((_, at) => hasPhase(Math.floor(at / 2)))),
  };
}

/** All is NaN if fewer than two frequencies have a phase. */
function fitOffset({ frequencies, sizes, phase }: Reflection): Offset {
  if (frequencies[0] === frequencies.at(-1)) return { delay: NaN, loss: NaN, endPhase: NaN };
  const { slope, intercept: dcPhase } = fitLine(frequencies, phase);
  const endPhase = Math.PI * Math.round(dcPhase / Math.PI);

  const nepersPerDecibel = frequencies.map((frequency) => skinNepers(1, frequency));
  const oneWayNepers = sizes.map((size) => -Math.log(size) / 2);
  return { delay: -slope / (4 * Math.PI), loss: fitFactor(nepersPerDecibel, oneWayNepers), endPhase };
}

/** The factor k for which k·x is nearest to y, by least squares. */
function fitFactor(x: Float64Array, y: Float64Array): number {
  let product = 0;
  let square = 0;
  for (let point = 0; point < x.length; point++) {
    product += x[point] * y[point];
    square += x[point] * x[point];
  }
  return product / square;
}

/** Gives the first reason, if there is one, not to trust the offset. */
function warnOfDoubt(reflection: Reflection, offset: Offset, options: WarningOptions): void {
  const { port, frequencies, sizes } = reflection;
  if (Number.isNaN(offset.delay) || sizes.every((size) => size < LEAST_REFLECTION)) {
    const fact = `Port ${port} reflects too little, or holds NaN, so its delay and loss mean nothing.`;
    warn(options, "poor-extension", `${fact} Measure the fixture with an open or a short in place of the device.`);
    return;
  }
  if (warnOfLostTurns(reflection, offset, options)) return;

  const misfits = frequencies.map((_, point) => misfitAt(reflection, offset, point));
  const poor = frequencies.filter((_, point) => misfits[point] > LARGEST_MISFIT);
  if (poor.length === 0) return;
  const worst = formatNumber(misfits.reduce((most, misfit) => Math.max(most, misfit)), 2);
  warn(
    options,
    "poor-extension",
    `Port ${port} is not like an open or a short behind a matched line: once extended, it is off by up to ${worst}, ` +
      `at ${describePoints(poor)}. ` +
      "Check that the sweep is fine enough for the delay, fit a narrower band with selectBand, or use deembed.",
  );
}

/** Warns if the sweep seems too coarse to unwrap the phase, and says whether it did. */
function warnOfLostTurns(reflection: Reflection, { delay }: Offset, options: WarningOptions): boolean {
  const { port, frequencies } = reflection;
  const signs: string[] = [];
  warnOfAliasing({ ...reflection, entry: `port ${port}` }, { onWarning: ({ message }) => signs.push(message) });

  const rise = -4 * Math.PI * delay * (frequencies.at(-1)! - frequencies[0]);
  if (rise > HARMLESS_RISE) {
    const fact = `The delay of port ${port} is negative, ${formatSi(delay, "s", 3)}.`;
    signs.unshift(`${fact} Unless too much delay was removed before, it is aliased. Use a finer sweep.`);
  }
  if (signs.length > 0) warn(options, "coarse-sweep", signs[0]);
  return signs.length > 0;
}

/** The distance between the extended reflection and the ideal open or short. */
function misfitAt({ frequencies, sizes, phase }: Reflection, offset: Offset, point: number): number {
  const frequency = frequencies[point];
  const size = sizes[point] * Math.exp(2 * skinNepers(offset.loss, frequency));
  const angle = phase[point] + 4 * Math.PI * frequency * offset.delay - offset.endPhase;
  return Math.hypot(size * Math.cos(angle) - 1, size * Math.sin(angle));
}
