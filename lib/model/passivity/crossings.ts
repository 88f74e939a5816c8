// The frequencies at which a singular value of a model may pass 1, from the eigenvalues of its Hamiltonian matrix.
import { abs, complex, div, mul, ONE, pairAt, setPair, sqrt, times } from "../../matrix/complex.ts";
import { AlgebraError } from "../../matrix/dense/algebra_error.ts";
import { eigenvalues } from "../../matrix/dense/eigenvalues.ts";
import { RealMatrix } from "../../matrix/dense/real_matrix.ts";
import { norm } from "../../matrix/dense/vectors.ts";
import { evaluateRational, orderOf, type RationalModel } from "../rational.ts";
import { hamiltonianOf, type LinearMap } from "./hamiltonian.ts";
import { reduceSquare } from "./reduce_square.ts";

/** A Hamiltonian matrix, and how much precision it needs. */
interface Problem {
  readonly matrix: LinearMap;
  /** The length of its longest column. Rounding errors are in proportion to it. */
  readonly size: number;
  /** For each pole, the size over the geometric mean of the pole's magnitude and its damping. */
  readonly demands: readonly number[];
}

/** A way to find the imaginary parts of a Hamiltonian matrix's eigenvalues. */
interface Method {
  /** Up to this demand, rounding moves a crossing by about 10⁻⁴ of the width of the nearest resonance, or less. */
  readonly range: number;
  solve(hamiltonian: LinearMap): number[];
}

/** The largest order times ports that is tested. The time grows as its cube, and is some minutes here. */
export const MOST_STATES = 3000;

/** The quicker comes first. */
const METHODS: readonly Method[] = [
  { range: 1e6, solve: fromSquare },
  { range: 1e11, solve: fromWholeMatrix },
];

/**
 * Frequencies in Hz that include each one at which a singular value is 1, or nothing if they cannot be found surely.
 * The gain must be under 1 at zero and at infinity.
 *
 * Rounding moves an eigenvalue off the imaginary axis by an unknown amount, so every eigenvalue gives a frequency.
 * Small eigenvalues drown beside large ones. They are then taken from the model S(1/s), in which they are large.
 */
export function possibleCrossings(rational: RationalModel): number[] | undefined {
  if (rational.poles.length === 0) return [];
  if (rational.ports * orderOf(rational.poles) > MOST_STATES) return undefined;
  const lowestPole = Math.min(...rational.poles.map(abs));
  const toHertz = (omega: number) => omega * lowestPole / (2 * Math.PI);
  const direct = problemOf(rational, lowestPole);
  const inverted = problemOf(invertFrequency(rational), 1 / lowestPole);

  for (const { range, solve } of METHODS) {
    const needsInverted = direct.demands.map((demand) => !(demand <= range));
    const isCovered = needsInverted.every((needs, pole) => !needs || inverted.demands[pole] <= range);
    const leavesNoGap = direct.size * inverted.size <= range ** 2;
    try {
      if (!needsInverted.includes(true)) return solve(direct.matrix).map(toHertz);
      if (isCovered && leavesNoGap) {
        const low = solve(inverted.matrix).map((omega) => 1 / omega);
        return [...low, ...solve(direct.matrix)].map(toHertz);
      }
    } catch (error) {
      if (!(error instanceof AlgebraError)) throw error;
    }
  }
  return undefined;
}

function problemOf(rational: RationalModel, unit: number): Problem {
  const matrix = hamiltonianOf(rational, unit);
  const size = longestColumn(matrix);
  const demands = rational.poles.map((pole) => size * unit / Math.sqrt(abs(pole) * -pole.re));
  return { matrix, size, demands };
}

function fromSquare(hamiltonian: LinearMap): number[] {
  const { re, im } = eigenvalues(reduceSquare(hamiltonian));
  return Array.from(re, (_, index) => Math.abs(sqrt(complex(re[index], im[index])).im));
}

function fromWholeMatrix(hamiltonian: LinearMap): number[] {
  const matrix = new RealMatrix(hamiltonian.size, hamiltonian.size);
  for (let col = 0; col < matrix.cols; col++) matrix.column(col).set(columnOf(hamiltonian, col));
  return Array.from(eigenvalues(matrix).im, Math.abs);
}

function columnOf(map: LinearMap, col: number): Float64Array {
  const unitVector = new Float64Array(map.size);
  unitVector[col] = 1;
  return map.times(unitVector);
}

function longestColumn(map: LinearMap): number {
  let longest = 0;
  for (let col = 0; col < map.size; col++) longest = Math.max(longest, norm(columnOf(map, col)));
  return longest;
}

/** S(1/s). Each term R/(1/s − p) is −R/p − (R/p²)/(s − 1/p), so the constants add up to S(0). */
function invertFrequency(rational: RationalModel): RationalModel {
  const entries = rational.constant.length;
  // Of a pair, 1/p* is the upper pole, so the conjugates are taken.
  const poles = rational.poles.map(({ re, im }) => div(ONE, complex(re, -im)));
  const residues = new Float64Array(rational.residues.length);
  for (const [index, pole] of poles.entries()) {
    const factor = times(mul(pole, pole), -1);
    for (let place = index * entries; place < (index + 1) * entries; place++) {
      const { re, im } = pairAt(rational.residues, place);
      setPair(residues, place, mul(complex(re, -im), factor));
    }
  }
  const atZero = evaluateRational(rational, [0]);
  const constant = rational.constant.map((_, entry) => atZero[2 * entry]);
  return { ...rational, poles, residues, constant };
}
