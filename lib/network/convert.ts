import { indices } from "../matrix/indices.ts";
import { checkOptions, oneOf } from "../messages/arguments.ts";
import { type ProgressOptions, withProgress } from "../messages/progress.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { requireTwoPort } from "./checks.ts";
import { doubtTest, SAFE_PIVOT } from "./conditioning.ts";
import { type Faults, warnOfFaults } from "./conversion_faults.ts";
import { ConversionKernel } from "./conversion_kernel.ts";
import { derive, impedanceAt, matrixAt, type PortReferences } from "./network.ts";
import { denormalize } from "./normalize.ts";
import { needsTwoPorts, PARAMETERS } from "./parameters.ts";
import { type Basis, mixPorts } from "./port_mix.ts";
import type { Network, Parameter } from "./types.ts";

/** Where the warnings and the progress of a computation go. */
export interface ComputeOptions extends WarningOptions, ProgressOptions {}

/** For a trial or an inner step, whose outcome the caller reports in its own words. */
export const QUIET: ComputeOptions = { onWarning() {}, onProgress() {} };

/** Keeps only the options that say where to report, so that an inner step does not warn of the others. */
export function reporting({ onWarning, onProgress }: ComputeOptions): ComputeOptions {
  return { onWarning, onProgress };
}

/**
 * Gives a Network as another kind of matrix, un-normalized. Where that does not exist it is NaN, with a warning.
 * The main module's `convert` has the full text.
 */
export function convert(network: Network, parameter: Parameter, options: ComputeOptions = {}): Network {
  const target = oneOf("parameter", parameter, PARAMETERS);
  const source = denormalize(network);
  checkOptions(options, []);
  if (needsTwoPorts(target)) requireTwoPort(source, `convert to ${target}`);
  if (target === source.parameter) return source;
  return changeBasis(source, { ...source, parameter: target }, options);
}

/** Converts to S, as a step inside a function that has options of its own. */
export function scattering(network: Network, options: ComputeOptions): Network {
  return convert(network, "S", reporting(options));
}

/** A kind of matrix, and what its ports refer to across the sweep. */
type SweepBasis = PortReferences & { readonly parameter: Parameter };

/** The same un-normalized network as another kind of matrix, on other references, or both. */
export function changeBasis(network: Network, target: SweepBasis, options: ComputeOptions): Network {
  const { ports, frequencies } = network;
  const { parameter, references, portImpedances, waves } = target;
  const values = new Float64Array(network.values.length);
  const faults: Faults = { absent: [], unmeasured: [], doubtful: [] };

  const kernel = new ConversionKernel(ports);
  const mixAt = (point: number) => mixPorts(basisAt(network, point), basisAt(target, point));
  const mixVaries = network.portImpedances !== undefined || portImpedances !== undefined;
  if (!mixVaries) kernel.setMix(mixAt(0));

  const isDoubtful = doubtTest(network, values, kernel);
  function noteFault(point: number, pivot: number): void {
    if (pivot === 0) {
      const list = matrixAt(network, point).hasNaN() ? faults.unmeasured : faults.absent;
      list.push(frequencies[point]);
    } else if (isDoubtful(point, pivot)) {
      faults.doubtful.push(frequencies[point]);
    }
  }

  const work = { task: `Converting to ${parameter}`, count: frequencies.length, cost: ports ** 3 };
  withProgress(work, options, (point) => {
    if (mixVaries) kernel.setMix(mixAt(point));
    const pivot = kernel.run(network.values, values, 2 * ports * ports * point);
    if (pivot < SAFE_PIVOT) noteFault(point, pivot);
  });
  warnOfFaults(faults, parameter, ports, options);
  return derive(network, { parameter, values, references, portImpedances, waves });
}

function basisAt(basis: SweepBasis, point: number): Basis {
  const impedances = indices(basis.references.length).map((port) => impedanceAt(basis, point, port));
  return { parameter: basis.parameter, waves: basis.waves, impedances };
}

/** An S result as the kind that the source was, if a network of its size has that kind. */
export function asKindOf(source: Network, result: Network, options: ComputeOptions): Network {
  if (needsTwoPorts(source.parameter) && result.ports !== 2) return result;
  return convert(result, source.parameter, reporting(options));
}
