import type { NumberLine } from "../numbers/number_line.ts";
import { NumberList } from "../numbers/number_list.ts";
import { type MatrixFormat, pointSize } from "../vocabulary.ts";
import { NOISE_SIZE } from "./noise_lines.ts";

/** How many points are looked at, so that one damaged point does not decide the port count. */
const SAMPLE_POINTS = 4;
/** Enough to count 1,200 ports with no hint. */
const MOST_NUMBERS = 3e6;
/** No more points than this are held back, whatever the hint. */
const MOST_POINTS = 1e5;

/** The frequency, S11 and S21, as a one-path analyser saves them. */
export const ONE_PATH_SIZE = 5;

/** Whether the frequencies rise, if the numbers of one line are cut into points of `size`. */
export function risesWithinLine(numbers: Float64Array, size: number): boolean {
  for (let start = size; start < numbers.length; start += size) {
    if (!(numbers[start] > numbers[start - size])) return false;
  }
  return true;
}

/**
 * Holds back the first lines of a file that does not state its port count, until they show it.
 * A line with an odd count of numbers starts a point, and one with an even count continues it.
 */
export class PortCounter {
  /** The numbers of all lines, end to end. */
  readonly #numbers = new NumberList();
  // For each line: its number in the file, how many numbers it has, and its first number in Hz.
  readonly #lineNumbers: number[] = [];
  readonly #counts: number[] = [];
  readonly #frequencies: number[] = [];
  /** The size of each point, from one line with an odd count to the next. The last may still grow. */
  readonly #sizes: number[] = [];

  /** `shift` is the power of ten that turns a frequency into Hz. `hint` is the likely port count. */
  constructor(readonly matrix: MatrixFormat, readonly shift: number, readonly hint?: number) {}

  /** How many numbers are held back. */
  get held(): number {
    return this.#numbers.length;
  }

  /** The size of the first point, for a message. */
  get firstSize(): number {
    return this.#sizes[0];
  }

  /** Whether every line so far has the five columns of a one-path analyser. */
  get isOnePath(): boolean {
    return this.matrix === "full" && this.#counts.every((count) => count === ONE_PATH_SIZE);
  }

  /** Whether enough lines have been seen to decide. */
  get hasEnough(): boolean {
    const points = this.#sizes.length;
    const hintedSize = this.hint === undefined ? 0 : pointSize(this.matrix, this.hint);
    // Lines that are all even show nothing, however many there are.
    if (this.held > Math.max(MOST_NUMBERS, hintedSize)) return true;
    if (points === 2 && this.firstSize === hintedSize) return true;
    // A pair that is split over two lines looks like the start of a point. So wait for a few points of the hinted size.
    return points > SAMPLE_POINTS && (this.held >= SAMPLE_POINTS * hintedSize || points > MOST_POINTS);
  }

  add(line: NumberLine): void {
    const { items, length } = line.numbers;
    this.#numbers.append(items, 0, length);
    this.#lineNumbers.push(line.line);
    this.#counts.push(length);
    this.#frequencies.push(line.first(this.shift));
    const startsPoint = length % 2 === 1 || this.#sizes.length === 0;
    if (startsPoint) this.#sizes.push(length);
    else this.#sizes[this.#sizes.length - 1] += length;
  }

  /** The port count. The content decides; the hint counts where the content fits it as well, or fits nothing. */
  decide(atEnd: boolean): number | undefined {
    const { hint } = this;
    if (this.isOnePath && hint === undefined) return 1;
    const fromContent = [...new Set(this.#sizes)]
      .map((size) => this.#portsOf(size))
      .filter((ports) => ports !== undefined)
      .sort((first, second) => this.#votes(second) - this.#votes(first));
    const fitting = this.#candidates(fromContent, atEnd).find((ports) => this.#fits(ports, atEnd));
    if (fitting !== undefined) return fitting;

    // Where nothing fits, the likeliest count still leads to the most useful message.
    if (hint !== undefined && this.#votes(hint) > 0) return hint;
    return fromContent.at(0) ?? hint ?? this.#portsOf(this.#counts[0]);
  }

  /** Hands each line that was held back to `take`. */
  replay(take: (line: NumberLine) => void): void {
    const numbers = new NumberList();
    let start = 0;
    for (const [index, count] of this.#counts.entries()) {
      numbers.length = 0;
      numbers.append(this.#numbers.items, start, start + count);
      take({ line: this.#lineNumbers[index], column: 1, numbers, first: () => this.#frequencies[index] });
      start += count;
    }
  }

  /** The port counts to try, best first. */
  #candidates(fromContent: readonly number[], atEnd: boolean): readonly number[] {
    const { hint } = this;
    if (hint === undefined) return fromContent;
    // Three lines of a one-port have as many numbers as a two-port point. If each is a sound point, they are not joined.
    const wholePoints = atEnd ? this.#sizes.length : this.#sizes.length - 1;
    const smaller = fromContent.filter((ports) => ports < hint && this.#votes(ports) >= wholePoints);
    return [...smaller, hint, ...fromContent];
  }

  /** How many of the points have the size that this port count gives. */
  #votes(ports: number): number {
    const expected = pointSize(this.matrix, ports);
    return this.#sizes.filter((size) => size === expected).length;
  }

  /** The inverse of `pointSize`, where it is a whole number. */
  #portsOf(size: number): number | undefined {
    const ports = this.matrix === "full" ? Math.sqrt((size - 1) / 2) : (Math.sqrt(4 * size - 3) - 1) / 2;
    return Number.isInteger(ports) && ports >= 1 ? ports : undefined;
  }

  /** Whether points of this many ports end at line ends, and begin with frequencies that do not fall. */
  #fits(ports: number, atEnd: boolean): boolean {
    const size = pointSize(this.matrix, ports);
    let start = 0;
    let filled = 0;
    let points = 0;
    let lastFrequency = 0;
    for (const count of this.#counts) {
      const numbers = this.#numbers.items.subarray(start, start + count);
      if (filled === 0) {
        // Only the noise data of a two-port may start lower.
        if (!(numbers[0] >= lastFrequency)) return ports === 2 && count === NOISE_SIZE && points > 0;
        lastFrequency = numbers[Math.max(0, count - size)];
      }
      const isWholePoints = filled === 0 && count % size === 0;
      if (filled + count > size && !isWholePoints) return false;
      if (!risesWithinLine(numbers, size)) return false;
      points += Math.floor((filled + count) / size);
      filled = (filled + count) % size;
      start += count;
    }
    return points > 0 && (!atEnd || filled === 0);
  }
}
