// What a place on a Smith chart means, which depends on the port's reference and on its waves.
import type { Trace } from "../../analysis/trace.ts";
import { abs, add, type Complex, complex, conj, div, mul, ONE, sub, times } from "../../matrix/complex.ts";
import { formatComplex, formatList, formatSi } from "../../messages/format.ts";
import type { ShownTrace } from "../overlay.ts";

/** A voltage or a current below this is the rounding error of a zero. */
const NEGLIGIBLE = 1e-12;

/** Completes "Grid normalized to …". */
export function describeReferences(shown: readonly ShownTrace[]): string {
  const references = new Set(shown.map(({ trace }) => describeReference(trace)));
  if (references.size === 1) return [...references][0];
  const forEachTrace = new Set(shown.map(({ trace, label }) => `${describeReference(trace)} for ${label}`));
  return formatList([...forEachTrace]);
}

function describeReference({ powerReference, solverImpedances, rRow }: Trace): string {
  if (powerReference) return "the port's R + jX, as (Z + jX) / R";
  return solverImpedances ? "the solver's port impedance" : formatSi(rRow, "Ω");
}

/** The impedance, or the admittance, that has the reflection `gamma` at one point of a trace. */
export function smithReadout(trace: Trace, gamma: Complex, point: number, admittance: boolean): string {
  const isNormalized = trace.solverImpedances && !trace.powerReference;
  const reference = trace.powerReference?.(point) ?? complex(isNormalized ? 1 : trace.rRow);
  // Z = (z* + zΓ) / (1 − Γ), which on a real reference is the usual z (1 + Γ) / (1 − Γ).
  const voltage = add(conj(reference), mul(reference, gamma));
  const current = sub(ONE, gamma);
  if (admittance && abs(voltage) < NEGLIGIBLE * abs(reference)) return "a short";
  if (!admittance && abs(current) < NEGLIGIBLE) return "an open";

  const value = admittance ? div(current, voltage) : div(voltage, current);
  if (isNormalized) return `${formatComplex(value, 4)}, normalized`;
  return admittance ? `${formatComplex(times(value, 1000), 4)} mS` : `${formatComplex(value, 4)} Ω`;
}
