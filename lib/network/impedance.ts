import { add, type Complex, complex, div, ONE, sub } from "../matrix/complex.ts";
import { showValue } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";

/** Γ = (z − r) / (z + r). */
export const reflectionOf = (z: Complex, r: Complex): Complex => div(sub(z, r), add(z, r));

/** An impedance in ohms, from a number or `{ re, im }`. */
export function toImpedance(name: string, value: unknown): Complex {
  const parts = typeof value === "number" ? { re: value } : value;
  const { re, im = 0 } = (parts ?? {}) as Partial<Complex>;
  const areNumbers = typeof re === "number" && typeof im === "number";
  if (areNumbers && !Number.isNaN(re + im)) return complex(re, im);
  const message = `${name} must be a number of ohms or { re, im }, but is ${showValue(value)}`;
  throw typeError("invalid-argument", message, { option: name });
}

/** Γ of an impedance, which may be infinite. */
export function loadReflection(z: Complex, reference: Complex): Complex {
  return Number.isFinite(z.re + z.im) ? reflectionOf(z, reference) : ONE;
}
