import { fromDecibels, setPolar } from "../../matrix/polar.ts";
import { formatBytes } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import { listedColumns } from "../vocabulary.ts";

const BYTES_PER_NUMBER = 8;
/** The first allocation, in numbers. After that, the share of the file that has been read tells the final size. */
const FIRST_CAPACITY = 64 * 1024;
/** How much room is taken beyond the estimate of the final size. */
const ESTIMATE_MARGIN = 1.25;
/** The least factor by which the store grows, with an estimate and without one. */
const GROWTH_WITH_ESTIMATE = 1.2;
const BLIND_GROWTH = 2;
/** The largest value whose magnitude a double can hold. */
const MOST_DECIBELS = 6160;
const NO_VALUES = new Float64Array(0);

/** The first allocation of the last small file, whose values were copied out. A new one for each would be slow. */
let spareValues: Float64Array | undefined;

/** Turns the pairs of each point into a whole matrix of re and im. For the checker, it keeps no values. */
export class MatrixStore {
  #values: Float64Array = NO_VALUES;
  #length = 0;
  /** The numbers in one matrix. */
  readonly #matrixSize: number;

  /** `shareRead` tells how much of the file has been read, from 0 to 1; or 0 if that is not known. */
  constructor(readonly layout: Layout, readonly diagnostics: Diagnostics, readonly shareRead: () => number) {
    this.#matrixSize = 2 * layout.ports * layout.ports;
    const { points = 0 } = layout.declared;
    const bytes = BYTES_PER_NUMBER * this.#matrixSize * points;
    if (diagnostics.judge === "reader" && bytes > diagnostics.limits.matrixBytes) {
      const what = `[Number of Frequencies] ${points} needs ${formatBytes(bytes)}, which`;
      diagnostics.exceed("matrixBytes", layout.statements.get("Number of Frequencies")!, what);
    }
  }

  /** Adds the point whose pairs are in `pairs` from `start` to just before `end`. They are overwritten. */
  add(pairs: Float64Array, start: number, end: number, place: Place): void {
    const { options, matrix, columnFirst } = this.layout;
    if (options.format !== "RI") this.#toRectangular(pairs, start, end, place);
    if (this.diagnostics.judge === "checker" || this.diagnostics.refused) return;
    if (this.#length + this.#matrixSize > this.#values.length) this.#grow(place);

    if (matrix === "full") this.#copyFull(pairs, start, end);
    else this.#copyTriangle(pairs, start);
    if (columnFirst) transposeTwoPort(this.#values, this.#length);
    this.#length += this.#matrixSize;
  }

  /** Hands over all the matrices, and leaves the store empty. */
  takeValues(): Float64Array {
    const values = this.#values;
    const length = this.#length;
    this.#values = NO_VALUES;
    this.#length = 0;
    // A large result stays a view. Its spare end was never touched, so it takes no memory, while a copy would.
    if (length > FIRST_CAPACITY) return values.subarray(0, length);
    if (values.length === FIRST_CAPACITY) spareValues = values;
    return values.slice(0, length);
  }

  #copyFull(pairs: Float64Array, start: number, end: number): void {
    const values = this.#values;
    const offset = this.#length - start;
    for (let index = start; index < end; index++) values[offset + index] = pairs[index];
  }

  /** Each listed entry is also its mirror image. */
  #copyTriangle(pairs: Float64Array, start: number): void {
    const { ports, matrix } = this.layout;
    const values = this.#values;
    let source = start;
    for (let row = 0; row < ports; row++) {
      const [firstColumn, endColumn] = listedColumns(matrix, ports, row);
      for (let column = firstColumn; column < endColumn; column++) {
        const entry = this.#length + 2 * (row * ports + column);
        const mirror = this.#length + 2 * (column * ports + row);
        values[entry] = pairs[source];
        values[entry + 1] = pairs[source + 1];
        values[mirror] = pairs[source];
        values[mirror + 1] = pairs[source + 1];
        source += 2;
      }
    }
  }

  #toRectangular(pairs: Float64Array, start: number, end: number, place: Place): void {
    const inDecibels = this.layout.options.format === "DB";
    for (let index = start; index < end; index += 2) {
      const written = pairs[index];
      const magnitude = inDecibels ? fromDecibels(written) : written;
      if (inDecibels && written > MOST_DECIBELS) {
        const cause = `${written} dB, in the point that starts here, is too large for a number`;
        this.diagnostics.report("out-of-range", place, cause);
      } else if (magnitude < 0) {
        const cause = "The point that starts here has a negative magnitude";
        this.diagnostics.report("negative-magnitude", place, cause);
      }
      // An exact zero has no angle, and some programs write nan for it.
      const degrees = magnitude === 0 ? 0 : pairs[index + 1];
      setPolar(pairs, index, magnitude, degrees);
    }
  }

  /** Makes room for at least one more matrix. */
  #grow(place: Place): void {
    const needed = this.#length + this.#matrixSize;
    const allowed = Math.floor(this.diagnostics.limits.matrixBytes / BYTES_PER_NUMBER);
    if (needed > allowed) this.diagnostics.exceed("matrixBytes", place, "The memory for the matrices");
    const larger = this.#allocate(Math.min(this.#wantedCapacity(needed), allowed), place);
    larger.set(this.#values.subarray(0, this.#length));
    this.#values = larger;
  }

  /** Memory grows as data is read. The header's count is not trusted: it can only lower the capacity. */
  #wantedCapacity(needed: number): number {
    if (needed <= FIRST_CAPACITY) return FIRST_CAPACITY;
    const share = this.shareRead();
    const growth = share > 0 ? Math.max(ESTIMATE_MARGIN / share, GROWTH_WITH_ESTIMATE) : BLIND_GROWTH;
    const wanted = Math.floor(growth * needed);
    const declared = (this.layout.declared.points ?? Infinity) * this.#matrixSize;
    return declared >= needed ? Math.min(wanted, declared) : wanted;
  }

  #allocate(capacity: number, place: Place): Float64Array {
    if (spareValues?.length === capacity) {
      const values = spareValues;
      spareValues = undefined;
      return values;
    }
    try {
      return new Float64Array(capacity);
    } catch {
      const size = formatBytes(BYTES_PER_NUMBER * capacity);
      this.diagnostics.halt("limit-exceeded", place, `This machine has no room for ${size} of matrices`);
    }
  }
}

/** Swaps N12 and N21 of the two-port matrix that begins at `start`. */
function transposeTwoPort(values: Float64Array, start: number): void {
  const n12 = start + 2;
  const n21 = start + 4;
  const re = values[n12];
  const im = values[n12 + 1];
  values[n12] = values[n21];
  values[n12 + 1] = values[n21 + 1];
  values[n21] = re;
  values[n21 + 1] = im;
}
