// What a calibration found, as plain columns.
import type { Columns } from "../../analysis/columns.ts";
import { SPEED_OF_LIGHT } from "../../analysis/distance.ts";
import { abs2, mul, pairAt } from "../../matrix/complex.ts";
import { DECIBELS_PER_NEPER, powerDecibels } from "../../matrix/polar.ts";
import { rangeError } from "../../messages/errors.ts";
import type { CalibrationData, PathTerms } from "./calibration.ts";

type NamedTerm = readonly [name: string, pairs: Float64Array];

const TERM_NAMES: readonly (readonly [keyof PathTerms, string])[] = [
  ["directivity", "directivity"],
  ["sourceMatch", "source match"],
  ["reflectionTracking", "reflection tracking"],
  ["loadMatch", "load match"],
  ["transmissionTracking", "transmission tracking"],
  ["isolation", "isolation"],
];

/** A table for each error term. */
export function errorTermTables(calibration: CalibrationData): Columns[] {
  const { frequencies } = calibration;
  return namedTerms(calibration).map(([term, pairs]) => ({
    frequency: frequencies,
    term,
    re: frequencies.map((_, point) => pairAt(pairs, point).re),
    im: frequencies.map((_, point) => pairAt(pairs, point).im),
    db: frequencies.map((_, point) => powerDecibels(abs2(pairAt(pairs, point)))),
  }));
}

function namedTerms(calibration: CalibrationData): NamedTerm[] {
  if (calibration.ports === 1) return termsOfPath("", calibration.forward);
  const { forward, reverse, isOnePath, switchTerms } = calibration;
  const terms = termsOfPath("forward ", forward);
  if (!isOnePath) terms.push(...termsOfPath("reverse ", reverse));
  if (switchTerms) terms.push(["forward switch", switchTerms.forward], ["reverse switch", switchTerms.reverse]);
  return terms;
}

function termsOfPath(prefix: string, path: Partial<PathTerms>): NamedTerm[] {
  return TERM_NAMES.flatMap(([key, name]): NamedTerm[] => {
    const pairs = path[key];
    if (pairs === undefined) return [];
    const wasNotMeasured = key === "isolation" && pairs.every((part) => part === 0);
    return wasNotMeasured ? [] : [[prefix + name, pairs]];
  });
}

/** The effective permittivity, which is the real part of −(cγ/ω)², and the loss of the lines. */
export function lineParameterTable(calibration: CalibrationData): Columns {
  const { frequencies, method } = calibration;
  const propagation = calibration.ports === 2 ? calibration.propagation : undefined;
  if (!propagation) {
    throw rangeError(
      "invalid-argument",
      `This calibration (${method}) measured no line, so it has no line parameters; use one from calibrateTrl`,
    );
  }
  return {
    frequency: frequencies,
    permittivity: frequencies.map((frequency, point) => {
      const gamma = pairAt(propagation, point);
      const vacuumWavenumber = 2 * Math.PI * frequency / SPEED_OF_LIGHT;
      return -mul(gamma, gamma).re / vacuumWavenumber ** 2;
    }),
    loss_db_per_m: frequencies.map((_, point) => DECIBELS_PER_NEPER * pairAt(propagation, point).re),
  };
}
