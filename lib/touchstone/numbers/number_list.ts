/**
 * An array this short is cheap to make. It also has to grow before the engine compiles its users,
 * which the engine would otherwise compile twice.
 */
const FIRST_CAPACITY = 4;
/** Each longer array is a slow allocation, so the first is large enough for most lists. */
const SECOND_CAPACITY = 256;

/** A `Float64Array` that grows. Only the first `length` of `items` count. */
export class NumberList {
  items: Float64Array;
  length = 0;

  constructor(capacity: number = FIRST_CAPACITY) {
    this.items = new Float64Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.#grow(2 * this.length);
    this.items[this.length++] = value;
  }

  /** Adds the numbers of `source` from `start` to just before `end`. */
  append(source: Float64Array, start: number, end: number): void {
    const offset = this.length - start;
    const length = offset + end;
    if (length > this.items.length) this.#grow(2 * length);
    const { items } = this;
    for (let index = start; index < end; index++) items[offset + index] = source[index];
    this.length = length;
  }

  toArray(): Float64Array {
    return this.items.slice(0, this.length);
  }

  #grow(capacity: number): void {
    const larger = new Float64Array(Math.max(capacity, SECOND_CAPACITY));
    larger.set(this.items);
    this.items = larger;
  }
}
