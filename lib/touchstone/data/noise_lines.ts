import { gather, indices } from "../../matrix/indices.ts";
import { setPolar } from "../../matrix/polar.ts";
import { formatHertz, plural } from "../../messages/format.ts";
import type { Noise } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { NumberList } from "../numbers/number_list.ts";
import { FrequencyList } from "./frequency_list.ts";

/** A line has the frequency, NFmin, |Γopt|, the angle of Γopt, and Rn. */
export const NOISE_SIZE = 5;
/** A value up to this is still finite when it is multiplied by any reference. */
const LARGEST_VALUE = 1e200;

/** Collects the noise data that follows the network data. */
export class NoiseLines {
  /** How many lines there have been, with the faulty ones. */
  lines = 0;
  readonly #frequencies: FrequencyList;
  readonly #numbers = new NumberList();

  constructor(
    readonly layout: Layout,
    readonly lastNetworkFrequency: number,
    readonly place: Place,
    readonly diagnostics: Diagnostics,
  ) {
    this.#frequencies = new FrequencyList(diagnostics);
    if (layout.ports !== 2) {
      const cause = `Noise data needs two ports, and this file has ${layout.ports}`;
      diagnostics.report("noise-ports", place, cause);
    }
    if (layout.modes) {
      const cause = "The format gives no meaning to noise data in mixed mode";
      diagnostics.report("noise-mixed-mode", place, cause);
    }
    if (layout.noiseNormalized === undefined) {
      const cause = "With keywords but no [Version], Rn may be normalized or not";
      diagnostics.report("ambiguous-normalization", place, cause);
    }
  }

  add(numbers: NumberList, frequency: number, place: Place): void {
    this.lines++;
    if (this.lines === 1) this.#checkStart(frequency, place);
    if (numbers.length !== NOISE_SIZE) {
      const expected = `${NOISE_SIZE} numbers in the noise data that starts on line ${this.place.line}`;
      const found = plural(numbers.length, "number");
      return this.diagnostics.report("noise-line", place, `Expected ${expected}, but found ${found}`);
    }
    this.#checkParameters(numbers.items.subarray(1, NOISE_SIZE), place);
    this.#frequencies.add(frequency, place);
    this.#numbers.append(numbers.items, 0, NOISE_SIZE);
  }

  /** Γopt refers to the option line's resistance, whatever [Reference] says. In version 1, so does Rn. */
  noise(): Noise | undefined {
    const points = this.#frequencies.list.length;
    if (points === 0) return undefined;
    const order = this.#frequencies.order() ?? indices(points);
    const [reference] = this.layout.options.resistances;
    const rnScale = this.layout.noiseNormalized ? reference : 1;

    const nfMinDb = new Float64Array(points);
    const gammaOpt = new Float64Array(2 * points);
    const rn = new Float64Array(points);
    for (let point = 0; point < points; point++) {
      const start = order[point] * NOISE_SIZE;
      const [decibels, magnitude, degrees, resistance] = this.#numbers.items.subarray(start + 1, start + NOISE_SIZE);
      nfMinDb[point] = decibels;
      setPolar(gammaOpt, 2 * point, magnitude, degrees);
      rn[point] = resistance * rnScale;
    }
    const frequencies = gather(this.#frequencies.list.items, order);
    return { frequencies, nfMinDb, gammaOpt, rn, reference };
  }

  #checkStart(frequency: number, place: Place): void {
    const last = this.lastNetworkFrequency;
    if (last >= 0 && frequency > last) {
      const cause = `The noise data starts above the last network frequency, ${formatHertz(last)}`;
      this.diagnostics.report("noise-start", place, cause);
    }
  }

  #checkParameters(parameters: Float64Array, place: Place): void {
    if (parameters.some((value) => Math.abs(value) > LARGEST_VALUE)) {
      this.diagnostics.report("out-of-range", place, "A noise parameter is too large for a number");
    }
    const [nfMinDb, gammaMagnitude, , rn] = parameters;
    if (nfMinDb < 0 || Math.abs(gammaMagnitude) > 1 || rn < 0) {
      const cause = "No device has a negative NFmin or Rn, or a |Γopt| over 1";
      this.diagnostics.report("unphysical-noise", place, cause);
    }
  }
}
