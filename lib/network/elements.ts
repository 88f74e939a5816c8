import { type Complex, complex, ONE, ZERO } from "../matrix/complex.ts";
import { checkOptions } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import { optionalAmount, type PartOptions, reciprocalPart, referencesOf, type ScaledChain } from "./reciprocal_part.ts";
import type { Network } from "./types.ts";

/** Parts in series with each other. One that is left out is absent; at least one is needed. */
export interface ElementOptions extends PartOptions {
  /** In ohms. */
  readonly resistance?: number;
  /** In henries. */
  readonly inductance?: number;
  /** In farads. Left out, there is no capacitor, and DC passes. A capacitor of 0 F is an open. */
  readonly capacitance?: number;
}

const BROKEN_PATH: ScaledChain = { a: ZERO, b: ONE, c: ZERO, scale: ZERO };
const THROUGH: ScaledChain = { a: ONE, b: ZERO, c: ZERO, scale: ONE };

/**
 * A resistor, an inductor and a capacitor in series, between port 1 and port 2.
 * The main module's `seriesElement` has the full text.
 */
export function seriesElement(sweep: ArrayLike<number> | Network, options: ElementOptions): Network {
  const impedanceAt = branchImpedance(options);
  return reciprocalPart(sweep, referencesOf(options), (frequency) => {
    const impedance = impedanceAt(frequency);
    return isOpen(impedance) ? BROKEN_PATH : { a: ONE, b: impedance, c: ZERO, scale: ONE };
  });
}

/**
 * A resistor, an inductor and a capacitor in series, from a through line to ground.
 * The main module's `shuntElement` has the full text.
 */
export function shuntElement(sweep: ArrayLike<number> | Network, options: ElementOptions): Network {
  const impedanceAt = branchImpedance(options);
  return reciprocalPart(sweep, referencesOf(options), (frequency) => {
    const impedance = impedanceAt(frequency);
    // This is [[1, 0], [1/Z, 1]], scaled by Z so that a short is finite too.
    return isOpen(impedance) ? THROUGH : { a: impedance, b: ZERO, c: ONE, scale: impedance };
  });
}

function isOpen(impedance: Complex): boolean {
  return !Number.isFinite(impedance.im);
}

/** Checks the options, and gives R + jωL + 1/(jωC) as a function of the frequency. */
function branchImpedance(options: ElementOptions = {}): (frequency: number) => Complex {
  checkOptions(options, ["resistance", "inductance", "capacitance", "reference"]);
  const resistance = optionalAmount("resistance", options.resistance, "ohms");
  const inductance = optionalAmount("inductance", options.inductance, "henries");
  const capacitance = optionalAmount("capacitance", options.capacitance, "farads");
  if (resistance === undefined && inductance === undefined && capacitance === undefined) {
    const message = "An element needs a resistance, an inductance or a capacitance, as in { inductance: 3.3e-9 }";
    throw typeError("invalid-argument", message);
  }

  return (frequency) => {
    const omega = 2 * Math.PI * frequency;
    const inductive = omega * (inductance ?? 0);
    const capacitive = capacitance === undefined ? 0 : 1 / (omega * capacitance);
    return complex(resistance ?? 0, inductive - capacitive);
  };
}
