import { abs, add, type Complex, complex, div, mul, ONE, sqrt, sub, times, ZERO } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import type { Parameter } from "./types.ts";

/** A quantity at one port: the incident or reflected wave, the voltage, or the current in or out. */
type Quantity = "a" | "b" | "V" | "I" | "-I";
type Slot = readonly [Quantity, port: number];

/** Every kind says effect = M × cause. These are its n causes, followed by its n effects. */
function slotsOf(parameter: Parameter, ports: number): readonly Slot[] {
  const each = (quantity: Quantity) => indices(ports).map((port): Slot => [quantity, port]);
  switch (parameter) {
    case "S":
      return [...each("a"), ...each("b")];
    case "Z":
      return [...each("I"), ...each("V")];
    case "Y":
      return [...each("V"), ...each("I")];
    case "H":
      return [["I", 0], ["V", 1], ["V", 0], ["I", 1]];
    case "G":
      return [["V", 0], ["I", 1], ["I", 0], ["V", 1]];
    case "ABCD":
      return [["V", 1], ["-I", 1], ["V", 0], ["I", 0]];
    case "T":
      return [["a", 1], ["b", 1], ["b", 0], ["a", 0]];
  }
}

/** A kind of matrix, and the reference of each port. */
export interface Basis {
  readonly parameter: Parameter;
  readonly impedances: readonly Complex[];
}

/**
 * One new quantity as gain × (w₀·q₀ + w₁·q₁), where q₀ and q₁ are the old quantities at the same port. The gain is kept
 * apart so that a matched port cancels exactly.
 */
export interface MixedSlot {
  readonly sources: readonly number[];
  readonly weights: readonly Complex[];
  readonly gain: Complex;
}

/** How the causes and effects of one basis are made of those of another. */
export interface PortMix {
  readonly slots: readonly MixedSlot[];
  /** The size of each old cause when its normalized value is 1. A power of two, so that using it rounds nothing. */
  readonly causeUnits: readonly number[];
}

export function mixPorts(from: Basis, to: Basis): PortMix {
  const ports = from.impedances.length, old = slotsOf(from.parameter, ports);
  const byPort = indices(ports).map((): number[] => []);
  old.forEach(([, port], slot) => byPort[port].push(slot));

  const slots = slotsOf(to.parameter, ports).map(([quantity, port]): MixedSlot => {
    const { voltage, current, gain } = inCircuitTerms(quantity, to.impedances[port]);
    const r = from.impedances[port], sources = byPort[port];
    // V = √r (a + b) and I = (a − b) / √r.
    const weight = {
      a: add(mul(voltage, r), current),
      b: sub(mul(voltage, r), current),
      V: voltage,
      I: current,
      "-I": times(current, -1),
    };
    const fromWaves = ["a", "b"].includes(old[sources[0]][0]);
    return {
      sources,
      weights: sources.map((slot) => weight[old[slot][0]]),
      gain: fromWaves ? div(gain, sqrt(r)) : gain,
    };
  });

  const causeUnits = old.slice(0, ports).map(([quantity, port]) => {
    const root = 2 ** Math.round(Math.log2(abs(from.impedances[port])) / 2);
    return quantity === "V" ? root : quantity === "a" || quantity === "b" ? 1 : 1 / root;
  });
  return { slots, causeUnits };
}

/** A quantity as gain × (voltage·V + current·I). The waves are (V ± rI) / 2√r (rule R6), also for a complex r. */
function inCircuitTerms(quantity: Quantity, r: Complex): { voltage: Complex; current: Complex; gain: Complex } {
  if (quantity === "V") return { voltage: ONE, current: ZERO, gain: ONE };
  if (quantity === "I" || quantity === "-I") {
    return { voltage: ZERO, current: complex(quantity === "I" ? 1 : -1), gain: ONE };
  }
  return { voltage: ONE, current: times(r, quantity === "a" ? 1 : -1), gain: div(complex(0.5), sqrt(r)) };
}
