/**
 * Gives the slope at each point of the not-a-knot cubic spline through four points or more.
 *
 * The second derivative is continuous at each inner point, and so is the third at the two points next to the ends.
 * That makes a tridiagonal system, which is solved by one pass down and one pass up.
 */
export function splineSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const last = x.length - 1;
  const width = (interval: number) => x[interval + 1] - x[interval];
  const secant = (interval: number) => (y[interval + 1] - y[interval]) / width(interval);

  /** The right side of the equation at one end, from the two intervals there. */
  function endCondition(outer: number, inner: number): number {
    const outerTerm = (3 * width(outer) + 2 * width(inner)) * width(inner) * secant(outer);
    const innerTerm = width(outer) ** 2 * secant(inner);
    return (outerTerm + innerTerm) / (width(outer) + width(inner));
  }

  const aboveDiagonal = new Float64Array(x.length);
  const slopes = new Float64Array(x.length);
  aboveDiagonal[0] = (width(0) + width(1)) / width(1);
  slopes[0] = endCondition(0, 1) / width(1);
  for (let point = 1; point < last; point++) {
    const before = width(point - 1);
    const after = width(point);
    const diagonal = 2 * (before + after) - after * aboveDiagonal[point - 1];
    const rightSide = 3 * (after * secant(point - 1) + before * secant(point));
    aboveDiagonal[point] = before / diagonal;
    slopes[point] = (rightSide - after * slopes[point - 1]) / diagonal;
  }
  const belowDiagonal = width(last - 1) + width(last - 2);
  const lastDiagonal = width(last - 2) - belowDiagonal * aboveDiagonal[last - 1];
  slopes[last] = (endCondition(last - 1, last - 2) - belowDiagonal * slopes[last - 1]) / lastDiagonal;

  for (let point = last - 1; point >= 0; point--) {
    slopes[point] -= aboveDiagonal[point] * slopes[point + 1];
  }
  return slopes;
}
