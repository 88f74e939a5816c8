import { abs, add, type Complex, complex, conj, div, mul, ONE, sqrt, sub, times, ZERO } from "../matrix/complex.ts";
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
  readonly waves?: "power";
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
    const { voltage, current, gain } = inCircuitTerms(quantity, wavesOn(to, port));
    const { incident, reflected, root } = wavesOn(from, port);
    const sources = byPort[port];
    // V = (reflected·a + incident·b) / root, and I = (a − b) / root.
    const weight = {
      a: add(mul(voltage, reflected), current),
      b: sub(mul(voltage, incident), current),
      V: voltage,
      I: current,
      "-I": times(current, -1),
    };
    const fromWaves = ["a", "b"].includes(old[sources[0]][0]);
    return {
      sources,
      weights: sources.map((slot) => weight[old[slot][0]]),
      gain: fromWaves ? div(gain, root) : gain,
    };
  });

  const causeUnits = old.slice(0, ports).map(([quantity, port]) => {
    const root = 2 ** Math.round(Math.log2(abs(from.impedances[port])) / 2);
    return quantity === "V" ? root : quantity === "a" || quantity === "b" ? 1 : 1 / root;
  });
  return { slots, causeUnits };
}

/** The waves at one port: a = (V + incident·I) / (2·root) and b = (V − reflected·I) / (2·root). */
interface Waves {
  readonly incident: Complex;
  readonly reflected: Complex;
  readonly root: Complex;
}

function wavesOn(basis: Basis, port: number): Waves {
  const impedance = basis.impedances[port];
  if (basis.waves === "power") {
    // Kurokawa, "Power waves and the scattering matrix", 1965.
    return { incident: impedance, reflected: conj(impedance), root: sqrt(complex(impedance.re)) };
  }
  return { incident: impedance, reflected: impedance, root: sqrt(impedance) };
}

/** A quantity as gain × (voltage·V + current·I). */
function inCircuitTerms(quantity: Quantity, waves: Waves): { voltage: Complex; current: Complex; gain: Complex } {
  if (quantity === "V") return { voltage: ONE, current: ZERO, gain: ONE };
  if (quantity === "I" || quantity === "-I") {
    return { voltage: ZERO, current: complex(quantity === "I" ? 1 : -1), gain: ONE };
  }
  const current = quantity === "a" ? waves.incident : times(waves.reflected, -1);
  return { voltage: ONE, current, gain: div(complex(0.5), waves.root) };
}
