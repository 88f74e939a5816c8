import { indices } from "../matrix/indices.ts";
import { checkOptions, showValue } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { asKindOf, type ComputeOptions, scattering } from "../network/convert.ts";
import { derive } from "../network/network.ts";
import { dropNoise } from "../network/noise.ts";
import { inWaves } from "../network/renormalize.ts";
import { skinNepers } from "../network/transmission_line.ts";
import type { Network } from "../network/types.ts";
import { warnIfNotPassive } from "./check_passive.ts";

/** Options of `extendPorts`. Each is one number for all ports, or a list with one for each. */
export interface ExtendPortsOptions extends ComputeOptions {
  /** The delay to remove, one way, in seconds. A negative one adds delay. The default is 0. */
  readonly delay?: number | ArrayLike<number>;
  /** The loss to remove, one way, in dB at 1 GHz. It grows as √f, and has no phase. The default is 0. */
  readonly loss?: number | ArrayLike<number>;
}

/** No fixture is this long, in seconds: it would be 200 km of cable. Such a number is in another unit. */
const LONGEST_DELAY = 1e-3;

/**
 * Removes a matched line from each port of a Network.
 * The main module's `extendPorts` has the full text.
 */
export function extendPorts(network: Network, options: ExtendPortsOptions): Network {
  if (options.delay === undefined && options.loss === undefined) {
    const message = "Give the one-way delay to remove, in seconds, as in extendPorts(source, { delay: 50e-12 }). " +
      'From portDelays, pass getColumn("delay").toArray()';
    throw typeError("invalid-argument", message, { option: "delay" });
  }
  checkOptions(options, ["delay", "loss"]);
  const delays = forEachPort("delay", options.delay ?? 0, network.ports);
  const losses = forEachPort("loss", options.loss ?? 0, network.ports);
  delays.forEach(requireSeconds);

  const measured = inWaves(scattering(network, options), undefined, options);
  const values = extendedValues(measured, delays, losses);
  const extended = derive(measured, { values, noise: dropNoise([measured], "extendPorts", options) });
  if (losses.some((loss) => loss > 0)) {
    warnIfNotPassive(extended, [measured], "Unless the device has gain, too much loss was removed there.", options);
  }
  return asKindOf(network, inWaves(extended, network.waves, options), options);
}

function forEachPort(name: string, given: number | ArrayLike<number>, ports: number): number[] {
  const isList = typeof given === "object" && given.length !== undefined;
  const amounts = isList ? Array.from(given) : indices(ports).map(() => given as number);
  if (amounts.length !== ports) {
    const counts = `${name} has ${plural(amounts.length, "number")}, and the network has ${plural(ports, "port")}`;
    const remedy = "give one number for all, or a list with 0 for each port that stays";
    throw rangeError("invalid-argument", `${counts}; ${remedy}`, { option: name });
  }
  for (const amount of amounts) {
    if (Number.isFinite(amount)) continue;
    const message = `${name} must be a finite number, or a list with one for each port, but has ${showValue(amount)}`;
    throw rangeError("invalid-argument", message, { option: name });
  }
  return amounts;
}

function requireSeconds(delay: number): void {
  if (Math.abs(delay) < LONGEST_DELAY) return;
  const message = `delay is in seconds, and ${delay} s is too long for a fixture; write 50 ps as 50e-12`;
  throw rangeError("invalid-argument", message, { option: "delay" });
}

/** Multiplies each Sᵢⱼ by exp(pᵢ + pⱼ), where p is a port's loss in nepers plus jωτ. */
function extendedValues(network: Network, delays: readonly number[], losses: readonly number[]): Float64Array {
  const { ports, frequencies, values } = network;
  const extended = new Float64Array(values.length);
  const factorsRe = new Float64Array(ports);
  const factorsIm = new Float64Array(ports);
  let at = 0;
  for (const frequency of frequencies) {
    for (let port = 0; port < ports; port++) {
      const gain = Math.exp(skinNepers(losses[port], frequency));
      const lead = 2 * Math.PI * frequency * delays[port];
      factorsRe[port] = gain * Math.cos(lead);
      factorsIm[port] = gain * Math.sin(lead);
    }
    for (let row = 0; row < ports; row++) {
      for (let col = 0; col < ports; col++) {
        const re = factorsRe[row] * factorsRe[col] - factorsIm[row] * factorsIm[col];
        const im = factorsRe[row] * factorsIm[col] + factorsIm[row] * factorsRe[col];
        extended[at] = values[at] * re - values[at + 1] * im;
        extended[at + 1] = values[at] * im + values[at + 1] * re;
        at += 2;
      }
    }
  }
  return extended;
}
