import { ascendingOrder } from "../../matrix/indices.ts";
import { formatHertz } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { NumberList } from "../numbers/number_list.ts";

/** The frequencies of the network or the noise data. They must rise, and must not be negative. */
export class FrequencyList {
  readonly list: NumberList = new NumberList();
  /** The latest frequency that was finite and not negative. */
  last = -Infinity;
  #isSorted = true;

  constructor(readonly diagnostics: Diagnostics) {}

  add(frequency: number, place: Place): void {
    this.list.push(frequency + 0); // −0 becomes 0.
    const isPossible = frequency >= 0 && frequency < Infinity;
    if (!isPossible) return this.#reportImpossible(frequency, place);
    if (frequency <= this.last) this.#reportNotRising(frequency, place);
    this.last = frequency;
  }

  /** The order in which to take the points, if it is not that of the file. */
  order(): number[] | undefined {
    return this.#isSorted ? undefined : ascendingOrder(this.list.toArray());
  }

  #reportImpossible(frequency: number, place: Place): void {
    // A token that is not a number has been reported already.
    if (Number.isNaN(frequency) && this.diagnostics.refused) return;
    const cause = `A frequency must be finite and not negative, but is ${formatHertz(frequency)}`;
    this.diagnostics.report("bad-frequency", place, cause);
  }

  #reportNotRising(frequency: number, place: Place): void {
    this.diagnostics.countMisplaced(place);
    const previous = formatHertz(this.last);
    if (frequency === this.last) {
      const cause = `The frequency ${previous} is repeated; both points were kept`;
      return this.diagnostics.report("frequency-repeated", place, cause);
    }
    const cause = `The frequency ${formatHertz(frequency)} comes after ${previous}; the points were sorted`;
    this.diagnostics.report("frequency-order", place, cause);
    this.#isSorted = false;
  }
}
