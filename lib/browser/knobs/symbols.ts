// The names of matrices and entries, in plain text.
import type { Parameter } from "../../network/types.ts";

const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

/** Matrix indices from 0, as a subscript that counts from 1. */
export function subscript(...indices: readonly number[]): string {
  const digits = indices.map((index) => index + 1).join("");
  return digits.replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)]);
}

/** The letter of the normalized matrix. The un-normalized one has a raised U after it. */
export function matrixSymbol(parameter: Parameter): string {
  return parameter === "ABCD" ? "A" : parameter;
}
