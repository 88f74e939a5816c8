import { abs, add, type Complex, complex, conj, div, mul, ONE, pairAt, sub, times } from "../matrix/complex.ts";
import { formatComplex } from "../messages/format.ts";
import type { SmithReference } from "./chart.ts";

/** A voltage or a current below this is the rounding error of a zero. */
const NEGLIGIBLE = 1e-12;

/** The impedance, or the admittance, that has the reflection `gamma` at one point of a trace: `Z = 30 + j40 Ω`. */
export function immittanceText(reference: SmithReference, gamma: Complex, point: number, admittance: boolean): string {
  const impedance = referenceAt(reference, point);
  // Z = (z* + zΓ) / (1 − Γ), which on a real reference is the usual z (1 + Γ) / (1 − Γ).
  const voltage = add(conj(impedance), mul(impedance, gamma));
  const current = sub(ONE, gamma);
  if (admittance && abs(voltage) < NEGLIGIBLE * abs(impedance)) return "a short";
  if (!admittance && abs(current) < NEGLIGIBLE) return "an open";

  const value = admittance ? div(current, voltage) : div(voltage, current);
  if (reference === "unknown") return `${admittance ? "Y" : "Z"} = ${formatComplex(value, 4)}, normalized`;
  return admittance ? `Y = ${formatComplex(times(value, 1000), 4)} mS` : `Z = ${formatComplex(value, 4)} Ω`;
}

function referenceAt(reference: SmithReference, point: number): Complex {
  if (reference === "unknown") return ONE;
  return typeof reference === "number" ? complex(reference) : pairAt(reference, point);
}
