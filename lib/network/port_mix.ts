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

/** Expresses each cause and effect of the basis `to` in those of the basis `from`. */
export function mixPorts(from: Basis, to: Basis): PortMix {
  const ports = from.impedances.length;
  const oldSlots = slotsOf(from.parameter, ports);
  const oldSlotsOfPort = indices(ports).map((): number[] => []);
  oldSlots.forEach(([, port], slot) => oldSlotsOfPort[port].push(slot));

  const slots = slotsOf(to.parameter, ports).map(([quantity, port]): MixedSlot => {
    const terms = inCircuitTerms(quantity, wavesOn(to, port));
    const oldWaves = wavesOn(from, port);
    const sources = oldSlotsOfPort[port];
    const oldQuantities = sources.map((slot) => oldSlots[slot][0]);
    return {
      sources,
      weights: oldQuantities.map((oldQuantity) => weightOf(oldQuantity, terms, oldWaves)),
      gain: isWave(oldQuantities[0]) ? div(terms.gain, oldWaves.root) : terms.gain,
    };
  });
  const causeUnits = oldSlots.slice(0, ports).map(([quantity, port]) => unitSize(quantity, from.impedances[port]));
  return { slots, causeUnits };
}

function isWave(quantity: Quantity): boolean {
  return quantity === "a" || quantity === "b";
}

/** The weight of an old quantity in a new one. For waves, V = (reflected·a + incident·b) / root and I = (a − b) / root. */
function weightOf(oldQuantity: Quantity, { voltage, current }: CircuitTerms, oldWaves: Waves): Complex {
  switch (oldQuantity) {
    case "a":
      return add(mul(voltage, oldWaves.reflected), current);
    case "b":
      return sub(mul(voltage, oldWaves.incident), current);
    case "V":
      return voltage;
    case "I":
      return current;
    case "-I":
      return times(current, -1);
  }
}

/** The size of a quantity whose normalized value is 1, to the nearest power of two. */
function unitSize(quantity: Quantity, impedance: Complex): number {
  if (isWave(quantity)) return 1;
  const root = 2 ** Math.round(Math.log2(abs(impedance)) / 2);
  return quantity === "V" ? root : 1 / root;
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
interface CircuitTerms {
  readonly voltage: Complex;
  readonly current: Complex;
  readonly gain: Complex;
}

function inCircuitTerms(quantity: Quantity, waves: Waves): CircuitTerms {
  if (quantity === "V") return { voltage: ONE, current: ZERO, gain: ONE };
  if (quantity === "I") return { voltage: ZERO, current: ONE, gain: ONE };
  if (quantity === "-I") return { voltage: ZERO, current: complex(-1), gain: ONE };
  const current = quantity === "a" ? waves.incident : times(waves.reflected, -1);
  return { voltage: ONE, current, gain: div(complex(0.5), waves.root) };
}
