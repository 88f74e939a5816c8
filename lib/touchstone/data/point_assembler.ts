import { formatHertz, plural } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import type { NumberLine } from "../numbers/number_line.ts";
import { NumberList } from "../numbers/number_list.ts";
import { parseShifted } from "../numbers/scan_numbers.ts";
import { pointSize, unitExponent } from "../vocabulary.ts";
import { FrequencyList } from "./frequency_list.ts";
import { checkLine, checkLineCount } from "./line_rules.ts";
import { MatrixStore } from "./matrix_store.ts";
import { NOISE_SIZE, NoiseLines } from "./noise_lines.ts";
import { ONE_PATH_SIZE, risesWithinLine } from "./port_counter.ts";

/** Joins lines of numbers into points. A point must end where a line does, so a lost number shifts no other. */
export class PointAssembler {
  readonly frequencies: FrequencyList;
  readonly store: MatrixStore;
  noise?: NoiseLines;
  mayHoldInfinity = false;
  /** The numbers of a point in the file, with its frequency. */
  readonly #size: number;
  /** How many of those are used. A one-path file has two more. */
  readonly #usedSize: number;
  /** The power of ten that turns a frequency into Hz. */
  readonly #shift: number;
  #damagedPoints = 0;

  // The point that is being filled.
  readonly #point = new NumberList();
  readonly #start = { line: 0, column: 1 };
  #frequency = 0;
  #lines = 0;

  constructor(
    readonly layout: Layout,
    isOnePath: boolean,
    readonly diagnostics: Diagnostics,
    shareRead: () => number,
  ) {
    this.frequencies = new FrequencyList(diagnostics);
    this.store = new MatrixStore(layout, diagnostics, shareRead);
    this.#usedSize = pointSize(layout.matrix, layout.ports);
    this.#size = isOnePath ? ONE_PATH_SIZE : this.#usedSize;
    this.#shift = unitExponent(layout.options.frequencyUnit);
    if (isOnePath) {
      const cause = "Each line has five columns: the first pair was read as a one-port, " +
        "and columns 4 and 5 (S21) were left out";
      diagnostics.report("one-path-columns", layout.dataPlace, cause);
    }
  }

  /** Damaged points count too, so that one fault is not reported again as a wrong count. */
  get pointCount(): number {
    return this.frequencies.list.length + this.#damagedPoints;
  }

