import { gather, indices } from "../../matrix/indices.ts";
import { setPolar } from "../../matrix/polar.ts";
import { formatHertz, plural } from "../../messages/format.ts";
import type { Noise } from "../../network/types.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { NumberList } from "../numbers/number_list.ts";
import { FrequencyList } from "./frequency_list.ts";

/** Rule N2. */
export const NOISE_SIZE = 5;

/** Collects the noise data that follows the network data. */
export class NoiseLines {
  readonly #frequencies: FrequencyList;
  readonly #numbers = new NumberList();
  /** With the faulty ones. */
  lines = 0;

  constructor(
    readonly layout: Layout,
    readonly lastNetworkFrequency: number,
    readonly place: Place,
    readonly diagnostics: Diagnostics,
  ) {
    this.#frequencies = new FrequencyList(diagnostics);
    if (layout.ports !== 2) {
      diagnostics.report("noise-ports", place, `Noise data needs two ports, and this file has ${layout.ports}`);
    }
    if (layout.modes) {
      diagnostics.report("noise-mixed-mode", place, "The format gives no meaning to noise data in mixed mode");
    }
    if (layout.noiseNormalized === undefined) {
      diagnostics.report(
        "ambiguous-normalization",
        place,
        "With keywords but no [Version], Rn may be normalized or not",
      );
    }
  }

  add(numbers: NumberList, frequency: number, place: Place): void {
    const { diagnostics, lastNetworkFrequency: last } = this;
    if (this.lines++ === 0 && frequency > last && last >= 0) {
      diagnostics.report(
        "noise-start",
        place,
        `The noise data starts above the last network frequency, ${formatHertz(last)}`,
      );
    }
    if (numbers.length !== NOISE_SIZE) {
      const cause = `Expected 5 numbers in the noise data that starts on line ${this.place.line}, but found ${
        plural(numbers.length, "number")
      }`;
      return diagnostics.report("noise-line", place, cause);
    }
    if (numbers.items.subarray(1, NOISE_SIZE).some((value) => Math.abs(value) > 1e200)) {
      diagnostics.report("out-of-range", place, "A noise parameter is too large for a number");
    }
    const [, nfMinDb, gamma, , rn] = numbers.items;
    if (nfMinDb < 0 || Math.abs(gamma) > 1 || rn < 0) {
      diagnostics.report("unphysical-noise", place, "No device has a negative NFmin or Rn, or a |Γopt| over 1");
    }
    this.#frequencies.add(frequency, place);
    this.#numbers.append(numbers.items, 0, NOISE_SIZE);
  }

  /** Γopt refers to the option line's resistance, whatever [Reference] says (rule N6). Rn follows rule N7. */
  noise(): Noise | undefined {
    const points = this.#frequencies.list.length, order = this.#frequencies.order() ?? indices(points);
    if (points === 0) return undefined;
    const rows = gather(this.#numbers.items, order, NOISE_SIZE), [reference] = this.layout.options.resistances;
    const column = (k: number) => new Float64Array(points).map((_, point) => rows[point * NOISE_SIZE + k]);
    const gammaOpt = new Float64Array(2 * points), angles = column(3);
    column(2).forEach((magnitude, point) => setPolar(gammaOpt, 2 * point, magnitude, angles[point]));
    const rn = column(4).map((value) => this.layout.noiseNormalized ? value * reference : value);
    return { frequencies: gather(this.#frequencies.list.items, order), nfMinDb: column(1), gammaOpt, rn, reference };
  }
}
