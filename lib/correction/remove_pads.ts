// Open and short de-embedding, after Koolen (1991).
// It works on voltages and currents, and never on Y or Z of the measurement, which need not exist.
import { indices } from "../matrix/indices.ts";
import { identityPlus, minusProduct, plusMultiple, solveEach } from "../matrix/matrix_sweep.ts";
import { optionalOneOf } from "../messages/arguments.ts";
import { warn } from "../messages/warnings.ts";
import { asKindOf, type ComputeOptions, scattering } from "../network/convert.ts";
import { derive, matrixAt } from "../network/network.ts";
import { dropNoise } from "../network/noise.ts";
import { referTo } from "../network/renormalize.ts";
import { formatBands } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import { type Dummy, matchDummy, warnOfSwappedDummies } from "./dummies.ts";

/** Which part of the pads is nearer to the analyser: the shunt part for `"open-short"`, or the series part. */
export type PadOrder = "open-short" | "short-open";

const PAD_ORDERS: readonly PadOrder[] = ["open-short", "short-open"];

interface PadOptions extends ComputeOptions {
  readonly open?: Network;
  readonly short?: Network;
  readonly order?: PadOrder;
}

/**
 * Two matrices V and I at each point, for which the normalized Y is V⁻¹I and Z is I⁻¹V, where those exist.
 * They start as E + S and E − S: the voltages and the currents for a unit wave into each port in turn.
 */
interface PortStates {
  readonly voltages: Float64Array;
  readonly currents: Float64Array;
}

/** Gives the states behind one part of the pads, from those in front of it. */
type Removal = (outside: PortStates) => PortStates;

/** Removes a shunt network, a series network or both from all ports of a Network. */
export function removePads(network: Network, options: PadOptions): Network {
  const order = optionalOneOf("order", options.order, PAD_ORDERS) ?? "open-short";
  const source = scattering(network, options);
  const measured = referTo(source, { references: source.references }, options);
  const names = order === "open-short" ? ["open", "short"] as const : ["short", "open"] as const;
  const dummies = names
    .filter((name) => options[name])
    .map((name) => matchDummy(name, options[name]!, measured, options));
  warnOfSwappedDummies(dummies, options);
  dropNoise([source], "deembed", options);

  const device = derive(measured, { values: deviceValues(measured, dummies), noise: undefined });
  warnOfNaN(device, [measured, ...dummies.map((dummy) => dummy.network)], options);
  return asKindOf(network, referTo(device, source, options), options);
}

/** The S matrices of the device. Each dummy is itself seen through the parts that lie outside its own. */
function deviceValues(measured: Network, dummies: readonly Dummy[]): Float64Array {
  const { ports } = measured;
  const removals: Removal[] = [];
  const statesInside = (network: Network) => removals.reduce((states, remove) => remove(states), statesOf(network));

  for (const { name, network } of dummies) {
    const states = statesInside(network);
    removals.push(name === "open" ? shuntRemoval(states, ports) : seriesRemoval(states, ports));
  }
  const { voltages, currents } = statesInside(measured);
  return solveEach(plusMultiple(voltages, 1, currents), plusMultiple(voltages, -1, currents), ports);
}

function statesOf({ values, ports }: Network): PortStates {
  return { voltages: identityPlus(1, values, ports), currents: identityPlus(-1, values, ports) };
}

/** All the current into the open flows through the shunt part. */
function shuntRemoval(open: PortStates, ports: number): Removal {
  const admittance = solveEach(open.voltages, open.currents, ports);
  return ({ voltages, currents }) => ({ voltages, currents: minusProduct(currents, voltages, admittance, ports) });
}

/** All the voltage on the short lies across the series part. */
function seriesRemoval(short: PortStates, ports: number): Removal {
  const impedance = solveEach(short.currents, short.voltages, ports);
  return ({ voltages, currents }) => ({ voltages: minusProduct(voltages, currents, impedance, ports), currents });
}

function warnOfNaN(device: Network, sources: readonly Network[], options: ComputeOptions): void {
  if (!device.values.some(Number.isNaN)) return;
  const points = indices(device.frequencies.length).filter((point) => matrixAt(device, point).hasNaN());
  const cause = sources.some((source) => matrixAt(source, points[0]).hasNaN())
    ? "a source holds NaN there"
    : "these pads pass no signal to the device. Check which file is the open, and which is the short";
  warn(options, "no-result", `The result is NaN at ${formatBands(device.frequencies, points)}: ${cause}.`);
}
