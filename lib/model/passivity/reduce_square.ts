// Halves the size of a Hamiltonian eigenvalue problem, by Arnoldi's method on the square of the matrix.
import { RealMatrix } from "../../matrix/dense/real_matrix.ts";
import { norm } from "../../matrix/dense/vectors.ts";
import type { LinearMap } from "./hamiltonian.ts";

/** A remainder under this share of a vector is rounding. */
const ROUNDING_SHARE = 1e-14;
/** A vector that has kept this share of its length is orthogonal to working precision. */
const SAFE_SHARE = 0.5;

/**
 * A Hessenberg matrix of half the size, which has the eigenvalue λ² for each pair ±λ of a Hamiltonian matrix.
 *
 * Let J turn (x, z) into (−z, x). The vectors q, H²·q, H⁴·q … are all orthogonal to J times each other, so they fill
 * only half of the space, and that half holds each λ² once. Unlike the half-size matrix of a reciprocal model, this
 * needs no symmetry of S.
 */
export function reduceSquare(hamiltonian: LinearMap): RealMatrix {
  const size = hamiltonian.size / 2;
  const reduced = new RealMatrix(size, size);
  const basis: Float64Array[] = [];

  let next = freshVector(hamiltonian.size, basis);
  for (let col = 0; col < size; col++) {
    basis.push(next);
    const image = hamiltonian.times(hamiltonian.times(next));
    const rounding = ROUNDING_SHARE * norm(image);
    reduced.column(col).set(orthogonalize(image, basis));
    if (col === size - 1) break;

    const remainder = norm(image);
    if (remainder > rounding) {
      reduced.set(col + 1, col, remainder);
      next = image.map((value) => value / remainder);
    } else {
      next = freshVector(hamiltonian.size, basis);
    }
  }
  return reduced;
}

/** A unit vector with no pattern, outside the basis. */
function freshVector(size: number, basis: readonly Float64Array[]): Float64Array {
  const vector = Float64Array.from({ length: size }, (_, index) => Math.sin((index + 1) ** 2 * (basis.length + 1)));
  orthogonalize(vector, basis);
  const length = norm(vector);
  return vector.map((value) => value / length);
}

/** Takes from a vector its parts along each q and J·q of the basis, and gives those along each q. */
function orthogonalize(vector: Float64Array, basis: readonly Float64Array[]): Float64Array {
  const parts = new Float64Array(basis.length);
  let lengthBefore: number;
  do {
    lengthBefore = norm(vector);
    basis.forEach((direction, index) => parts[index] += removePart(vector, direction));
  } while (norm(vector) < SAFE_SHARE * lengthBefore);
  return parts;
}

function removePart(vector: Float64Array, direction: Float64Array): number {
  const half = vector.length / 2;
  let along = 0;
  let across = 0;
  for (let index = 0; index < half; index++) {
    const x = direction[index];
    const z = direction[half + index];
    along += x * vector[index] + z * vector[half + index];
    across += x * vector[half + index] - z * vector[index];
  }
  for (let index = 0; index < half; index++) {
    const x = direction[index];
    const z = direction[half + index];
    vector[index] -= along * x - across * z;
    vector[half + index] -= along * z + across * x;
  }
  return along;
}
