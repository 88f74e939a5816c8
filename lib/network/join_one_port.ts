// A hot loop for the common joint of one port to one port, as in a chain of two-ports.
import { singularPivot } from "../matrix/solve.ts";

/** One of the two S networks at a joint. */
export interface JoinedPart {
  readonly ports: number;
  readonly values: Float64Array;
  /** The matrix indices at which it is joined. */
  readonly joined: readonly number[];
  /** Its other matrix indices. */
  readonly free: readonly number[];
  /** The matrix index that each of those has in the result. */
  readonly places: readonly number[];
}

/**
 * Writes the S matrix of A and B at one point, with port k of A joined to port l of B. With d = 1 − Aₖₖ Bₗₗ:
 *
 * - from a free port j of A to a free port i of A, Sᵢⱼ = Aᵢⱼ + Aᵢₖ Aₖⱼ Bₗₗ / d;
 * - from a free port j of A to a free port i of B, Sᵢⱼ = Bᵢₗ Aₖⱼ / d;
 * - from B, the same with A and B exchanged.
 *
 * @returns `false`, with nothing written, if d is zero or NaN.
 */
export function joinOnePort(a: JoinedPart, b: JoinedPart, point: number, result: Float64Array): boolean {
  return writeColumns(a, b, point, result) && writeColumns(b, a, point, result);
}

/** Writes the columns that belong to the free ports of `near`. */
function writeColumns(near: JoinedPart, far: JoinedPart, point: number, result: Float64Array): boolean {
  const nearPort = near.joined[0];
  const farPort = far.joined[0];
  const nearMatch = offsetOf(near, point, nearPort, nearPort);
  const farMatch = offsetOf(far, point, farPort, farPort);
  const farRe = far.values[farMatch];
  const farIm = far.values[farMatch + 1];
  const loopRe = 1 - (near.values[nearMatch] * farRe - near.values[nearMatch + 1] * farIm);
  const loopIm = -(near.values[nearMatch] * farIm + near.values[nearMatch + 1] * farRe);
  if (!(Math.abs(loopRe) + Math.abs(loopIm) > singularPivot(1))) return false;
  const loopSquare = loopRe * loopRe + loopIm * loopIm;
  const ports = near.free.length + far.free.length;

  for (let col = 0; col < near.free.length; col++) {
    // The wave that crosses the joint, with all its echoes, and the wave that comes back.
    const toJoint = offsetOf(near, point, nearPort, near.free[col]);
    const onwardRe = (near.values[toJoint] * loopRe + near.values[toJoint + 1] * loopIm) / loopSquare;
    const onwardIm = (near.values[toJoint + 1] * loopRe - near.values[toJoint] * loopIm) / loopSquare;
    const backRe = farRe * onwardRe - farIm * onwardIm;
    const backIm = farRe * onwardIm + farIm * onwardRe;

    for (let row = 0; row < near.free.length; row++) {
      const direct = offsetOf(near, point, near.free[row], near.free[col]);
      const fromJoint = offsetOf(near, point, near.free[row], nearPort);
      const re = near.values[fromJoint];
      const im = near.values[fromJoint + 1];
      const to = 2 * (near.places[row] * ports + near.places[col]);
      result[to] = near.values[direct] + (re * backRe - im * backIm);
      result[to + 1] = near.values[direct + 1] + (re * backIm + im * backRe);
    }
    for (let row = 0; row < far.free.length; row++) {
      const fromJoint = offsetOf(far, point, far.free[row], farPort);
      const re = far.values[fromJoint];
      const im = far.values[fromJoint + 1];
      const to = 2 * (far.places[row] * ports + near.places[col]);
      // Adding 0 turns −0 into 0, which keeps the phase of a negative number at +180°.
      result[to] = re * onwardRe - im * onwardIm + 0;
      result[to + 1] = re * onwardIm + im * onwardRe + 0;
    }
  }
  return true;
}

function offsetOf({ ports }: JoinedPart, point: number, row: number, col: number): number {
  return 2 * ((point * ports + row) * ports + col);
}
