// Transfer matrices of two-ports. Those of a chain multiply, and a matched line is diag(z, 1/z), where z is its S21.
import { add, type Complex, conj, div, mul, ONE, sub, times, ZERO } from "../../../matrix/complex.ts";
import { twoPortAt } from "../../../network/two_port_entries.ts";
import type { Network } from "../../../network/types.ts";

export interface Transfer {
  readonly t11: Complex;
  readonly t12: Complex;
  readonly t21: Complex;
  readonly t22: Complex;
}

export const ZERO_TRANSFER: Transfer = { t11: ZERO, t12: ZERO, t21: ZERO, t22: ZERO };

/** The transfer matrix at one point of a two-port of S. */
export function transferAt({ values }: Network, point: number): Transfer {
  const { s11, s12, s21, s22 } = twoPortAt(values, point);
  const t12 = div(s11, s21);
  return { t11: sub(s12, mul(t12, s22)), t12, t21: times(div(s22, s21), -1), t22: div(ONE, s21) };
}

/** sum + factor · term. */
export function addScaled(sum: Transfer, factor: Complex, term: Transfer): Transfer {
  return {
    t11: add(sum.t11, mul(factor, term.t11)),
    t12: add(sum.t12, mul(factor, term.t12)),
    t21: add(sum.t21, mul(factor, term.t21)),
    t22: add(sum.t22, mul(factor, term.t22)),
  };
}

export function scaled(factor: Complex, matrix: Transfer): Transfer {
  return addScaled(ZERO_TRANSFER, factor, matrix);
}

/** What is left of `matrix` when all that lies along `direction` is taken out. */
export function perpendicularPart(matrix: Transfer, direction: Transfer): Transfer {
  const share = div(innerProduct(direction, matrix), innerProduct(direction, direction));
  return addScaled(matrix, times(share, -1), direction);
}

function innerProduct(a: Transfer, b: Transfer): Complex {
  const firstRow = add(mul(conj(a.t11), b.t11), mul(conj(a.t12), b.t12));
  const secondRow = add(mul(conj(a.t21), b.t21), mul(conj(a.t22), b.t22));
  return add(firstRow, secondRow);
}

/** det(a + b) − det a − det b. It is linear in each matrix, and 2 det a if the two are the same. */
export function mixedDeterminant(a: Transfer, b: Transfer): Complex {
  const diagonal = add(mul(a.t11, b.t22), mul(a.t22, b.t11));
  const offDiagonal = add(mul(a.t12, b.t21), mul(a.t21, b.t12));
  return sub(diagonal, offDiagonal);
}
