// A hot loop: every conversion of a two-port comes here once for each frequency.

/**
 * Does what `solve` does, for two equations, with the loops over rows written out.
 *
 * @param singular The relative pivot at or below which the matrix counts as singular.
 */
export function solveTwo(work: Float64Array, width: number, scales: Float64Array, singular: number): number {
  const stride = 2 * width;
  const sizeInFirstRow = Math.abs(work[0]) + Math.abs(work[1]);
  const sizeInSecondRow = Math.abs(work[stride]) + Math.abs(work[stride + 1]);
  const swapsRows = sizeInSecondRow > sizeInFirstRow;
  const top = swapsRows ? stride : 0;
  const bottom = swapsRows ? 0 : stride;

  // The first pivot and its reciprocal. It is divided by its size first, so that no square overflows.
  const firstSize = swapsRows ? sizeInSecondRow : sizeInFirstRow;
  const firstRatio = firstSize / scales[0];
  if (!(firstRatio > singular)) return 0;
  const firstRe = work[top] / firstSize;
  const firstIm = work[top + 1] / firstSize;
  const firstSquare = (firstRe * firstRe + firstIm * firstIm) * firstSize;
  const overFirstRe = firstRe / firstSquare;
  const overFirstIm = -firstIm / firstSquare;

  // This multiple of the top row is subtracted from the bottom row.
  const factorRe = work[bottom] * overFirstRe - work[bottom + 1] * overFirstIm;
  const factorIm = work[bottom] * overFirstIm + work[bottom + 1] * overFirstRe;
  const cornerRe = work[top + 2];
  const cornerIm = work[top + 3];

  // The second pivot and its reciprocal.
  const pivotRe = work[bottom + 2] - (factorRe * cornerRe - factorIm * cornerIm);
  const pivotIm = work[bottom + 3] - (factorRe * cornerIm + factorIm * cornerRe);
  const secondSize = Math.abs(pivotRe) + Math.abs(pivotIm);
  const secondRatio = secondSize / scales[1];
  if (!(secondRatio > singular)) return 0;
  const secondRe = pivotRe / secondSize;
  const secondIm = pivotIm / secondSize;
  const secondSquare = (secondRe * secondRe + secondIm * secondIm) * secondSize;
  const overSecondRe = secondRe / secondSquare;
  const overSecondIm = -secondIm / secondSquare;

  for (let offset = 4; offset < stride; offset += 2) {
    const topRe = work[top + offset];
    const topIm = work[top + offset + 1];
    const bottomRe = work[bottom + offset] - (factorRe * topRe - factorIm * topIm);
    const bottomIm = work[bottom + offset + 1] - (factorRe * topIm + factorIm * topRe);
    const unknownRe = bottomRe * overSecondRe - bottomIm * overSecondIm;
    const unknownIm = bottomRe * overSecondIm + bottomIm * overSecondRe;
    const restRe = topRe - (cornerRe * unknownRe - cornerIm * unknownIm);
    const restIm = topIm - (cornerRe * unknownIm + cornerIm * unknownRe);
    work[offset] = restRe * overFirstRe - restIm * overFirstIm;
    work[offset + 1] = restRe * overFirstIm + restIm * overFirstRe;
    work[stride + offset] = unknownRe;
    work[stride + offset + 1] = unknownIm;
  }
  return Math.min(firstRatio, secondRatio);
}
