import { Matrix } from "../matrix/matrix.ts";
import { formatHertz, formatList } from "../messages/format.ts";
import { withProgress } from "../messages/progress.ts";
import { warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "./convert.ts";
import { seal } from "./network.ts";
import type { PortFields } from "./ports.ts";
import type { Network } from "./types.ts";

/** Work that gives an S matrix at each point. */
export interface Operation {
  /** What a progress bar calls it. */
  readonly task: string;
  /** Writes the matrix at one point into `result`, which starts as zeros. */
  compute(point: number, result: Matrix): void;
  /** Says why the result at a point is NaN. */
  causeOfFailure(point: number): string;
}

/**
 * Makes a new S network, point by point. Where it does not exist it is NaN, and one warning says so.
 *
 * @param template Gives the frequencies, the comments and the origin.
 */
export function computeScattering(
  template: Network,
  fields: PortFields,
  operation: Operation,
  options: ComputeOptions,
): Network {
  const { frequencies, comments, origin } = template;
  const { ports } = fields;
  const result = new Matrix(ports, ports);
  const values = new Float64Array(result.pairs.length * frequencies.length);
  const failedPoints: number[] = [];
  const work = { task: operation.task, count: frequencies.length, cost: 2000 + 4 * ports ** 3 };
  withProgress(work, options, (point) => {
    result.pairs.fill(0);
    operation.compute(point, result);
    values.set(result.pairs, point * result.pairs.length);
    if (result.hasNaN()) failedPoints.push(point);
  });
  if (failedPoints.length > 0) {
    const places = formatList(failedPoints, (point) => formatHertz(frequencies[point]));
    const cause = operation.causeOfFailure(failedPoints[0]);
    warn(options, "no-result", `The result is NaN at ${places}: ${cause}.`);
  }
  return seal({ parameter: "S", frequencies, values, normalized: false, comments, origin, ...fields });
}
