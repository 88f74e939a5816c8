import type { HybridScaling, Parameter } from "./types.ts";

/** One place in a matrix: its kind, its row and column from 0, and the references of those two indices. */
export interface EntryPlace {
  readonly parameter: Parameter;
  readonly row: number;
  readonly col: number;
  readonly rRow: number;
  readonly rCol: number;
}

/** The unit of an un-normalized entry. */
export function unitOf({ parameter, row, col }: Pick<EntryPlace, "parameter" | "row" | "col">): "Ω" | "S" | "" {
  if (parameter === "Z") return "Ω";
  if (parameter === "Y") return "S";
  if (parameter === "ABCD") return row === col ? "" : row === 0 ? "Ω" : "S";
  if (parameter === "S" || parameter === "T" || row !== col) return "";
  return (parameter === "H") === (row === 0) ? "Ω" : "S";
}

/**
 * The factor in un-normalized = normalized × scale (rules Z5 to Z7).
 * Every entry of ABCD relates port 1 to port 2, so for it `rRow` must be port 1's reference and `rCol` port 2's.
 */
export function scaleOf(place: EntryPlace, hybridScaling: HybridScaling): number {
  const { parameter, row, rRow, rCol } = place, unit = unitOf(place);
  if (unit !== "") {
    const mean = rRow === rCol ? rRow : Math.sqrt(rRow * rCol);
    return unit === "Ω" ? mean : 1 / mean;
  }
  if (parameter === "ABCD") return Math.sqrt(row === 0 ? rRow / rCol : rCol / rRow);
  if (parameter === "S" || parameter === "T" || hybridScaling === "diagonal") return 1;
  return Math.sqrt((parameter === "H") === (row === 0) ? rRow / rCol : rCol / rRow);
}

/** The scale of every entry, by rows. */
export function scaleMatrix(parameter: Parameter, references: readonly number[], scaling: HybridScaling): Float64Array {
  const ports = references.length;
  return new Float64Array(ports * ports).map((_, k) => {
    const row = Math.floor(k / ports), col = k % ports, [first, second] = parameter === "ABCD" ? [0, 1] : [row, col];
    return scaleOf({ parameter, row, col, rRow: references[first], rCol: references[second] }, scaling);
  });
}

/** Multiplies or divides each matrix of `values` by `scales`, entry by entry, in place. */
export function applyScales(
  values: Float64Array,
  scales: Float64Array,
  operation: "multiply" | "divide",
): Float64Array {
  const size = 2 * scales.length, multiply = operation === "multiply";
  for (let start = 0; start < values.length; start += size) {
    for (let k = 0; k < size; k++) {
      values[start + k] = multiply ? values[start + k] * scales[k >> 1] : values[start + k] / scales[k >> 1];
    }
  }
  return values;
}
