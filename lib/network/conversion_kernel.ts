// A hot loop. A slot is one of the n new causes or, after them, one of the n new effects (see port_mix.ts).
import { type Complex, div, mul, ONE, setPair } from "../matrix/complex.ts";
import { solve } from "../matrix/solve.ts";
import type { PortMix } from "./port_mix.ts";

/** A row of the old matrix M, times a weight, that is added to a slot. */
interface RowTerm {
  readonly slot: number;
  readonly row: number;
  readonly weightRe: number;
  readonly weightIm: number;
}

/** For the few numbers of a two-port, a loop is faster than `set`. */
function copyInto(target: Float64Array, source: Float64Array): void {
  for (let at = 0; at < source.length; at++) {
    target[at] = source[at];
  }
}

/** Computes M′ = (γ + δM)(α + βM)⁻¹, one matrix at a time. That is every conversion, and every change of reference. */
export class ConversionKernel {
  /** The transposed system [(α + βM)ᵀ | (γ + δM)ᵀ], with a column for each slot, and the scale of each column. */
  readonly #system: Float64Array;
  readonly #scales: Float64Array;
  /** The part of those two that does not depend on M. */
  readonly #fixedSystem: Float64Array;
  readonly #fixedScales: Float64Array;
  /** For each entry of M′, the gain of its effect over the gain of its cause. */
  readonly #entryGains: Float64Array;
  #rowTerms: RowTerm[] = [];
  readonly #causeUnits: Float64Array;

  constructor(readonly ports: number) {
    this.#system = new Float64Array(4 * ports * ports);
    this.#scales = new Float64Array(2 * ports);
    this.#fixedSystem = new Float64Array(4 * ports * ports);
    this.#fixedScales = new Float64Array(2 * ports);
    this.#entryGains = new Float64Array(2 * ports * ports);
    this.#causeUnits = new Float64Array(ports);
  }

  /** Sets α, β, γ and δ for the next runs. */
  setMix({ slots, causeUnits }: PortMix): void {
    const { ports } = this;
    this.#causeUnits.set(causeUnits);
    this.#fixedSystem.fill(0);
    this.#fixedScales.fill(0);
    this.#rowTerms = [];
    slots.forEach(({ sources, weights }, slot) => {
      sources.forEach((source, term) => this.#addTerm(slot, source, weights[term]));
    });
    for (let col = 0; col < ports; col++) {
      const overCauseGain = div(ONE, slots[col].gain);
      for (let row = 0; row < ports; row++) {
        setPair(this.#entryGains, row * ports + col, mul(slots[ports + row].gain, overCauseGain));
      }
    }
  }

  /** An old effect is a row of M. An old cause is a row of the identity E, which is the same at every point. */
  #addTerm(slot: number, source: number, { re, im }: Complex): void {
    const { ports } = this;
    if (re === 0 && im === 0) return;
    if (source >= ports) {
      this.#rowTerms.push({ slot, row: source - ports, weightRe: re, weightIm: im });
      return;
    }
    const unit = this.#causeUnits[source];
    const at = 4 * ports * source + 2 * slot;
    this.#fixedSystem[at] += re * unit;
    this.#fixedSystem[at + 1] += im * unit;
    this.#fixedScales[slot] = Math.max(this.#fixedScales[slot], (Math.abs(re) + Math.abs(im)) * unit);
  }

  /** Converts the matrix at `offset`. Returns the smallest relative pivot, or 0 where the result is left as NaN. */
  run(input: Float64Array, output: Float64Array, offset: number): number {
    const { ports } = this;
    this.#buildSystem(input, offset);
    const pivot = solve(this.#system, ports, 2 * ports, this.#scales);
    if (pivot === 0) output.fill(NaN, offset, offset + 2 * ports * ports);
    else this.#writeResult(output, offset);
    return pivot;
  }

  #buildSystem(input: Float64Array, offset: number): void {
    const { ports } = this;
    const system = this.#system;
    const scales = this.#scales;
    const units = this.#causeUnits;
    const terms = this.#rowTerms;
    copyInto(system, this.#fixedSystem);
    copyInto(scales, this.#fixedScales);
    for (let term = 0; term < terms.length; term++) {
      const { slot, row, weightRe, weightIm } = terms[term];
      let largest = scales[slot];
      let from = offset + 2 * ports * row;
      let to = 2 * slot;
      for (let col = 0; col < ports; col++) {
        const entryRe = input[from] * units[col];
        const entryIm = input[from + 1] * units[col];
        const re = weightRe * entryRe - weightIm * entryIm;
        const im = weightRe * entryIm + weightIm * entryRe;
        system[to] += re;
        system[to + 1] += im;
        const size = Math.abs(re) + Math.abs(im);
        if (size > largest) largest = size;
        from += 2;
        to += 4 * ports;
      }
      scales[slot] = largest;
    }
  }

  /** Transposes the solution, and applies the gains. */
  #writeResult(output: Float64Array, offset: number): void {
    const { ports } = this;
    const system = this.#system;
    const gains = this.#entryGains;
    let to = 0;
    for (let row = 0; row < ports; row++) {
      let from = 2 * (ports + row);
      for (let col = 0; col < ports; col++) {
        const re = system[from];
        const im = system[from + 1];
        output[offset + to] = re * gains[to] - im * gains[to + 1];
        output[offset + to + 1] = re * gains[to + 1] + im * gains[to];
        from += 4 * ports;
        to += 2;
      }
    }
  }
}
