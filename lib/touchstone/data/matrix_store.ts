import { fromDecibels, setPolar } from "../../matrix/polar.ts";
import { formatBytes } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { listedColumns } from "../vocabulary.ts";

/** The first allocation, in numbers. After that the share of the file that has been read tells the final size. */
const FIRST_CAPACITY = 1 << 16;
/** The largest value whose magnitude a double can hold. */
const MOST_DECIBELS = 6160;

/** Turns the pairs of each point into a whole matrix of re and im. */
export class MatrixStore {
  #values = new Float64Array(0);
  #length = 0;
  readonly #size: number;

  /** `share` tells how much of the file has been read, or 0. The checker keeps no values. */
  constructor(readonly layout: Layout, readonly diagnostics: Diagnostics, readonly share: () => number) {
    this.#size = 2 * layout.ports ** 2;
    const { points } = layout.declared, bytes = 8 * this.#size * (points ?? 0);
    if (diagnostics.judge === "reader" && bytes > diagnostics.limits.matrixBytes) {
      const what = `[Number of Frequencies] ${points} needs ${formatBytes(bytes)}, which`;
      diagnostics.exceed("matrixBytes", layout.statements.get("Number of Frequencies")!, what);
    }
  }

  /** Adds the point whose pairs begin at `pairs[start]`. They are overwritten. */
  add(pairs: Float64Array, start: number, end: number, place: Place): void {
    const { options, ports, matrix, columnFirst } = this.layout;
    if (options.format !== "RI") this.#toRectangular(pairs, start, end, place);
    if (this.diagnostics.judge === "checker" || this.diagnostics.refused) return;
    if (this.#length + this.#size > this.#values.length) this.#grow(place);
    const values = this.#values, base = this.#length;
    this.#length += this.#size;
    if (columnFirst) {
      // Pairs 1 and 2 change places.
      for (let k = 0; k < 8; k++) values[base + k] = pairs[start + (k < 2 || k > 5 ? k : k ^ 6)];
    } else if (matrix === "full") {
      for (let from = start, to = base; from < end; from++, to++) values[to] = pairs[from];
    } else {
      for (let row = 0, from = start; row < ports; row++) {
        const [first, last] = listedColumns(matrix, ports, row);
        for (let col = first; col < last; col++, from += 2) {
          const entry = base + 2 * (row * ports + col), mirror = base + 2 * (col * ports + row);
          values[entry] = values[mirror] = pairs[from];
          values[entry + 1] = values[mirror + 1] = pairs[from + 1];
        }
      }
    }
  }

  #toRectangular(pairs: Float64Array, start: number, end: number, place: Place): void {
    const decibels = this.layout.options.format === "DB";
    for (let p = start; p < end; p += 2) {
      const first = pairs[p], magnitude = decibels ? fromDecibels(first) : first;
      if (decibels && first > MOST_DECIBELS) {
        this.diagnostics.report(
          "out-of-range",
          place,
          `${first} dB, in the point that starts here, is too large for a number`,
        );
      } else if (magnitude < 0) {
        this.diagnostics.report("negative-magnitude", place, "The point that starts here has a negative magnitude");
      }
      // An exact zero has no angle, and some programs write nan for it.
      setPolar(pairs, p, magnitude, magnitude === 0 ? 0 : pairs[p + 1]);
    }
  }

  #grow(place: Place): void {
    const size = this.#size, needed = this.#length + size, most = this.diagnostics.limits.matrixBytes / 8;
    if (needed > most) this.diagnostics.exceed("matrixBytes", place, "The memory for the matrices");
    const share = this.share(), declared = (this.layout.declared.points ?? Infinity) * size;
    const estimate = share > 0 && needed > FIRST_CAPACITY ? 1.25 * needed / share : 0;
    const wanted = Math.max(estimate, (estimate > 0 ? 1.2 : 2) * needed, this.#length > 0 ? FIRST_CAPACITY : 0);
    const capacity = Math.max(needed, Math.floor(Math.min(wanted, most, declared >= needed ? declared : Infinity)));
    let larger: Float64Array<ArrayBuffer>;
    try {
      larger = new Float64Array(capacity);
    } catch {
      this.diagnostics.halt(
        "limit-exceeded",
        place,
        `This machine has no room for ${formatBytes(8 * capacity)} of matrices`,
      );
    }
    larger.set(this.#values.subarray(0, this.#length));
    this.#values = larger;
  }

  /** A large result stays a view: its spare tail was never touched, so it takes no memory, while a copy would. */
  values(): Float64Array {
    return this.#length > FIRST_CAPACITY ? this.#values.subarray(0, this.#length) : this.#values.slice(0, this.#length);
  }
}
