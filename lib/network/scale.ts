import { isWaveKind } from "./parameters.ts";
import type { HybridScaling, Parameter } from "./types.ts";

/** One place in a matrix: its kind, its row and column from 0, and the references of those two indices. */
export interface EntryPlace {
  readonly parameter: Parameter;
  readonly row: number;
  readonly col: number;
  readonly rRow: number;
  readonly rCol: number;
}

type Unit = "Ω" | "S" | "";

/** The unit of each entry, for the kinds whose entries differ in unit. */
const TWO_PORT_UNITS: Partial<Record<Parameter, readonly (readonly Unit[])[]>> = {
  H: [["Ω", ""], ["", "S"]],
  G: [["S", ""], ["", "Ω"]],
  ABCD: [["", "Ω"], ["S", ""]],
};

/** The unit of an un-normalized entry. */
export function unitOf({ parameter, row, col }: Pick<EntryPlace, "parameter" | "row" | "col">): Unit {
  if (parameter === "Z") return "Ω";
  if (parameter === "Y") return "S";
  return TWO_PORT_UNITS[parameter]?.[row]?.[col] ?? "";
}

/**
 * The factor in un-normalized = normalized × scale; see docs/normalization.md.
 * Every entry of ABCD relates port 1 to port 2, so for it `rRow` must be port 1's reference and `rCol` port 2's.
 */
export function scaleOf(place: EntryPlace, hybridScaling: HybridScaling): number {
  const { parameter, row, rRow, rCol } = place;
  const unit = unitOf(place);
  if (unit !== "") {
    const mean = rRow === rCol ? rRow : Math.sqrt(rRow * rCol);
    return unit === "Ω" ? mean : 1 / mean;
  }
  if (isWaveKind(parameter)) return 1;
  if (parameter !== "ABCD" && hybridScaling === "diagonal") return 1;
  // What is left is a ratio of two voltages (A, H12 and G21), or of two currents (D, H21 and G12).
  const isVoltageRatio = parameter === "G" ? row === 1 : row === 0;
  return Math.sqrt(isVoltageRatio ? rRow / rCol : rCol / rRow);
}

/** The scale of every entry, by rows. */
export function scaleMatrix(parameter: Parameter, references: readonly number[], scaling: HybridScaling): Float64Array {
  const ports = references.length;
  const scales = new Float64Array(ports * ports);
  for (let row = 0; row < ports; row++) {
    for (let col = 0; col < ports; col++) {
      const rRow = references[parameter === "ABCD" ? 0 : row];
      const rCol = references[parameter === "ABCD" ? 1 : col];
      scales[row * ports + col] = scaleOf({ parameter, row, col, rRow, rCol }, scaling);
    }
  }
  return scales;
}

/** Multiplies or divides each matrix of `values` by `scales`, entry by entry, in place. */
export function applyScales(
  values: Float64Array,
  scales: Float64Array,
  operation: "multiply" | "divide",
): Float64Array {
  const multiplies = operation === "multiply";
  for (let start = 0; start < values.length; start += 2 * scales.length) {
    for (let entry = 0; entry < scales.length; entry++) {
      const at = start + 2 * entry;
      const scale = scales[entry];
      values[at] = multiplies ? values[at] * scale : values[at] / scale;
      values[at + 1] = multiplies ? values[at + 1] * scale : values[at + 1] / scale;
    }
  }
  return values;
}
