import { checkOptions, oneOf } from "../display/arguments.ts";
import { formatHertz, formatList } from "../display/format.ts";
import { type ProgressOptions, withProgress } from "../display/progress.ts";
import { warn, type WarningOptions } from "../display/warnings.ts";
import { indices } from "../matrix/indices.ts";
import { ConversionKernel } from "./conversion_kernel.ts";
import { derive, impedanceAt, matrixAt, needsTwoPorts, type PortReferences, requireTwoPort } from "./network.ts";
import { denormalize } from "./normalize.ts";
import { mixPorts } from "./port_mix.ts";
import { type Network, type Parameter, PARAMETERS } from "./types.ts";

/** Where the warnings and the progress of a computation go. */
export interface ComputeOptions extends WarningOptions, ProgressOptions {}

/** A solve with a relative pivot below this has lost nine digits, which is all that most files hold. */
const DOUBTFUL_PIVOT = 1e-9;

/**
 * Gives another kind of matrix, un-normalized. From S to Z it is Zᵁ = k (E + S)(E − S)⁻¹ k, with k = diag(√rᵢ).
 * Where the result does not exist it is NaN, and one warning names the frequencies.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, parseNetwork } from "@kzk/touchstone/core";
 *
 * const z = convert(parseNetwork("# MHz S RI R 50\n1 0.2 0"), "Z");
 * assert.equal(z.values[0].toFixed(6), "75.000000");
 * ```
 */
export function convert(network: Network, parameter: Parameter, options: ComputeOptions = {}): Network {
  const target = oneOf("parameter", parameter, PARAMETERS), source = denormalize(network);
  checkOptions(options, []);
  if (needsTwoPorts(target)) requireTwoPort(source, `convert to ${target}`);
  return target === source.parameter ? source : changeBasis(source, { ...source, parameter: target }, options);
}

/** The S matrix, for a step inside a function whose `options` hold more than `convert` knows. */
export const scattering = (network: Network, options: ComputeOptions): Network =>
  convert(network, "S", reporting(options));

/** For a trial or an inner step, whose outcome the caller reports in its own words. */
export const QUIET: ComputeOptions = { onWarning() {}, onProgress() {} };

export const reporting = ({ onWarning, onProgress }: ComputeOptions): ComputeOptions => ({ onWarning, onProgress });

/** The same un-normalized network as another kind of matrix, on other references, or both. */
export function changeBasis(
  network: Network,
  target: PortReferences & { parameter: Parameter },
  options: ComputeOptions,
): Network {
  const { ports, frequencies } = network, { parameter, references, portImpedances } = target;
  const kernel = new ConversionKernel(ports), values = new Float64Array(network.values.length);
  const basisAt = (side: typeof target, point: number) => ({
    parameter: side.parameter,
    waves: side.waves,
    impedances: indices(ports).map((port) => impedanceAt(side, point, port)),
  });
  const absent: number[] = [], unmeasured: number[] = [], doubtful: number[] = [];
  const work = { task: `Converting to ${parameter}`, count: frequencies.length, cost: ports ** 3 };
  withProgress(work, options, (point) => {
    if (point === 0 || network.portImpedances || portImpedances) {
      kernel.setMix(mixPorts(basisAt(network, point), basisAt(target, point)));
    }
    const pivot = kernel.run(network.values, values, 2 * ports * ports * point);
    if (pivot >= DOUBTFUL_PIVOT) return;
    const list = pivot > 0 ? doubtful : matrixAt(network, point).pairs.some(Number.isNaN) ? unmeasured : absent;
    list.push(frequencies[point]);
  });

  const at = (list: number[]) => formatList(list, formatHertz);
  const other = parameter === "S" ? "" : " Work with S there, which exists for every passive network.";
  const findings = [
    absent.length > 0 && `${parameter} does not exist at ${at(absent)}, and is NaN there.${other}`,
    unmeasured.length > 0 && `${parameter} is NaN at ${at(unmeasured)}, because the source holds NaN there.`,
    doubtful.length > 0 &&
    `${parameter} barely exists at ${
      at(doubtful)
    }: its values there rest on the source's ninth digit or beyond, and may be rounding error.`,
  ].filter(Boolean);
  const code = absent.length + unmeasured.length > 0 ? "no-result" : "nearly-singular";
  if (findings.length > 0) warn(options, code, findings.join(" "));
  return derive(network, { parameter, values, references, portImpedances, waves: target.waves });
}
