import { formatHertz, plural } from "../../messages/format.ts";
import type { Diagnostics, Place } from "../diagnostics.ts";
import type { Layout } from "../header/layout.ts";
import type { NumberLine } from "../numbers/number_line.ts";
import { NumberList } from "../numbers/number_list.ts";
import { parseShifted } from "../numbers/scan_numbers.ts";
import { pointSize, unitExponent } from "../vocabulary.ts";
import { FrequencyList } from "./frequency_list.ts";
import { MatrixStore } from "./matrix_store.ts";
import { NOISE_SIZE, NoiseLines } from "./noise_lines.ts";
import { ONE_PATH_SIZE } from "./port_counter.ts";

/** Joins lines of numbers into points. A point ends where a line does, so that a lost number shifts no other. */
export class PointAssembler {
  readonly frequencies: FrequencyList;
  readonly store: MatrixStore;
  noise?: NoiseLines;
  /** Points that could not be used. They count towards [Number of Frequencies], so that one fault is reported once. */
  damaged = 0;
  mayHoldInfinity = false;
  readonly #size: number;
  readonly #shift: number;
  /** The point that is being filled: its numbers, frequency and start, and on how many lines it stands. */
  readonly #point = new NumberList();
  readonly #start = { line: 0, column: 1 };
  #frequency = 0;
  #lines = 0;

  constructor(
    readonly layout: Layout,
    readonly onePath: boolean,
    readonly diagnostics: Diagnostics,
    share: () => number,
  ) {
    this.frequencies = new FrequencyList(diagnostics);
    this.store = new MatrixStore(layout, diagnostics, share);
    this.#size = onePath ? ONE_PATH_SIZE : pointSize(layout.matrix, layout.ports);
    this.#shift = unitExponent(layout.options.frequencyUnit);
    if (!onePath) return;
    const cause =
      "Each line has five columns: the first pair was read as a one-port, and columns 4 and 5 (S21) were left out";
    diagnostics.report("one-path-columns", layout.dataPlace, cause);
  }

