/** A `Float64Array` that grows. Only the first `length` of `items` count. */
export class NumberList {
  /** Small, so that it has grown before the engine compiles its users, which it would otherwise do twice. */
  items: Float64Array = new Float64Array(4);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(2 * this.length);
    this.items[this.length++] = value;
  }

  append(source: Float64Array, start: number, end: number): void {
    const length = this.length + end - start;
    if (length > this.items.length) this.reserve(2 * length);
    const items = this.items;
    for (let from = start, to = this.length; from < end; from++, to++) items[to] = source[from];
    this.length = length;
  }

  reserve(capacity: number): void {
    const larger = new Float64Array(capacity);
    larger.set(this.items.subarray(0, this.length));
    this.items = larger;
  }

  toArray(): Float64Array {
    return this.items.slice(0, this.length);
  }
}
