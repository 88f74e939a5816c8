import { option, type Phrase, phrase } from "../messages/phrase.ts";
import type { Format, FrequencyUnit, Parameter, Version } from "../network/types.ts";

/** Which entries of each matrix a version 2 file lists. */
export type MatrixFormat = "full" | "lower" | "upper";

export const VERSIONS: readonly Version[] = ["1.0", "1.1", "2.0", "2.1"];
export const FORMATS: readonly Format[] = ["RI", "MA", "DB"];
export const FILE_PARAMETERS: readonly Parameter[] = ["S", "Y", "Z", "H", "G"];
export const MATRIX_FORMATS: readonly MatrixFormat[] = ["full", "lower", "upper"];
export const FREQUENCY_UNITS: readonly FrequencyUnit[] = ["Hz", "kHz", "MHz", "GHz"];

/** A double has no more significant digits than this. */
export const MOST_DIGITS = 17;

/** The power of ten that turns a unit into Hz. */
export function unitExponent(unit: FrequencyUnit): number {
  return 3 * FREQUENCY_UNITS.indexOf(unit);
}

export function isVersion1(version: Version): boolean {
  return version === "1.0" || version === "1.1";
}

/** The first column of a row that a file lists, and the one after the last. */
export function listedColumns(matrix: MatrixFormat, ports: number, row: number): [number, number] {
  const start = matrix === "upper" ? row : 0;
  const end = matrix === "lower" ? row + 1 : ports;
  return [start, end];
}

/** How many numbers a point has, with its frequency. */
export function pointSize(matrix: MatrixFormat, ports: number): number {
  const entries = matrix === "full" ? ports * ports : ports * (ports + 1) / 2;
  return 1 + 2 * entries;
}

/** The port count that a name such as `filter.s2p` suggests. */
export function portsInName(name: string | undefined): number | undefined {
  const digits = /\.[syzhg](\d+)p$/i.exec(name ?? "")?.[1];
  const ports = Number(digits);
  return ports > 0 ? ports : undefined;
}

const HYBRID_SCALING = option("hybridScaling");

export const HYBRID_SCALING_ADVICE: Phrase =
  phrase`Set ${HYBRID_SCALING} to "diagonal" or "wave" to suit the other tool; version 2 avoids the question.`;
