// Finds the shortest vector that meets linear limits, by the dual method of Goldfarb and Idnani (1983).

/** A limit on a vector y: its product with a normal of unit length must be `-depth` or less. */
export interface Limit {
  readonly depth: number;
}

/** Is added to each squared length, so that two equal limits leave the factor regular. */
const RIDGE = 1e-13;

/**
 * The shortest y that meets the limits that bind it: y = −Σ weight · normal.
 *
 * Limits come one at a time, and each starts from the answer so far. Only products of normals are needed, so the cost
 * does not grow with the length of y.
 */
export class NearestPoint<Kind extends Limit> {
  /** The limits that y just meets. */
  readonly binding: Kind[] = [];
  /** One for each binding limit. None is negative. */
  readonly weights: number[] = [];
  /** The rows of the lower Cholesky factor of the products of the binding normals. */
  readonly #factor: Float64Array[] = [];

  constructor(readonly productOfNormals: (left: Kind, right: Kind) => number) {}

  /** Moves y to meet one more limit, if it does not yet. Returns the limits that then no longer bind. */
  impose(limit: Kind): Kind[] {
    const { binding, weights } = this;
    const products = binding.map((other) => this.productOfNormals(limit, other));
    let shortfall = products.reduce((rest, product, index) => rest - product * weights[index], limit.depth);
    if (!(shortfall > 0)) return [];

    const released: Kind[] = [];
    let weight = 0;
    while (true) {
      // As the new weight grows by 1, the others fall by `rates`, and the shortfall by `freeSquare`.
      const row = this.#solveLower(products);
      const rates = this.#solveUpper(row);
      const freeSquare = RIDGE + Math.max(0, row.reduce((rest, value) => rest - value * value, 1));
      const { step, blocking } = longestStep(weights, rates, shortfall / freeSquare);

      rates.forEach((rate, index) => weights[index] = Math.max(0, weights[index] - step * rate));
      weight += step;
      shortfall -= step * freeSquare;
      if (blocking === undefined) {
        row[binding.length] = Math.sqrt(freeSquare);
        this.#factor.push(row);
        binding.push(limit);
        weights.push(weight);
        return released;
      }
      released.push(...binding.splice(blocking, 1));
      weights.splice(blocking, 1);
      products.splice(blocking, 1);
      this.#removeFromFactor(blocking);
    }
  }

  /** Solves L·x = right. The result has room for one more value, to become a row of L. */
  #solveLower(right: readonly number[]): Float64Array {
    const solution = new Float64Array(right.length + 1);
    for (let index = 0; index < right.length; index++) {
      const row = this.#factor[index];
      let rest = right[index];
      for (let col = 0; col < index; col++) rest -= row[col] * solution[col];
      solution[index] = rest / row[index];
    }
    return solution;
  }

  /** Solves Lᵀ·x = right. */
  #solveUpper(right: Float64Array): Float64Array {
    const solution = right.slice(0, this.#factor.length);
    for (let index = solution.length - 1; index >= 0; index--) {
      const row = this.#factor[index];
      const value = solution[index] / row[index];
      solution[index] = value;
      for (let col = 0; col < index; col++) solution[col] -= row[col] * value;
    }
    return solution;
  }

  /** Without one row, each later row is one value too long. Rotations of the columns clear those values. */
  #removeFromFactor(removed: number): void {
    const factor = this.#factor;
    factor.splice(removed, 1);
    const cosines = new Float64Array(factor.length);
    const sines = new Float64Array(factor.length);
    for (let index = removed; index < factor.length; index++) {
      const row = factor[index];
      for (let col = removed; col < index; col++) {
        const left = row[col];
        const right = row[col + 1];
        row[col] = cosines[col] * left + sines[col] * right;
        row[col + 1] = cosines[col] * right - sines[col] * left;
      }
      const length = Math.sqrt(row[index] ** 2 + row[index + 1] ** 2);
      cosines[index] = row[index] / length;
      sines[index] = row[index + 1] / length;
      row[index] = length;
    }
  }
}

/** The wanted step, or a shorter one at which the weight `blocking` reaches zero. */
function longestStep(
  weights: readonly number[],
  rates: Float64Array,
  wanted: number,
): { step: number; blocking?: number } {
  let step = wanted;
  let blocking: number | undefined;
  for (let index = 0; index < rates.length; index++) {
    if (rates[index] > 0 && weights[index] < step * rates[index]) {
      step = weights[index] / rates[index];
      blocking = index;
    }
  }
  return { step, blocking };
}
