import type { NumberLine } from "../numbers/number_line.ts";
import { NumberList } from "../numbers/number_list.ts";
import { type MatrixFormat, pointSize } from "../vocabulary.ts";
import { NOISE_SIZE } from "./noise_lines.ts";

/** How many points are looked at, so that one damaged point does not decide the port count. */
const SAMPLE_POINTS = 4;
/** Enough to count 1,200 ports with no hint. */
const MOST_NUMBERS = 3e6;
/** The fields kept for each line. */
const LINE = 0, COUNT = 1, FREQUENCY = 2, FIELDS = 3;

/** S11 and S21 after the frequency, as a one-path analyser saves them. */
export const ONE_PATH_SIZE = 5;

/**
 * Holds back the first lines of a file that does not state its port count, until they show it. A line with an odd count
 * of numbers starts a point, and one with an even count continues it (rule D11).
 */
export class PortCounter {
  #numbers = new NumberList();
  #lines = new NumberList();
  /** The size of each point by that rule. The last may still grow. */
  #sizes: number[] = [];

  constructor(readonly matrix: MatrixFormat, readonly shift: number, readonly hint?: number) {}

  get held(): number {
    return this.#numbers.length;
  }

  /** Returns whether enough has been seen. */
  add(line: NumberLine): boolean {
    const { items, length } = line.numbers, sizes = this.#sizes;
    this.#numbers.append(items, 0, length);
    for (const field of [line.line, length, line.first(this.shift)]) this.#lines.push(field);
    if (length % 2 === 1 || sizes.length === 0) sizes.push(0);
    sizes[sizes.length - 1] += length;
    const expected = this.hint === undefined ? 0 : pointSize(this.matrix, this.hint);
    // Lines that are all even show nothing, however many there are.
    if (this.held > Math.max(MOST_NUMBERS, expected)) return true;
    if (sizes.length === 2 && sizes[0] === expected) return true;
    // Broken pairs make false starts, so give the hint a few whole points to prove itself, if that is cheap.
    return sizes.length > SAMPLE_POINTS && (this.held >= SAMPLE_POINTS * expected || sizes.length > 1e5);
  }

  /** The size of the first point, for a message. */
  get firstSize(): number {
    return this.#sizes[0];
  }

  /** Whether every line so far has the five columns of a one-path analyser. */
  get isOnePath(): boolean {
    return this.matrix === "full" && this.#sizes.length * FIELDS === this.#lines.length &&
      this.#sizes.every((size) => size === ONE_PATH_SIZE);
  }

  /** The content decides. The hint counts where the content fits it as well, or fits nothing. */
  decide(atEnd: boolean): number | undefined {
    const { hint } = this;
    if (this.isOnePath && hint === undefined) return 1;
    const votes = (ports: number) => this.#sizes.filter((size) => size === pointSize(this.matrix, ports)).length;
    const fromContent = [...new Set(this.#sizes)].map((size) => this.#portsOf(size)).filter(Number.isInteger)
      .sort((a, b) => votes(b) - votes(a));
    // Three lines of a one-port have as many numbers as a two-port point. If each is a sound point, they are not joined.
    const wholePoints = atEnd ? this.#sizes.length : this.#sizes.length - 1;
    const smaller = fromContent.filter((ports) => hint !== undefined && ports < hint && votes(ports) >= wholePoints);
    const candidates = hint === undefined ? fromContent : [...smaller, hint, ...fromContent];
    const fitting = candidates.find((ports) => this.#fits(ports, atEnd));
    // Where nothing fits, the likeliest count still leads to the most useful message.
    const fromFirstLine = this.#portsOf(this.#lines.items[COUNT]);
    return [fitting, hint && votes(hint) > 0 ? hint : undefined, fromContent[0], hint, fromFirstLine].find(
      Number.isInteger,
    );
  }

  #portsOf(size: number): number {
    const ports = this.matrix === "full" ? Math.sqrt((size - 1) / 2) : (Math.sqrt(4 * size - 3) - 1) / 2;
    return ports >= 1 ? ports : NaN;
  }

  /** Whether points of this many ports end at line ends, and begin with frequencies that do not fall. */
  #fits(ports: number, atEnd: boolean): boolean {
    const size = pointSize(this.matrix, ports), lines = this.#lines.items;
    const numbers = this.#numbers.items;
    let filled = 0, points = 0, previous = 0;
    for (let k = 0, start = 0; k < this.#lines.length; start += lines[k + COUNT], k += FIELDS) {
      const count = lines[k + COUNT];
      if (filled === 0) {
        if (!(numbers[start] >= previous)) return ports === 2 && count === NOISE_SIZE && points > 0;
        const lastPointOfLine = start + Math.max(0, count - size);
        previous = numbers[lastPointOfLine];
      }
      if (filled + count > size && (filled > 0 || count % size !== 0)) return false;
      if (!this.#risesWithinLine(start, count, size)) return false;
      points += Math.floor((filled + count) / size);
      filled = (filled + count) % size;
    }
    return points > 0 && (!atEnd || filled === 0);
  }

  /** Whether the points of `size` numbers that would share a line have rising frequencies. */
  #risesWithinLine(start: number, count: number, size: number): boolean {
    const numbers = this.#numbers.items;
    for (let p = start + size; p < start + count; p += size) {
      if (!(numbers[p] > numbers[p - size])) return false;
    }
    return true;
  }

  /** Hands each line that was held back to `take`. */
  replay(take: (line: NumberLine) => void): void {
    const lines = this.#lines.items, numbers = new NumberList();
    for (let k = 0, start = 0; k < this.#lines.length; start += lines[k + COUNT], k += FIELDS) {
      numbers.length = 0;
      numbers.append(this.#numbers.items, start, start + lines[k + COUNT]);
      take({ line: lines[k + LINE], column: 1, numbers, first: () => lines[k + FREQUENCY] });
    }
  }
}
