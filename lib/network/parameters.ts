// The kinds of network matrix.
import type { HybridScaling, Parameter } from "./types.ts";

export const PARAMETERS: readonly Parameter[] = ["S", "Y", "Z", "H", "G", "ABCD", "T"];

export const HYBRID_SCALINGS: readonly HybridScaling[] = ["diagonal", "wave"];

export const needsTwoPorts = (parameter: Parameter): boolean => !["S", "Y", "Z"].includes(parameter);

export const isWaveKind = (parameter: Parameter): boolean => parameter === "S" || parameter === "T";

export const isHybrid = (parameter: Parameter): boolean => parameter === "H" || parameter === "G";
