// One step of Francis's QR iteration. A bulge is made at the top of a Hessenberg block, and chased down and out by
// reflections of three rows. Each reflection is I − weight·v·vᵀ, with v = (1, second, third).
import type { RealMatrix } from "./real_matrix.ts";

/** The two shifts of a step are the eigenvalues of [[a, b], [c, d]]. */
export interface TwoByTwo {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** The bulge moves this many rows before the entries far from it catch up, so that each is read only once. */
const STRETCH = 32;

/** A reflection is stored as weight, second, third. */
const STRIDE = 3;

const reflections = new Float64Array(STRIDE * STRETCH);

/** Does one step on the block from `top` to `bottom`, which has three rows or more. The rest is left as it is. */
export function doubleShiftStep(matrix: RealMatrix, top: number, bottom: number, shifts: TwoByTwo): void {
  const { rows: size, values } = matrix;
  for (let start = top; start < bottom - 1; start += STRETCH) {
    const end = Math.min(start + STRETCH, bottom - 1);
    const lastNear = end + 1;
    for (let row = start; row < end; row++) {
      const slot = STRIDE * (row - start);
      if (row === top) makeBulge(matrix, top, shifts);
      else clearBulge(values, (row - 1) * size + row, slot);
      reflectThreeRows(values, row * size + row, size, lastNear - row + 1, slot);
      reflectThreeColumns(values, row * size + start, size, Math.min(row + 3, bottom) - start + 1, slot);
    }
    // The columns to the right catch up, and then the rows above.
    const count = end - start;
    catchUp(values, (lastNear + 1) * size + start, bottom - lastNear, size, 1, count);
    catchUp(values, start * size + top, start - top, 1, size, count);
  }
  rotateLastRows(matrix, top, bottom);
}

/** Stores the reflection that takes (x, y, z) to (head, 0, 0), and returns the head. */
function storeReflection(x: number, y: number, z: number, slot: number): number {
  const scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
  if (scale === 0) {
    reflections.fill(0, slot, slot + STRIDE);
    return 0;
  }
  const first = x / scale;
  const second = y / scale;
  const third = z / scale;
  const length = Math.sqrt(first * first + second * second + third * third);
  const head = first > 0 ? -length : length;
  reflections[slot] = (head - first) / head;
  reflections[slot + 1] = second / (first - head);
  reflections[slot + 2] = third / (first - head);
  return head * scale;
}

/** Stores the first reflection, which comes from the first column of (H − shift₁)(H − shift₂). */
function makeBulge(matrix: RealMatrix, top: number, { a, b, c, d }: TwoByTwo): void {
  const corner = matrix.get(top, top);
  const below = matrix.get(top + 1, top);
  // Differences are taken first, so that eigenvalues close together do not cancel.
  const x = (corner - a) * (corner - d) - b * c + matrix.get(top, top + 1) * below;
  const y = below * ((corner - a) + (matrix.get(top + 1, top + 1) - d));
  const z = below * matrix.get(top + 2, top + 1);
  storeReflection(x, y, z, 0);
}

/** Stores the reflection that clears the two entries under the one at `at`, and clears them. */
function clearBulge(values: Float64Array, at: number, slot: number): void {
  values[at] = storeReflection(values[at], values[at + 1], values[at + 2], slot);
  values[at + 1] = 0;
  values[at + 2] = 0;
}

/** Reflects three rows, over `count` columns, from the entry at `first`. */
function reflectThreeRows(values: Float64Array, first: number, size: number, count: number, slot: number): void {
  const weight = reflections[slot];
  const second = reflections[slot + 1];
  const third = reflections[slot + 2];
  const end = first + count * size;
  for (let at = first; at < end; at += size) {
    const x = values[at];
    const y = values[at + 1];
    const z = values[at + 2];
    const amount = weight * (x + second * y + third * z);
    values[at] = x - amount;
    values[at + 1] = y - amount * second;
    values[at + 2] = z - amount * third;
  }
}

/** Reflects three columns, over `count` rows, from the entry at `first`. */
function reflectThreeColumns(values: Float64Array, first: number, size: number, count: number, slot: number): void {
  const weight = reflections[slot];
  const second = reflections[slot + 1];
  const third = reflections[slot + 2];
  const end = first + count;
  for (let at = first; at < end; at++) {
    const middle = at + size;
    const last = middle + size;
    const x = values[at];
    const y = values[middle];
    const z = values[last];
    const amount = weight * (x + second * y + third * z);
    values[at] = x - amount;
    values[middle] = y - amount * second;
    values[last] = z - amount * third;
  }
}

/**
 * Applies the first `count` stored reflections along rows or columns, which are called lines here. The first starts at
 * `first`. In `values`, lines are `across` apart, and the entries of one line are `along` apart.
 */
function catchUp(
  values: Float64Array,
  first: number,
  lines: number,
  across: number,
  along: number,
  count: number,
): void {
  // Four lines go together. Where fewer are left, the last stands in for those that are missing.
  for (let line = 0; line < lines; line += 4) {
    let at0 = first + line * across;
    let at1 = first + Math.min(line + 1, lines - 1) * across;
    let at2 = first + Math.min(line + 2, lines - 1) * across;
    let at3 = first + Math.min(line + 3, lines - 1) * across;
    let x0 = values[at0];
    let x1 = values[at1];
    let x2 = values[at2];
    let x3 = values[at3];
    let y0 = values[at0 + along];
    let y1 = values[at1 + along];
    let y2 = values[at2 + along];
    let y3 = values[at3 + along];
    for (let slot = 0; slot < STRIDE * count; slot += STRIDE) {
      const weight = reflections[slot];
      const second = reflections[slot + 1];
      const third = reflections[slot + 2];

      const z0 = values[at0 + 2 * along];
      const amount0 = weight * (x0 + (second * y0 + third * z0));
      values[at0] = x0 - amount0;
      x0 = y0 - amount0 * second;
      y0 = z0 - amount0 * third;
      at0 += along;

      const z1 = values[at1 + 2 * along];
      const amount1 = weight * (x1 + (second * y1 + third * z1));
      values[at1] = x1 - amount1;
      x1 = y1 - amount1 * second;
      y1 = z1 - amount1 * third;
      at1 += along;

      const z2 = values[at2 + 2 * along];
      const amount2 = weight * (x2 + (second * y2 + third * z2));
      values[at2] = x2 - amount2;
      x2 = y2 - amount2 * second;
      y2 = z2 - amount2 * third;
      at2 += along;

      const z3 = values[at3 + 2 * along];
      const amount3 = weight * (x3 + (second * y3 + third * z3));
      values[at3] = x3 - amount3;
      x3 = y3 - amount3 * second;
      y3 = z3 - amount3 * third;
      at3 += along;
    }
    values[at0] = x0;
    values[at1] = x1;
    values[at2] = x2;
    values[at3] = x3;
    values[at0 + along] = y0;
    values[at1 + along] = y1;
    values[at2 + along] = y2;
    values[at3 + along] = y3;
  }
}

/** Removes the last entry of the bulge, by a rotation of the last two rows and columns. */
function rotateLastRows(matrix: RealMatrix, top: number, bottom: number): void {
  const { rows: size, values } = matrix;
  const kept = matrix.get(bottom - 1, bottom - 2);
  const bulge = matrix.get(bottom, bottom - 2);
  if (bulge === 0) return;
  const length = Math.hypot(kept, bulge);
  const cos = kept / length;
  const sin = bulge / length;

  function rotate(first: number, second: number): void {
    const x = values[first];
    const y = values[second];
    values[first] = cos * x + sin * y;
    values[second] = cos * y - sin * x;
  }

  for (let col = bottom - 2; col <= bottom; col++) {
    rotate(col * size + bottom - 1, col * size + bottom);
  }
  for (let row = top; row <= bottom; row++) {
    rotate((bottom - 1) * size + row, bottom * size + row);
  }
  matrix.set(bottom, bottom - 2, 0);
}
