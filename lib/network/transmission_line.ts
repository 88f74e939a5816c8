import { add, type Complex, fromPolar, mul, ONE, sub, times } from "../matrix/complex.ts";
import { checkOptions, showValue } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { optionalAmount, type PartOptions, reciprocalPart, referencesOf } from "./reciprocal_part.ts";
import type { Network } from "./types.ts";

/** Options of `transmissionLine`. */
export interface TransmissionLineOptions extends PartOptions {
  /** The characteristic impedance, in ohms. The default is the reference of port 1. */
  readonly impedance?: number;
  /** One way, in seconds. A quarter wave at f is 1 / (4f). */
  readonly delay: number;
  /** One way, in dB at 1 GHz. It grows as √f, and each neper of it adds a radian of lag. The default is 0. */
  readonly loss?: number;
}

const LOSS_FREQUENCY = 1e9;
const NEPERS_PER_DECIBEL = Math.LN10 / 20;

/**
 * A uniform line, as a two-port.
 * The main module's `transmissionLine` has the full text.
 */
export function transmissionLine(sweep: ArrayLike<number> | Network, options: TransmissionLineOptions): Network {
  checkOptions(options ?? {}, ["impedance", "delay", "loss", "reference"]);
  const delay = optionalAmount("delay", options?.delay, "seconds");
  if (delay === undefined) {
    const message = "A line needs its one-way delay in seconds, as in { impedance: 75, delay: 250e-12 }";
    throw typeError("invalid-argument", message, { option: "delay" });
  }
  const loss = optionalAmount("loss", options.loss, "dB at 1 GHz") ?? 0;
  const references = referencesOf(options);
  const impedance = checkedImpedance(options.impedance ?? references[0]);

  return reciprocalPart(sweep, references, (frequency) => {
    // This is [[cosh γl, Z sinh γl], [sinh γl / Z, cosh γl]], scaled by 2e^(−γl) so that no loss can overflow it.
    const oneWay = propagation(frequency, delay, loss);
    const roundTrip = mul(oneWay, oneWay);
    const sinh = sub(ONE, roundTrip);
    return {
      a: add(ONE, roundTrip),
      b: times(sinh, impedance),
      c: times(sinh, 1 / impedance),
      scale: times(oneWay, 2),
    };
  });
}

/** e^(−γl). The skin effect goes as √(jf), so it lags as much as it attenuates. Without that lag it is not causal. */
function propagation(frequency: number, delay: number, loss: number): Complex {
  const nepers = skinNepers(loss, frequency);
  const lag = 2 * Math.PI * frequency * delay + nepers;
  return fromPolar(Math.exp(-nepers), -lag);
}

/** The loss at a frequency, in nepers, of a line that has `loss` dB at 1 GHz. */
export function skinNepers(loss: number, frequency: number): number {
  return loss * NEPERS_PER_DECIBEL * Math.sqrt(frequency / LOSS_FREQUENCY);
}

function checkedImpedance(impedance: number): number {
  if (Number.isFinite(impedance) && impedance > 0) return impedance;
  const message = `impedance must be a positive number of ohms, but is ${showValue(impedance)}`;
  throw rangeError("invalid-argument", message, { option: "impedance" });
}
