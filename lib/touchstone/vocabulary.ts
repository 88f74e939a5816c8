import type { Format, FrequencyUnit, Parameter, Version } from "../network/types.ts";

/** Which entries of each matrix a version 2 file lists. */
export type MatrixFormat = "full" | "lower" | "upper";

export const VERSIONS: readonly Version[] = ["1.0", "1.1", "2.0", "2.1"];
export const FORMATS: readonly Format[] = ["RI", "MA", "DB"];
export const FILE_PARAMETERS: readonly Parameter[] = ["S", "Y", "Z", "H", "G"];
export const MATRIX_FORMATS: readonly MatrixFormat[] = ["full", "lower", "upper"];
export const FREQUENCY_UNITS: readonly FrequencyUnit[] = ["Hz", "kHz", "MHz", "GHz"];

export const unitExponent = (unit: FrequencyUnit): number => 3 * FREQUENCY_UNITS.indexOf(unit);
export const isVersion1 = (version: Version): boolean => version < "2";

/** The first column of a row that a file lists, and the one after the last (rules M1 and M2). */
export function listedColumns(matrix: MatrixFormat, ports: number, row: number): [number, number] {
  return [matrix === "upper" ? row : 0, matrix === "lower" ? row + 1 : ports];
}

/** How many numbers a point has, with its frequency (rule B1). */
export const pointSize = (matrix: MatrixFormat, ports: number): number =>
  1 + (matrix === "full" ? 2 * ports * ports : ports * (ports + 1));

/** The port count that a name such as `filter.s2p` suggests (rules E1 and E5). */
export function portsInName(name: string | undefined): number | undefined {
  return Number(/\.[syzhg](\d+)p$/i.exec(name ?? "")?.[1]) || undefined;
}

export const HYBRID_SCALING_ADVICE =
  'Set hybridScaling to "diagonal" or "wave" to suit the other tool; version 2 avoids the question.';