  add(line: NumberLine): void {
    const point = this.#point;
    const count = line.numbers.length;
    if (this.#showsStartOfNoise(count)) this.#turnPointIntoNoise();
    if (this.noise) return this.noise.add(line.numbers, line.first(this.#shift), line);

    if (point.length > 0 && point.length + count > this.#size) {
      const startsNextPoint = count % 2 === 1 && line.first(this.#shift) > this.#frequency;
      if (!startsNextPoint) return this.#discardTooLong(line, point.length + count);
      this.#discardIncomplete();
    }
    if (point.length === 0) this.#startPoint(line);
    if (count > this.#size) return this.#addSharedLine(line);
    if (this.layout.fixedLines) checkLine(line, point.length, this.layout.ports, this.diagnostics);
    this.#lines++;
    if (count === this.#size) return this.#complete(line.numbers.items, 0, this.#frequency);

    point.append(line.numbers.items, 0, count);
    if (point.length < this.#size) return;
    this.#complete(point.items, 0, this.#frequency);
    point.length = 0;
  }

  /** Takes what follows as noise data. */
  startNoise(place: Place): void {
    this.finish();
    this.noise ??= new NoiseLines(this.layout, this.frequencies.last, place, this.diagnostics);
  }

  /** Ends the network data. `lastLine` is given if the file ends there with no [End], and so may be cut short. */
  finish(lastLine?: number): void {
    if (this.#mayBeNoise() && this.#failsToRise()) this.#turnPointIntoNoise();
    if (this.#point.length > 0) this.#discardIncomplete(lastLine);
  }

  #startPoint(line: NumberLine): void {
    this.#start.line = line.line;
    this.#start.column = line.column;
    this.#frequency = line.first(this.#shift);
    this.#lines = 0;
  }

  /** Stores the whole point that begins at `numbers[start]`. */
  #complete(numbers: Float64Array, start: number, frequency: number): void {
    const { fixedLines, ports } = this.layout;
    const end = start + this.#usedSize;
    if (fixedLines && this.#lines > 1) checkLineCount(this.#lines, this.#start, ports, this.diagnostics);
    if (this.mayHoldInfinity) this.#checkInfinities(numbers.subarray(start + 1, end));
    this.frequencies.add(frequency, this.#start);
    this.store.add(numbers, start + 1, end, this.#start);
  }

  #checkInfinities(pairs: Float64Array): void {
    for (const [index, value] of pairs.entries()) {
      if (value !== -Infinity) continue;
      if (this.layout.options.format === "DB" && index % 2 === 0) {
        const cause = "−∞ dB, in the point that starts here, was read as an exact zero";
        this.diagnostics.report("minus-infinity", this.#start, cause);
      } else {
        const cause = "The point that starts here holds −∞, which is a value only in dB";
        this.diagnostics.report("out-of-range", this.#start, cause);
      }
    }
  }

  /** A line longer than a point is sound only as several whole points in rising order. */
  #addSharedLine(line: NumberLine): void {
    const { items, length } = line.numbers;
    const size = this.#size;
    if (length % size !== 0 || !risesWithinLine(items.subarray(0, length), size)) {
      return this.#discardTooLong(line, length);
    }
    this.diagnostics.report("points-share-line", line, `${length / size} points share this line`);
    this.#complete(items, 0, this.#frequency);
    for (let start = size; start < length; start += size) {
      this.#complete(items, start, parseShifted(String(items[start]), this.#shift));
    }
  }

  #discardIncomplete(lastLine?: number): void {
    const opening = lastLine === undefined
      ? "The"
      : `The file ends on line ${lastLine}, and seems to be cut short: the`;
    const cause = `${opening} ${this.#pointName()} is incomplete: ${this.#miscount(this.#point.length)}`;
    this.diagnostics.report("incomplete-point", this.#start, cause);
    this.#discardPoint();
  }

  #discardTooLong(place: Place, found: number): void {
    const origin = place.line === this.#start.line ? "" : `, which starts on line ${this.#start.line},`;
    const cause = `The ${this.#pointName()}${origin} does not end with this line: ${this.#miscount(found)}`;
    this.diagnostics.report("too-many-numbers", place, cause);
    this.#discardPoint();
  }

  #discardPoint(): void {
    this.#point.length = 0;
    this.#damagedPoints++;
  }

  #pointName(): string {
    return Number.isFinite(this.#frequency) ? `point at ${formatHertz(this.#frequency)}` : "point";
  }

  #miscount(found: number): string {
    return `expected ${this.#size} numbers for ${plural(this.layout.ports, "port")}, but found ${found}`;
  }

  /** Whether a line of `count` numbers shows that the line before it was the first of the noise data. */
  #showsStartOfNoise(count: number): boolean {
    if (!this.#mayBeNoise()) return false;
    const completesPoint = NOISE_SIZE + count === this.#size;
    // Two lines of five numbers cannot be one point of a two-port.
    return !completesPoint && (count === NOISE_SIZE || this.#failsToRise());
  }

  /** Whether the point so far is one line of five numbers, after the first point of a two-port. */
  #mayBeNoise(): boolean {
    const isLineOfFive = this.#point.length === NOISE_SIZE && this.#lines === 1;
    return isLineOfFive && this.layout.ports === 2 && this.pointCount > 0;
  }

  /** In version 1, noise data is marked only by a frequency that fails to rise. */
  #failsToRise(): boolean {
    return this.layout.matrix === "full" && this.#frequency <= this.frequencies.last;
  }

  #turnPointIntoNoise(): void {
    const start = { ...this.#start };
    this.noise = new NoiseLines(this.layout, this.frequencies.last, start, this.diagnostics);
    this.noise.add(this.#point, this.#frequency, start);
    this.#point.length = 0;
  }
}
