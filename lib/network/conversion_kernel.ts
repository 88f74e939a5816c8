import { div, ONE } from "../matrix/complex.ts";
import { solve } from "../matrix/solve.ts";
import type { PortMix } from "./port_mix.ts";

/** M′ = (γ + δM)(α + βM)⁻¹, one matrix at a time: every conversion between kinds, and every change of reference. */
export class ConversionKernel {
  /** The transposed system [(α + βM)ᵀ | (γ + δM)ᵀ]. */
  readonly #work: Float64Array;
  readonly #scales: Float64Array;
  readonly #sources: Int32Array;
  readonly #weights: Float64Array;
  /** For a cause the reciprocal of its gain, and for an effect its gain. */
  readonly #gains: Float64Array;
  readonly #units: Float64Array;

  constructor(readonly ports: number) {
    this.#work = new Float64Array(4 * ports * ports);
    this.#scales = new Float64Array(2 * ports);
    this.#sources = new Int32Array(4 * ports);
    this.#weights = new Float64Array(8 * ports);
    this.#gains = new Float64Array(4 * ports);
    this.#units = new Float64Array(ports);
  }

  setMix({ slots, causeUnits }: PortMix): void {
    this.#units.set(causeUnits);
    slots.forEach(({ sources, weights: [first, second], gain }, slot) => {
      const factor = slot < this.ports ? div(ONE, gain) : gain;
      this.#sources.set(sources, 2 * slot);
      this.#weights.set([first.re, first.im, second.re, second.im], 4 * slot);
      this.#gains.set([factor.re, factor.im], 2 * slot);
    });
  }

  /** Converts the matrix at `offset`. Returns the smallest relative pivot, or 0 where the result is left as NaN. */
  run(input: Float64Array, output: Float64Array, offset: number): number {
    const n = this.ports, work = this.#work, gains = this.#gains, stride = 4 * n;
    this.#fill(input, offset);
    const pivot = solve(work, n, 2 * n, this.#scales);
    if (pivot === 0) {
      output.fill(NaN, offset, offset + 2 * n * n);
      return 0;
    }
    for (let row = 0, out = offset; row < n; row++) {
      const effect = 2 * (n + row), er = gains[effect], ei = gains[effect + 1];
      for (let col = 0, p = effect; col < n; col++, p += stride, out += 2) {
        const cr = gains[2 * col], ci = gains[2 * col + 1], re = er * cr - ei * ci, im = er * ci + ei * cr;
        output[out] = work[p] * re - work[p + 1] * im;
        output[out + 1] = work[p] * im + work[p + 1] * re;
      }
    }
    return pivot;
  }

  #fill(input: Float64Array, offset: number): void {
    const n = this.ports, work = this.#work, units = this.#units, stride = 4 * n;
    work.fill(0);
    for (let slot = 0; slot < 2 * n; slot++) {
      let largest = 0;
      for (let term = 2 * slot; term < 2 * slot + 2; term++) {
        const source = this.#sources[term], wr = this.#weights[2 * term], wi = this.#weights[2 * term + 1];
        if (wr === 0 && wi === 0) continue;
        if (source < n) { // An old cause: a row of the identity.
          work[source * stride + 2 * slot] += wr * units[source];
          work[source * stride + 2 * slot + 1] += wi * units[source];
          largest = Math.max(largest, (Math.abs(wr) + Math.abs(wi)) * units[source]);
          continue;
        }
        for (let col = 0, p = 2 * slot, q = offset + 2 * n * (source - n); col < n; col++, p += stride, q += 2) {
          const x = input[q] * units[col], y = input[q + 1] * units[col];
          const re = wr * x - wi * y, im = wr * y + wi * x, size = Math.abs(re) + Math.abs(im);
          work[p] += re;
          work[p + 1] += im;
          if (size > largest) largest = size;
        }
      }
      this.#scales[slot] = largest;
    }
  }
}