  add(line: NumberLine): void {
    const { items, length: count } = line.numbers, point = this.#point;
    // Two lines of five cannot be one two-port point, so the one before was the first of the noise data.
    if (count !== this.#size - NOISE_SIZE && this.#mayBeNoise() && (count === NOISE_SIZE || this.#fallsBack())) {
      this.#turnPointIntoNoise();
    }
    if (this.noise) return this.noise.add(line.numbers, line.first(this.#shift), line);

    if (point.length > 0 && point.length + count > this.#size) {
      const startsPoint = count % 2 === 1 && line.first(this.#shift) > this.#frequency;
      if (!startsPoint) return this.#discard("too-many-numbers", line, point.length + count);
      this.#discard("incomplete-point", this.#start, point.length);
    }
    if (point.length === 0) {
      this.#start.line = line.line;
      this.#start.column = line.column;
      this.#frequency = line.first(this.#shift);
      this.#lines = 0;
    }
    if (count > this.#size) return this.#addSharedLine(line);
    if (this.layout.fixedLines) this.#checkLine(line, point.length, count);
    point.append(items, 0, count);
    this.#lines++;
    if (point.length < this.#size) return;
    this.#complete(point.items, 0, this.#frequency);
    point.length = 0;
  }

  #complete(numbers: Float64Array, start: number, frequency: number): void {
    const end = start + (this.onePath ? 3 : this.#size);
    if (this.layout.fixedLines && this.#lines > 1) this.#checkLineCount();
    if (this.mayHoldInfinity) this.#checkInfinities(numbers, start + 1, end);
    this.frequencies.add(frequency, this.#start);
    this.store.add(numbers, start + 1, end, this.#start);
  }

  /** Rules D4 to D7. */
  #checkLineCount(): void {
    const { ports } = this.layout;
    if (ports <= 2) {
      this.diagnostics.report(
        "split-point",
        this.#start,
        `${this.#lines} lines were read as one point of ${plural(ports, "port")}`,
      );
    } else if (ports <= 4 && this.#lines > ports) {
      this.diagnostics.report(
        "row-layout",
        this.#start,
        `In version 1, a point of ${ports} ports takes one line for each row`,
      );
    }
  }

  #checkInfinities(numbers: Float64Array, start: number, end: number): void {
    for (let p = start; p < end; p++) {
      if (numbers[p] !== -Infinity) continue;
      if (this.layout.options.format === "DB" && (p - start) % 2 === 0) {
        this.diagnostics.report(
          "minus-infinity",
          this.#start,
          "−∞ dB, in the point that starts here, was read as an exact zero",
        );
      } else {this.diagnostics.report(
          "out-of-range",
          this.#start,
          "The point that starts here holds −∞, which is a value only in dB",
        );}
    }
  }

  /** Rules D3, D6 to D8 and D11. `filled` numbers of the point came before this line. */
  #checkLine(place: Place, filled: number, count: number): void {
    const { ports } = this.layout, from = filled === 0 ? 0 : filled - 1, to = filled + count - 1;
    if (to - from > 8) this.diagnostics.report("long-line", place, "In version 1, a line holds at most four pairs");
    // A line that ends within a pair is most often one with a number missing, so wait to see the point go on.
    if ((from & 1) === 1) {
      this.diagnostics.report("split-pair", place, "This line begins with the second number of a pair");
    } else if (ports > 2 && from % (2 * ports) + (to - from) > 2 * ports) {
      this.diagnostics.report("row-layout", place, "In version 1, each row of the matrix starts on a new line");
    }
  }

  /** A line longer than a point is sound only as several whole points in rising order. */
  #addSharedLine(line: NumberLine): void {
    const { items, length } = line.numbers, size = this.#size;
    let rising = length % size === 0;
    for (let k = size; rising && k < length; k += size) rising = items[k] > items[k - size];
    if (!rising) return this.#discard("too-many-numbers", line, length);
    this.diagnostics.report("points-share-line", line, `${length / size} points share this line`);
    for (let k = 0; k < length; k += size) {
      this.#complete(items, k, k === 0 ? this.#frequency : parseShifted(String(items[k]), this.#shift));
    }
  }

  #discard(code: "incomplete-point" | "too-many-numbers", place: Place, found: number, circumstance = ""): void {
    const point = `the point${Number.isFinite(this.#frequency) ? ` at ${formatHertz(this.#frequency)}` : ""}`;
    const where = place.line === this.#start.line ? point : `${point}, which starts on line ${this.#start.line},`;
    const expected = `expected ${this.#size} numbers for ${plural(this.layout.ports, "port")}, but found ${found}`;
    const verdict = code === "incomplete-point" ? "is incomplete" : "does not end with this line";
    this.diagnostics.report(
      code,
      place,
      `${circumstance}${circumstance ? where : `T${where.slice(1)}`} ${verdict}: ${expected}`,
    );
    this.#point.length = 0;
    this.damaged++;
  }

  #mayBeNoise(): boolean {
    return this.#point.length === NOISE_SIZE && this.#lines === 1 && this.layout.ports === 2 &&
      this.frequencies.list.length + this.damaged > 0;
  }

  /** Rule N4: in version 1, noise data is marked only by a frequency that fails to rise. */
  #fallsBack(): boolean {
    return this.layout.matrix === "full" && this.#frequency <= this.frequencies.last;
  }

  #turnPointIntoNoise(): void {
    const start = { ...this.#start };
    this.noise = new NoiseLines(this.layout, this.frequencies.last, start, this.diagnostics);
    this.noise.add(this.#point, this.#frequency, start);
    this.#point.length = 0;
  }

  /** Takes what follows as noise data. */
  startNoise(place: Place): void {
    this.finish("");
    this.noise ??= new NoiseLines(this.layout, this.frequencies.last, place, this.diagnostics);
  }

  /** `circumstance` opens the message about a last point that is not whole. */
  finish(circumstance: string): void {
    if (this.#mayBeNoise() && this.#fallsBack()) this.#turnPointIntoNoise();
    if (this.#point.length > 0) this.#discard("incomplete-point", this.#start, this.#point.length, circumstance);
  }
}
