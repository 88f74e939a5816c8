import { ascendingOrder } from "../../matrix/indices.ts";
import { formatHertz } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import { NumberList } from "../numbers/number_list.ts";

/** The frequencies of the network or the noise data, held to rules F6, F8 and N5. */
export class FrequencyList {
  readonly list: NumberList = new NumberList();
  last = -Infinity;
  #sorted = true;

  constructor(readonly diagnostics: Diagnostics) {}

  add(frequency: number, place: Place): void {
    this.list.push(frequency + 0); // −0 becomes 0.
    if (!(frequency > this.last && frequency >= 0 && frequency < Infinity)) return this.#fault(frequency, place);
    this.last = frequency;
  }

  #fault(frequency: number, place: Place): void {
    const { diagnostics, last } = this;
    if (!(frequency >= 0 && frequency < Infinity)) {
      // A token that is no number has been reported already.
      if (Number.isNaN(frequency) && diagnostics.refused) return;
      return diagnostics.report(
        "bad-frequency",
        place,
        `A frequency must be finite and not negative, but is ${formatHertz(frequency)}`,
      );
    }
    diagnostics.countMisplaced(place);
    if (frequency === last) {
      diagnostics.report(
        "frequency-repeated",
        place,
        `The frequency ${formatHertz(last)} is repeated; both points were kept`,
      );
    } else {
      const cause = `The frequency ${formatHertz(frequency)} comes after ${formatHertz(last)}; the points were sorted`;
      diagnostics.report("frequency-order", place, cause);
      this.#sorted = false;
    }
    this.last = frequency;
  }

  /** The order in which to take the points, if it is not that of the file. */
  order(): number[] | undefined {
    return this.#sorted ? undefined : ascendingOrder(this.list.toArray());
  }
}
