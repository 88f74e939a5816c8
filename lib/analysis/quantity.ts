// The real numbers that can be taken of a complex entry, to draw them or to hold them to a limit.
import { toDecibels, toDegrees } from "../matrix/polar.ts";
import { oneOf } from "../messages/arguments.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { isWaveKind } from "../network/parameters.ts";
import type { Parameter } from "../network/types.ts";
import { delayOf, phaseOf } from "./group_delay.ts";
import { returnLossOf } from "./return_loss.ts";
import { magnitudesOf, mapTrace, type Trace } from "./trace.ts";

/** What is taken of a complex entry. Each has the name of its column in a frame or a table; `"unwrapped"` is a phase. */
export type Quantity = "db" | "mag" | "deg" | "unwrapped" | "re" | "im" | "vswr" | "delay";

interface QuantityRule {
  readonly name: string;
  unit(entryUnit: string): string;
  values(trace: Trace, options: WarningOptions): Float64Array;
}

export const QUANTITIES: Record<Quantity, QuantityRule> = {
  db: {
    name: "Magnitude",
    unit: (entryUnit) => `dB${entryUnit}`,
    values: (trace) => magnitudesOf(trace).map(toDecibels),
  },
  mag: {
    name: "Magnitude",
    unit: (entryUnit) => entryUnit,
    values: magnitudesOf,
  },
  deg: {
    name: "Phase",
    unit: () => "°",
    values: (trace) => mapTrace(trace, toDegrees),
  },
  unwrapped: {
    name: "Unwrapped phase",
    unit: () => "°",
    values: (trace, options) => phaseOf(trace, options).map((radians) => radians * 180 / Math.PI),
  },
  re: {
    name: "Real part",
    unit: (entryUnit) => entryUnit,
    values: (trace) => mapTrace(trace, (re) => re),
  },
  im: {
    name: "Imaginary part",
    unit: (entryUnit) => entryUnit,
    values: (trace) => mapTrace(trace, (_re, im) => im),
  },
  vswr: {
    name: "VSWR",
    unit: () => "",
    values: (trace) => returnLossOf(trace).vswr,
  },
  delay: {
    name: "Group delay",
    unit: () => "s",
    values: delayOf,
  },
};

/** The quantity that the user's option names, in any letter case. */
export function checkedQuantity(given: unknown): Quantity {
  return oneOf("quantity", given, Object.keys(QUANTITIES) as Quantity[]);
}

/** The quantity that is meant where none is named. */
export function usualQuantity(parameter: Parameter): Quantity {
  return isWaveKind(parameter) ? "db" : "mag";
}
