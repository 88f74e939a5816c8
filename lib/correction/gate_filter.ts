// A product with the gate in time is a convolution with its spectrum in frequency. That spectrum has a closed form, so
// the gate's ends need not lie on samples of time.
import type { EvenSweep } from "../analysis/even_sweep.ts";
import { cfft, cifft } from "../analysis/fourier.ts";
import { padded } from "../matrix/indices.ts";
import { extendInStrides } from "../matrix/predict.ts";
import { sideWidth, type TimeGate } from "./time_gate.ts";

/** The band is continued at each end by this share of its points. */
const EXTENSION = 0.5;
/** The most echoes that the prediction follows. */
export const PREDICTION_ORDER = 100;
/** The most points of a series that is predicted as one. */
const MOST_SERIES_POINTS = 512;
/** The shape of the Kaiser window. It never reaches zero, so it can be divided out again. */
const KAISER_BETA = 8;

/** Gives a function that keeps what lies in the gate, of re, im pairs on the even sweep. */
export function gateFilter(sweep: EvenSweep, gate: TimeGate): (pairs: Float64Array) => Float64Array {
  const added = Math.ceil(EXTENSION * sweep.count);
  const extension = { before: added, after: added, stride: Math.ceil(sweep.count / MOST_SERIES_POINTS) };
  const extendedCount = sweep.count + 2 * added;
  const window = kaiserWindow(extendedCount);
  const convolve = convolverOf(gateSpectrum(sweep, gate, sweep.count + added));
  // What the window and the gate make of a unit echo at the gate's centre. Dividing by it undoes both.
  const unit = convolve(window, new Float64Array(extendedCount)).re;
  // This turn of the phase moves the gate's centre to time zero.
  const turn = Math.PI * (gate.start + gate.stop) * sweep.spacing;
  const cosines = window.map((_, point) => Math.cos(turn * point));
  const sines = window.map((_, point) => Math.sin(turn * point));

  return (pairs) => {
    const extended = extendInStrides(pairs, extension, PREDICTION_ORDER);
    const centredRe = new Float64Array(extendedCount);
    const centredIm = new Float64Array(extendedCount);
    for (let point = 0; point < extendedCount; point++) {
      const re = window[point] * extended[2 * point];
      const im = window[point] * extended[2 * point + 1];
      centredRe[point] = re * cosines[point] - im * sines[point];
      centredIm[point] = re * sines[point] + im * cosines[point];
    }

    const { re, im } = convolve(centredRe, centredIm);
    const kept = new Float64Array(pairs.length);
    for (let point = 0; point < sweep.count; point++) {
      const at = point + added;
      kept[2 * point] = (re[at] * cosines[at] + im[at] * sines[at]) / unit[at];
      kept[2 * point + 1] = (im[at] * cosines[at] - re[at] * sines[at]) / unit[at];
    }
    return kept;
  };
}

/** The first `count` Fourier coefficients of the gate, centred on time zero. They are real and even. */
function gateSpectrum({ spacing, bandwidth }: EvenSweep, { start, stop }: TimeGate, count: number): Float64Array {
  // Both are shares of the period. The width is taken half way up the sides, and a whole period keeps everything.
  const side = sideWidth(bandwidth) * spacing;
  const width = Math.min(1, (stop - start) * spacing + side);
  return new Float64Array(count).map((_, lag) => {
    const halfCosine = Math.PI / 4 * (sinc(lag * side - 0.5) + sinc(lag * side + 0.5));
    return width * sinc(lag * width) * halfCosine;
  });
}

/** Convolves with a real and even kernel, given from lag 0. Points up to its length apart do not wrap round. */
function convolverOf(kernel: Float64Array) {
  const size = 2 ** Math.ceil(Math.log2(2 * kernel.length));
  const gains = padded(kernel, size);
  for (let lag = 1; lag < kernel.length; lag++) {
    gains[size - lag] = kernel[lag];
  }
  cfft(gains, new Float64Array(size));

  return (givenRe: Float64Array, givenIm: Float64Array) => {
    const re = padded(givenRe, size);
    const im = padded(givenIm, size);
    cfft(re, im);
    for (let index = 0; index < size; index++) {
      re[index] *= gains[index];
      im[index] *= gains[index];
    }
    cifft(re, im);
    return { re, im };
  };
}

function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
}

/** It is not scaled, since it is divided out. */
function kaiserWindow(count: number): Float64Array {
  return new Float64Array(count).map((_, point) => {
    const x = 2 * point / (count - 1) - 1;
    return besselI0(KAISER_BETA * Math.sqrt(1 - x * x));
  });
}

/** The modified Bessel function I₀, by its power series. */
function besselI0(x: number): number {
  let sum = 1;
  let term = 1;
  for (let order = 1; term > Number.EPSILON * sum; order++) {
    term *= x * x / (4 * order * order);
    sum += term;
  }
  return sum;
}
