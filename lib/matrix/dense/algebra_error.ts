/** A routine has no answer to trust: its input is not finite, or it did not converge. The caller says what to do. */
export class AlgebraError extends RangeError {}

/** Throws an {@linkcode AlgebraError} if a value is NaN or infinite. */
export function requireFinite(values: Float64Array, purpose: string): void {
  for (let index = 0; index < values.length; index++) {
    if (!Number.isFinite(values[index])) {
      throw new AlgebraError(`Cannot find ${purpose}: the input holds ${values[index]}.`);
    }
  }
}
