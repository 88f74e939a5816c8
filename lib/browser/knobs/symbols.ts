// The names of matrices, in plain text.
import type { Parameter } from "../../network/types.ts";

/** The letter of the normalized matrix. The un-normalized one has a raised U after it. */
export function matrixSymbol(parameter: Parameter): string {
  return parameter === "ABCD" ? "A" : parameter;
}
