// Open and short de-embedding, after Koolen (1991).
// It works on voltages and currents, and never on Y or Z of the measurement, which need not exist.
import { Matrix } from "../matrix/matrix.ts";
import { optionalOneOf } from "../messages/arguments.ts";
import { computeScattering, type Operation } from "../network/compute_scattering.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { matrixAt } from "../network/network.ts";
import { dropNoise } from "../network/noise.ts";
import { asKindOf } from "../network/ports.ts";
import { referTo } from "../network/renormalize.ts";
import type { Network } from "../network/types.ts";
import { type Dummy, matchDummy, warnOfSwappedDummies } from "./dummies.ts";

/** Which part of the pads is nearer to the analyser: the shunt part for `"open-short"`, or the series part. */
export type PadOrder = "open-short" | "short-open";

export const PAD_ORDERS: readonly PadOrder[] = ["open-short", "short-open"];

/** The measurements of the pads without the device: one of them, or both. */
export interface PadOptions<Pads = Network> extends ComputeOptions {
  /** The pads with nothing in the device's place. It gives their shunt part. */
  readonly open?: Pads;
  /** The pads with the device's terminals shorted to ground. It gives their series part. */
  readonly short?: Pads;
  /** Which is removed first. The default is `"open-short"`. */
  readonly order?: PadOrder;
}

/** Normalized voltages and currents at the ports. Each column is one way to drive the network. */
interface PortStates {
  readonly voltages: Matrix;
  readonly currents: Matrix;
}

/** Gives the states behind one part of the pads, from those in front of it. */
type Removal = (outside: PortStates) => PortStates;

/** Removes a shunt network, a series network or both from all ports of a Network. */
export function removePads(network: Network, options: PadOptions): Network {
  const order = optionalOneOf("order", options.order, PAD_ORDERS) ?? "open-short";
  const source = scattering(network, options);
  const { ports, references, modes, portNames } = source;
  const measured = referTo(source, { references }, options);
  const names = order === "open-short" ? ["open", "short"] as const : ["short", "open"] as const;
  const dummies = names
    .filter((name) => options[name])
    .map((name) => matchDummy(name, options[name]!, measured, options));
  warnOfSwappedDummies(dummies, options);
  dropNoise([source], "deembed", options);

  const operation: Operation = {
    task: "De-embedding",
    compute: (point, result) => result.pairs.set(deviceAt(measured, dummies, point).pairs),
    causeOfFailure: (point) => causeOfFailure(measured, dummies, point),
  };
  const device = computeScattering(measured, { ports, references, modes, portNames }, operation, options);
  return asKindOf(network, referTo(device, source, options), options);
}

/** The S matrix of the device. Each dummy is itself seen through the parts that lie outside its own. */
function deviceAt(measured: Network, dummies: readonly Dummy[], point: number): Matrix {
  const removals: Removal[] = [];
  const statesInside = (network: Network) =>
    removals.reduce((states, remove) => remove(states), statesOf(matrixAt(network, point)));

  for (const { name, network } of dummies) {
    const states = statesInside(network);
    removals.push(name === "open" ? shuntRemoval(states) : seriesRemoval(states));
  }
  const { voltages, currents } = statesInside(measured);
  return voltages.minus(currents).times(voltages.plus(currents).inverse());
}

/** With a unit wave into each port in turn, V = E + S and I = E − S. */
function statesOf(S: Matrix): PortStates {
  const E = Matrix.identity(S.rows);
  return { voltages: E.plus(S), currents: E.minus(S) };
}

/** All the current into the open flows through the shunt part. */
function shuntRemoval(open: PortStates): Removal {
  const admittance = open.currents.times(open.voltages.inverse());
  return ({ voltages, currents }) => ({ voltages, currents: currents.minus(admittance.times(voltages)) });
}

/** All the voltage on the short lies across the series part. */
function seriesRemoval(short: PortStates): Removal {
  const impedance = short.voltages.times(short.currents.inverse());
  return ({ voltages, currents }) => ({ voltages: voltages.minus(impedance.times(currents)), currents });
}

function causeOfFailure(measured: Network, dummies: readonly Dummy[], point: number): string {
  const sources = [measured, ...dummies.map(({ network }) => network)];
  if (sources.some((source) => matrixAt(source, point).hasNaN())) return "a source holds NaN there";
  return "these pads pass no signal to the device. Check which file is the open, and which is the short";
}
