// A Householder reflection is I − weight·v·vᵀ, where the vector v starts with 1.
import { addScaled, divide, dot, norm } from "./vectors.ts";

/** Below this length, numbers have too few digits to make a reflection that is orthogonal. */
const SHORTEST_TAIL = 1e-300;

/** Overwrites x with the vector of the reflection that takes x to (head, 0, …, 0). */
export function makeReflection(x: Float64Array): { weight: number; head: number } {
  const first = x[0];
  const tail = x.subarray(1);
  const tailLength = norm(tail);
  x[0] = 1;
  if (tailLength < SHORTEST_TAIL) return { weight: 0, head: first };

  // The head takes the opposite sign, so that nothing cancels.
  const length = Math.hypot(first, tailLength);
  const head = first > 0 ? -length : length;
  divide(tail, first - head);
  return { weight: (head - first) / head, head };
}

/** Reflects the target, in place. */
export function reflect(target: Float64Array, vector: Float64Array, weight: number): void {
  addScaled(target, -weight * dot(vector, target), vector);
}
