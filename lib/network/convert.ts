import { indices } from "../matrix/indices.ts";
import { checkOptions, oneOf } from "../messages/arguments.ts";
import { formatHertz, formatList } from "../messages/format.ts";
import { type ProgressOptions, withProgress } from "../messages/progress.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { doubtTest, SAFE_PIVOT } from "./conditioning.ts";
import { ConversionKernel } from "./conversion_kernel.ts";
import { derive, impedanceAt, matrixAt, needsTwoPorts, type PortReferences, requireTwoPort } from "./network.ts";
import { denormalize } from "./normalize.ts";
import { mixPorts } from "./port_mix.ts";
import { type Network, type Parameter, PARAMETERS } from "./types.ts";

/** Where the warnings and the progress of a computation go. */
export interface ComputeOptions extends WarningOptions, ProgressOptions {}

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
  const { ports, frequencies } = network;
  const { parameter, references, portImpedances, waves } = target;
  const kernel = new ConversionKernel(ports);
  const isDoubtful = doubtTest(network, kernel);
  const values = new Float64Array(network.values.length);
  const basisAt = (side: typeof target, point: number) => ({
    parameter: side.parameter,
    waves: side.waves,
    impedances: indices(ports).map((port) => impedanceAt(side, point, port)),
  });
  const faults: Faults = { absent: [], unmeasured: [], doubtful: [] };
  const work = { task: `Converting to ${parameter}`, count: frequencies.length, cost: ports ** 3 };
  withProgress(work, options, (point) => {
    if (point === 0 || network.portImpedances || portImpedances) {
      kernel.setMix(mixPorts(basisAt(network, point), basisAt(target, point)));
    }
    const pivot = kernel.run(network.values, values, 2 * ports * ports * point);
    if (pivot >= SAFE_PIVOT) return;
    if (pivot === 0) {
      const list = matrixAt(network, point).hasNaN() ? faults.unmeasured : faults.absent;
      list.push(frequencies[point]);
    } else if (isDoubtful(point, pivot, matrixAt({ ports, values }, point).pairs)) {
      faults.doubtful.push(frequencies[point]);
    }
  });
  warnOfFaults(faults, parameter, ports, options);
  return derive(network, { parameter, values, references, portImpedances, waves });
}

/** The frequencies at which a conversion has no result to be trusted. */
interface Faults {
  /** The result does not exist. */
  readonly absent: number[];
  /** The source holds NaN. */
  readonly unmeasured: number[];
  /** The result may be rounding error. */
  readonly doubtful: number[];
}

function warnOfFaults(faults: Faults, parameter: Parameter, ports: number, options: ComputeOptions): void {
  const { absent, unmeasured, doubtful } = faults;
  const at = (frequencies: number[]) => formatList(frequencies, formatHertz);
  const sentences: string[] = [];
  if (absent.length > 0) {
    sentences.push(`${parameter} does not exist at ${at(absent)}, and is NaN there.`);
  }
  if (doubtful.length > 0) {
    sentences.push(
      `${parameter} barely exists at ${at(doubtful)}: ` +
        "its values there rest on the last digits of the source, and may be rounding error.",
    );
  }
  if (sentences.length > 0 && parameter !== "S") {
    sentences.push(remedyFor(parameter, ports));
  }
  if (unmeasured.length > 0) {
    sentences.push(`${parameter} is NaN at ${at(unmeasured)}, because the source holds NaN there.`);
  }
  const code = absent.length + unmeasured.length > 0 ? "no-result" : "nearly-singular";
  if (sentences.length > 0) warn(options, code, sentences.join(" "));
}

function remedyFor(parameter: Parameter, ports: number): string {
  const general = "Work with S there, which exists for every passive network.";
  if (ports !== 2) return general;
  if (parameter === "Z") return `A part in series has no Z: its impedance is B of ABCD. ${general}`;
  if (parameter === "Y") return `A part in shunt has no Y: its admittance is C of ABCD. ${general}`;
  return general;
}
